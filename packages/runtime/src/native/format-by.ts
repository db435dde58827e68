// Specs that come from values, in part or whole.

import { isDatePattern } from '@prefmt/compiler/date-pattern.ts'
import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import { MAX_PRECISION, MAX_WIDTH } from '@prefmt/compiler/limits.ts'
import type { TypeFormatter } from '@prefmt/compiler/options.ts'
import type { Spec } from '@prefmt/compiler/spec.ts'
import { parseSpec, specFault } from '@prefmt/compiler/spec.ts'
import { Cache } from '../base/cache.ts'
import { strftime } from '../dates/strftime.ts'
import { formatValue } from '../numbers/general.ts'
import { typedFormat } from '../values/types.ts'

const isSize = (size: unknown, most: number) => typeof size === 'number' && size === size >>> 0 && size <= most

/** Whether nested values are plain sizes, and the value cannot have a formatter of its own that wants the spec's text. */
export const hasPlainSizes = (value: unknown, width: unknown, ...precision: unknown[]): boolean =>
  typeof value !== 'object' &&
  isSize(width, MAX_WIDTH) &&
  (precision.length === 0 || isSize(precision[0], MAX_PRECISION))

const specs = /* @__PURE__ */ new Cache<Spec>()

/** Writes a value by a spec that is known only at call time, as in `{x:{spec}}`. */
export function formatBy(
  value: unknown,
  text: string,
  codepoints: boolean,
  locale?: string,
  zone?: string,
  types?: Iterable<TypeFormatter>,
): string {
  const own = typedFormat(value, text, types)
  if (own !== undefined) return own
  let spec = specs.get(text)
  if (!spec) {
    spec = parseSpec(text)
    if (!spec)
      return isDatePattern(text) ? strftime(value, text, zone) : fail('spec', `"${text.slice(0, 40)}" is not a spec`)
    const fault = specFault(spec)
    if (fault) fail(...fault)
    specs.set(text, spec)
  }
  return formatValue(value, codepoints ? { ...spec, codepoints } : spec, locale)
}
