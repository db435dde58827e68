// Specs that come from values, in part or whole.

import {
  fail,
  isDatePattern,
  MAX_PRECISION,
  MAX_WIDTH,
  needsNumber,
  paddingOf,
  parseSpec,
  type Spec,
  specFault,
  type TypeFormatter,
} from '@prefmt/compiler/entries/shared.ts'
import { Cache } from '../base/cache.ts'
import { strftime } from '../dates/strftime.ts'
import { formatValue } from '../numbers/general.ts'
import { isDecimalText, writtenDate } from '../values/kinds.ts'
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

/** Whether a default is text that a spec for this kind of value could not read. */
export const isPlainText = (value: unknown, wanted: string): boolean =>
  typeof value === 'string' && !isDecimalText(value) && !(wanted !== 'number' && writtenDate(value))

/** `formatBy` for such a default. */
export function padBy(shown: string, text: string, codepoints: boolean): string {
  const spec = parseSpec(text, codepoints)
  if (!spec || !needsNumber(spec)) return !spec && isDatePattern(text) ? shown : formatBy(shown, text, codepoints)
  const fault = specFault(spec)
  return fault ? fail(...fault) : formatValue(shown, paddingOf(spec), undefined)
}
