import type { Option } from './ast.ts'
import { namedStyles, styleMakers } from './styles/styles.ts'

/** A built-in filter, which is the helper of the same name: its fewest and most arguments, and an option it reads. */
export type Signature = readonly [fewest: number, most: number, option?: Option['name']]

const NONE: Signature = [0, 0]
const ONE: Signature = [1, 1]
const OPTIONAL: Signature = [0, 1]

export const textFilters: Readonly<Record<string, Signature>> = {
  upper: NONE,
  lower: NONE,
  capitalize: NONE,
  title: NONE,
  trim: NONE,
  camel: NONE,
  pascal: NONE,
  snake: NONE,
  kebab: NONE,
  constant: NONE,
  truncate: [1, 2],
  wrap: ONE,
  indent: ONE,
  repeat: ONE,
  replace: [2, 2],
  quote: NONE,
  stripAnsi: NONE,
  join: OPTIONAL,
  json: OPTIONAL,
  inspect: NONE,
  date: [1, 1, 'timeZone'],
  iso: NONE,
  currency: [1, 1, 'locale'],
  plural: [2, 2, 'locale'],
  bytes: NONE,
  bar: ONE,
  html: NONE,
  url: NONE,
  js: NONE,
  shell: NONE,
  csv: NONE,
}

/** Filters whose result need not be a string, and those that lowering writes out itself. */
const otherFilters: Readonly<Record<string, Signature>> = {
  split: ONE,
  reverse: NONE,
  length: NONE,
  first: NONE,
  last: NONE,
  default: ONE,
  raw: NONE,
  link: ONE,
}

const own = <T>(table: Readonly<Record<string, T>>, name: string) =>
  Object.hasOwn(table, name) ? table[name] : undefined

export function signatureOf(name: string): Signature | undefined {
  const listed = own(textFilters, name) ?? own(otherFilters, name)
  if (listed) return listed
  const count = namedStyles.has(name) ? 0 : own(styleMakers, name)?.length
  return count === undefined ? undefined : [count, count]
}

export const isStyle = (name: string): boolean => namedStyles.has(name) || Object.hasOwn(styleMakers, name)

export const filterNames = (): string[] => [
  ...Object.keys({ ...textFilters, ...otherFilters, ...styleMakers }),
  ...namedStyles.keys(),
]
