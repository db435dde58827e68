import type { Step } from '../tree/ast.ts'
import type { Options } from '../tree/options.ts'
import { plainStep } from '../tree/walk.ts'
import { dateFilters } from './dates.ts'
import { escapeFilters } from './escapes.ts'
import { listFilters } from './lists.ts'
import { numberFilters } from './numbers.ts'
import type { FilterRecord } from './record.ts'
import { styleFilters } from './styles.ts'
import { textFilters } from './text.ts'
import { valueFilters } from './values.ts'

/** Each group is a function, so that a bundle without the compiler drops it, and an import builds nothing. */
const records = () => ({
  ...textFilters(),
  ...valueFilters(),
  ...listFilters(),
  ...numberFilters(),
  ...dateFilters(),
  ...escapeFilters(),
})

/** The exact type of each record, from which the contract for its helper follows. */
export type Records = ReturnType<typeof records>

let all: ReadonlyMap<string, FilterRecord> | undefined

export const builtInFilters = (): ReadonlyMap<string, FilterRecord> =>
  (all ??= new Map<string, FilterRecord>(Object.entries({ ...records(), ...styleFilters() })))

/** The built-in filter that has this name, here or in another library, whatever its case and its underscores. */
export function filterKnownAs(name: string): string | undefined {
  const isName = (other: string) => other.toLowerCase() === name.replaceAll('_', '').toLowerCase()
  for (const [known, { aliases }] of builtInFilters()) if (isName(known) || aliases?.some(isName)) return known
  return undefined
}

/** Whether the user has a filter of this name, which then hides a built-in one. */
export const hasFilter = ({ filters }: Options, name: string): boolean => !!filters && Object.hasOwn(filters, name)

/** The name of the built-in filter that a step applies, written as `|name` or as `:name`. */
export function builtInName(options: Options, written: Step): string | undefined {
  const step = plainStep(written)
  if (step.type !== 'Filter' || typeof step.name !== 'string') return undefined
  return hasFilter(options, step.name) ? undefined : step.name
}

/** The record of the built-in filter that a step applies. */
export function recordOf(options: Options, step: Step): FilterRecord | undefined {
  const name = builtInName(options, step)
  return name === undefined ? name : builtInFilters().get(name)
}

/** Whether a step only adds a style or a link. */
export function isStyling(options: Options, step: Step): boolean {
  const role = recordOf(options, step)?.role
  return role === 'style' || role === 'link' || (step.type === 'Call' && step.helper === 'clifmtColor')
}
