import type { Options } from '@prefmt/compiler/options.ts'

/** A compiled template. Its first parameters are the options and the `${}` values, where it has them. */
export type Render<Result = string> = (...args: unknown[]) => Result

/** A copy of the options, so that a formatter does not change when the caller's object does. */
export const snapshot = (options: Options = {}): Options => ({
  ...options,
  filters: options.filters && { ...options.filters },
  types: options.types && [...options.types],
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
