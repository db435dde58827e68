import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import type { Options, TypeFormatter } from '@prefmt/compiler/options.ts'
import { isIterable } from './expect.ts'

/** A compiled template. Its first parameters are the options and the `${}` values, where it has them. */
export type Render<Result = string> = (...args: unknown[]) => Result

const listOfTypes = (types: Iterable<TypeFormatter>) =>
  isIterable(types) ? [...types] : fail('option', 'The types option must be a Map or a list of [Class, function] pairs')

/** A copy of the options, so that a formatter does not change when the caller's object does. */
export const snapshot = (options: Options = {}): Options => ({
  ...options,
  filters: options.filters && { ...options.filters },
  types: options.types && listOfTypes(options.types),
})

/** The options of one call over those of its formatter. Filters and partials add up. */
export const mergeOptions = (base: Options, more: Options = {}): Options => ({
  ...base,
  ...more,
  filters: { ...base.filters, ...more.filters },
  partials: { ...base.partials, ...more.partials },
})

/** Fixes a template's first parameters. */
export const bind = <Result>(render: Render<Result>, ...first: unknown[]): Render<Result> =>
  first.length > 0 ? render.bind(undefined, ...first) : render
