// What programs have at hand when they print a line. It has been through JSON, as most such data has.
// Levels, methods and services have few values, as in life. Names, paths and searches have more than a field's table holds.
import { seeded } from './random.ts'

const { random, below, chance, pick } = seeded(2)

const words = (text: string) => text.split(', ')
const WORDS = words('fix, the, parser, cache, when, a, request, fails, add, retry, to, upload, remove, old, flag, for')
const PEOPLE = words('Ada, Grace, Linus, Mei, Alan, Barbara, Omar, Radia')
const SURNAMES = words('Li, Kay, Roy, Cruz, Diaz, Shah, Novak, Okafor, Jensen, Perlman, Yamamoto')
const FOLDERS = words('src, lib, test, api/users, assets, components')
const FILES = words('index.ts, router.js, app.css, orders.test.ts, logo.svg, README.md')
const KINDS = ['', '', 'green ', 'dried ', 'fish & ', 'rye-', '50% off ']
const FOODS = words('tea, chips, bread, milk, figs, rice, beans, plums')

const sentence = (least: number, most: number) =>
  Array.from({ length: least + below(most - least + 1) }, () => pick(WORDS)).join(' ')
const hex = (count: number) => Array.from({ length: count }, () => below(16).toString(16)).join('')

const eventOf = () => ({
  at: new Date(1_700_000_000_000 + below(2 ** 35)),
  ...(JSON.parse(JSON.stringify(plainEvent())) as ReturnType<typeof plainEvent>),
})

const plainEvent = () => ({
  level: pick(words('info, info, debug, warn, error')),
  service: pick(words('api, worker, billing, auth')),
  message: sentence(3, 8),
  method: pick(words('GET, GET, GET, POST, PUT, DELETE')),
  path: `/${pick(FOLDERS)}/${pick(FILES)}`,
  ip: `10.${below(256)}.${below(256)}.${below(256)}`,
  status: pick([200, 200, 200, 201, 304, 404, 500]),
  size: Math.floor(10 ** (1 + random() * 5)),
  ms: random() * 400,
  sha: hex(40),
  title: sentence(2, 9),
  user: { name: `${pick(PEOPLE)} ${pick(SURNAMES)}`, id: below(100_000) },
  query: pick(KINDS) + pick(FOODS),
  line: 1 + below(400),
  column: 1 + below(80),
  h: below(24),
  m: below(60),
  s: below(60),
  done: below(500),
  total: 500 + below(400),
  failed: chance(0.7) ? 0 : 1 + below(4),
  ratio: random(),
  price: below(1_000_000) / 100,
  change: (below(2000) - 1000) / 100 || 1,
  qty: 1 + below(40),
  pid: below(65_536),
  address: below(2 ** 26) * 16,
  latitude: random() * 180 - 90,
  longitude: random() * 360 - 180,
  rgb: { r: below(256), g: below(256), b: below(256) },
  bytes: Array.from({ length: 16 }, () => below(256)),
  tags: Array.from({ length: 1 + below(4) }, () => pick(WORDS)),
  ok: chance(0.85),
})

export const events = Array.from({ length: 1024 }, eventOf)
export type Event = (typeof events)[number]
