import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import type { TypeFormatter } from '@prefmt/compiler/options.ts'
import { isStrftime, parseSpec, specFault } from '@prefmt/compiler/spec.ts'
import { strftime } from '../dates/strftime.ts'
import { formatValue } from '../numbers/general.ts'
import { formatLocal } from '../numbers/locale.ts'
import { typedFormat } from '../values/types.ts'

/** Writes a value by a spec that is known only at call time, as in `{x:{width}.{digits}f}`. */
export function formatBy(
  value: unknown,
  text: string,
  codepoints: boolean,
  locale?: string,
  timeZone?: string,
  types?: Iterable<TypeFormatter>,
): string {
  const own = typedFormat(value, text, types)
  if (own !== undefined) return own
  const spec = parseSpec(text, codepoints)
  if (!spec)
    return isStrftime(text) ? strftime(value, text, timeZone) : fail('spec', `"${text.slice(0, 40)}" is not a spec`)
  const fault = specFault(spec)
  if (fault) fail(...fault)
  return spec.type === 'n' ? formatLocal(value, spec, locale) : formatValue(value, spec)
}
