// Ordinary values: what a shop, a log or a report holds.
import { seeded } from './random.ts'

const { random, below, chance, pick } = seeded(1)

const times = <T>(count: number, make: () => T): T[] => Array.from({ length: count }, make)
const many = <T>(make: () => T): T[] => times(1024, make)
const words = (text: string) => text.split(', ')

/** Too many for a field to keep its text for each, so that a workload times the work and not the table. */
const inPairs = (firsts: string, seconds: string) =>
  words(firsts).flatMap((first) => [first, ...words(seconds).map((second) => `${first} ${second}`)])

const NAMES = inPairs('tea, coffee, Ada, green, oat, rye, lime, figs, Grace, olive', 'oil, bread')
const WIDE_NAMES = inPairs('緑茶, コーヒー, 김치, 🍵, café, 👩‍🍳, 北京烤鸭, 🇯🇵, naïve, 寿司', 'mix, 大')
const EUROPEAN_NAMES = inPairs(
  'Zoë, François, Łukasz, Müller, São, Αθήνα, Γιώργος, Ελένη, Москва, Дмитрий, Олена',
  'Né, Ян',
)
const WORDS = words(
  'order, user, was, sent, to, the, warehouse, after, payment, failed, retry, in, queue, new, account',
)
const SPECIAL_TEXTS = ['fish & chips, twice', 'the "daily" special', "Ada's order <urgent>", 'size < 10 & in stock']

const sentence = (least: number, most: number) => times(least + below(most - least + 1), () => pick(WORDS)).join(' ')
const cents = (limit: number) => below(limit * 100) / 100
const sometimesNegative = (value: number) => (value && chance(0.25) ? -value : value)

const rowOf = (names: string[]) => ({
  name: pick(names),
  qty: below(5000),
  price: cents(1e4),
  total: cents(1e7),
  id: below(2 ** 30),
  inStock: chance(0.7),
})

export const rows = many(() => rowOf(NAMES))
export const wideRows = many(() => rowOf(WIDE_NAMES))
export const europeanRows = many(() => rowOf(EUROPEAN_NAMES))
export const lists = many(() => ({ items: times(10, () => pick(rows)) }))
export type Row = (typeof rows)[number]
export type List = (typeof lists)[number]

export const changes = many(() => ({ x: sometimesNegative(cents(1e3)) }))
export const measurements = many(() => ({ x: sometimesNegative(10 ** (random() * 12 - 6)) }))
export const fractions = many(() => ({ x: random() }))
export const prices = many(() => ({ x: sometimesNegative(cents(1e4)) }))
export const counts = many(() => ({ x: sometimesNegative(below(10 ** (1 + below(6)))) }))
export const smallCounts = many(() => ({ x: below(4) }))
export const fileSizes = many(() => ({ x: Math.floor(10 ** (random() * 10)) }))
export const letterCodes = many(() => ({ x: 65 + below(26) }))
export const bigints = many(() => ({ x: BigInt(below(2 ** 30)) * BigInt(1 + below(1e6)) }))
/** As a database driver gives a `numeric` column. */
export const decimals = many(() => ({ x: cents(1e6).toFixed(2) }))
export const cells = many(() => ({ name: pick(NAMES), n: below(5000), w: 14 + below(6), p: 2 + below(3) }))

export const logs = many(() => ({
  at: new Date(Date.UTC(2021, 0) + below(4 * 365 * 86_400_000)),
  level: pick(['info', 'info', 'debug', 'warn', 'error']),
  text: sentence(3, 7),
}))

/** About a tenth of these have something to escape. */
const userText = () => (chance(0.1) ? pick(SPECIAL_TEXTS) : sentence(2, 5))

export const names = many(() => ({ x: pick(NAMES) }))
export const texts = many(() => ({ x: userText() }))
export const phrases = many(() => ({ x: sentence(2, 6) }))
export const headings = phrases.map(({ x }) => ({ x: x[0]!.toUpperCase() + x.slice(1) }))
export const untrimmed = many(() => ({ x: pick(['', ' ', '  ']) + pick(NAMES) + pick(['', ' ', '\n']) }))
export const paragraphs = many(() => ({ x: sentence(15, 30) }))
export const stanzas = many(() => ({ x: times(4, () => sentence(3, 6)).join('\n') }))
export const paths = many(() => ({ x: times(2 + below(3), () => pick(WORDS)).join('/') }))
export const coloured = many(() => ({ x: `\x1b[32m${pick(WORDS)}\x1b[39m ${sentence(2, 4)}` }))
export const identifiers = many(() => {
  const name = sentence(2, 4)
  return { x: chance(0.5) ? name.replaceAll(' ', '_') : name.replace(/ (.)/g, (_, first) => first.toUpperCase()) }
})

export const tags = many(() => ({ x: times(2 + below(4), () => pick(WORDS)) }))
export const optionalTags = tags.map(({ x }) => ({ x: chance(0.3) ? [] : x }))
export const records = many(() => ({ x: { name: pick(NAMES), qty: below(5000), inStock: chance(0.7) } }))
export const stocks = many(() => ({ x: { figs: below(100), milk: below(100), rye: below(100), tea: below(100) } }))
export const pages = many(() => ({ items: times(10, () => ({ text: userText(), qty: below(5000) })) }))
export const orders = many(() => ({ user: { name: pick(NAMES), address: { city: pick(WORDS) } }, items: [pick(rows)] }))
export const people = many((): { name: string; nick?: string } =>
  chance(0.7) ? { name: pick(NAMES), nick: pick(WORDS) } : { name: pick(NAMES) },
)
export const maps = rows.map((row) => new Map(Object.entries(row)))
export const paints = many(() => ({
  name: pick(NAMES),
  colour: pick(['red', 'green', 'yellow', 'cyan'] as const),
  r: below(256),
  g: below(256),
  b: below(256),
  url: `https://shop.example/items/${below(5000)}`,
}))
export const failures = paths.map(({ x }) => ({ path: x, cause: new Error('not found') }))

export const searches = many(() => ({
  a: chance(0.7) ? pick(NAMES) : undefined,
  b: chance(0.7) ? below(5000) : undefined,
}))
export const edits = many(() => ({
  id: below(2 ** 30),
  name: chance(0.7) ? pick(NAMES) : undefined,
  qty: 1 + below(5000),
}))
export const idLists = many(() => ({ ids: times(1 + below(8), () => below(2 ** 30)), qty: below(5000) }))
export const longLists = times(4, () => ({ items: times(100, () => pick(rows)) }))
export const durations = many(() => ({ x: Math.floor(10 ** (1 + random() * 7)) }))
