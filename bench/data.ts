export interface Row {
  name: string
  qty: number
  price: number
  total: number
  id: number
  inStock: boolean
}

export const ROW_COUNT = 1024

let state = 1
/** Seeded, so that every run times the same rows. */
function random(): number {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0
  return state / 2 ** 32
}

const pick = <T>(items: T[]): T => items[Math.floor(random() * items.length)]!

const NAMES = [
  'tea',
  'coffee',
  'Ada',
  'green lentils',
  'oat milk',
  'rye bread',
  'marmalade',
  'figs',
  'Grace',
  'olive oil',
]
const WIDE_NAMES = ['緑茶', 'コーヒー', '김치', '🍵 matcha', 'café', '👩‍🍳 chef', '北京烤鸭', '🇯🇵 rice', 'naïve']

const rowsOf = (names: string[]): Row[] =>
  Array.from({ length: ROW_COUNT }, () => ({
    name: pick(names),
    qty: Math.floor(random() * 5000),
    price: Math.floor(random() * 1e6) / 100,
    total: Math.floor(random() * 1e9) / 100,
    id: Math.floor(random() * 2 ** 32),
    inStock: random() < 0.7,
  }))

export const rows = rowsOf(NAMES)
export const wideRows = rowsOf(WIDE_NAMES)
export const lists = rows.map(() => ({ items: Array.from({ length: 10 }, () => pick(rows)) }))
export type List = (typeof lists)[number]
