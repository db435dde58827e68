import type { Spec } from '@prefmt/compiler/spec.ts'
import { intl } from '../base/intl.ts'
import { layOut, numeralOf } from './general.ts'

/** `n`: `d` for an integer and `g` for the rest, with the locale's grouping and decimal mark. */
export function formatLocal(value: unknown, spec: Spec, locale?: string): string {
  const isWhole = Number.isInteger(value) || (typeof value !== 'number' && /^[-+]?\d+$/.test(String(value)))
  const numeral = numeralOf(value, { ...spec, type: isWhole && spec.precision === undefined ? 'd' : 'g' })
  const format = intl(Intl.NumberFormat, locale, { numberingSystem: 'latn' })
  const whole = numeral.whole && format.format(BigInt(numeral.whole))
  return layOut({ ...numeral, whole, rest: numeral.rest.replace('.', () => format.format(0.5)[1]!) }, spec)
}
