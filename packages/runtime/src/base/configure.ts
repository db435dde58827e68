import { checkObject, fail, type Options, type TypeFormatter } from '@prefmt/compiler/entries/shared.ts'
import { isIterable } from './expect.ts'

/** A compiled template. Its first parameters are the options and the `${}` values, where it has them. */
export type Render<Result = string> = (...args: unknown[]) => Result

function listOfTypes(types: Iterable<TypeFormatter>): TypeFormatter[] {
  const list = isIterable(types) ? [...types] : undefined
  const isValid = list?.every(
    (pair) => typeof pair?.[0]?.[Symbol.hasInstance] === 'function' && typeof pair[1] === 'function',
  )
  return isValid ? list! : fail('option', 'The types option must be a Map or a list of [Class, function] pairs')
}

const copyOf = <T>(table: T): T => (typeof table === 'object' && table ? { ...table } : table)

/** A copy of the options, so that a formatter does not change when the caller's object does. */
export function snapshot(options: Options = {}): Options {
  checkObject(options)
  const { filters, partials, types, delimiters, locale } = options
  const copy = { ...options, filters: copyOf(filters), partials: copyOf(partials), types: types && listOfTypes(types) }
  if (Array.isArray(delimiters)) copy.delimiters = [...delimiters] as [string, string]
  if (Array.isArray(locale)) copy.locale = [...locale]
  return copy
}

/** The options of one call over those of its formatter. Filters and partials add up, and undefined changes nothing. */
export function mergeOptions(base: Options, more: Options = {}): Options {
  if (more) checkObject(more)
  return {
    ...base,
    ...Object.fromEntries(Object.entries(more || {}).filter(([, value]) => value !== undefined)),
    filters: { ...base.filters, ...more?.filters },
    partials: { ...base.partials, ...more?.partials },
  }
}

/** Fixes a template's first parameters. */
export const bind = <Result>(render: Render<Result>, ...first: unknown[]): Render<Result> =>
  first.length > 0 ? render.bind(undefined, ...first) : render
