import type { Option, Step } from './ast.ts'
import { OWN_FORMAT_FIRST } from './ast.ts'
import type { HelperName, StepArgumentsOf, TextHelper } from './helpers.ts'
import type { Options } from './options.ts'
import { namedStyles, styleMakers } from './styles/styles.ts'

/** A built-in filter, which is the helper of the same name: its fewest and most arguments, and the options it reads. */
export type Signature = readonly [fewest: number, most: number, ...options: Option['name'][]]

type Count<Name extends HelperName> = StepArgumentsOf<Name, unknown>['length']

/** Signatures whose counts the helpers do take. */
type Checked = { [Name in HelperName]?: readonly [Count<Name>, Count<Name>, ...Option['name'][]] }

const NONE = [0, 0] as const
const ONE = [1, 1] as const
const OPTIONAL = [0, 1] as const

export const textFilters = {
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
  number: [0, 1, 'locale'],
  compact: [0, 0, 'locale'],
  list: [0, 1, 'locale'],
  relative: [0, 1, 'locale', 'timeZone'],
  localDate: [0, 1, 'locale', 'timeZone'],
  localTime: [0, 1, 'locale', 'timeZone'],
  duration: OPTIONAL,
  ordinal: NONE,
  table: [0, 3],
  bytes: OPTIONAL,
  bar: ONE,
  html: NONE,
  url: NONE,
  js: NONE,
  shell: NONE,
  csv: NONE,
} as const satisfies Pick<Checked, TextHelper>

/** Filters whose result need not be a string. */
const otherFilters = {
  split: ONE,
  reverse: NONE,
  length: NONE,
  first: NONE,
  last: NONE,
  slice: [1, 2],
  sort: [0, 1, 'locale'],
  map: ONE,
  sum: OPTIONAL,
  plus: ONE,
  minus: ONE,
  times: ONE,
  dividedBy: ONE,
} as const satisfies Checked

/** Filters that lowering writes out itself. */
const inlineFilters = { default: ONE, raw: NONE, link: ONE, get: ONE, percent: OPTIONAL, plural: [2, 6] } as const

const own = <T>(table: Readonly<Record<string, T>>, name: string) =>
  Object.hasOwn(table, name) ? table[name] : undefined

export function signatureOf(name: string): Signature | undefined {
  const listed = own<Signature>(textFilters, name) ?? own<Signature>(otherFilters, name) ?? own(inlineFilters, name)
  if (listed) return listed
  const count = namedStyles.has(name) ? 0 : own(styleMakers, name)?.length
  return count === undefined ? undefined : [count, count]
}

export const isStyle = (name: string): boolean => namedStyles.has(name) || Object.hasOwn(styleMakers, name)

export const filterNames = (): string[] => [
  ...Object.keys({ ...textFilters, ...otherFilters, ...inlineFilters, ...styleMakers }),
  ...namedStyles.keys(),
]

/** Whether the user has a filter of this name, which then hides a built-in one. */
export const hasFilter = ({ filters }: Options, name: string): boolean => !!filters && Object.hasOwn(filters, name)

/** The name of the built-in filter that a step applies, written as `|name` or as `:name`. */
export function builtInName(options: Options, step: Step): string | undefined {
  if (step.type === OWN_FORMAT_FIRST) return builtInName(options, step.step)
  if (step.type !== 'Filter' || typeof step.name !== 'string') return undefined
  return hasFilter(options, step.name) ? undefined : step.name
}

/** Whether a step only adds a style or a link. */
export function isStyling(options: Options, step: Step): boolean {
  const name = builtInName(options, step) ?? ''
  return name === 'link' || isStyle(name) || (step.type === 'Call' && step.helper === 'clifmtColor')
}
