// The types that count significant digits, or find for themselves how many are needed.

import { paddedDigits } from '../base/digits.ts'
import type { Decimal } from './decimal.ts'
import { exponentText, generalText, isNonFinite, nonFiniteText, toDecimal } from './decimal.ts'
import type { Grouping } from './punctuation.ts'
import { punctuate, punctuateText, punctuateUnits } from './punctuation.ts'
import { EXACT_POWER, exponentOf, longDigits, roundScaled, SAFE_DIGITS, tenTo } from './rounding.ts'

const EXPONENTS: string[] = /* @__PURE__ */ Array(256)

/** `e+03` */
const suffix = (exponent: number, upper: boolean) =>
  (EXPONENTS[exponent + (upper ? 192 : 64)] ??=
    (upper ? 'E' : 'e') + (exponent < 0 ? '-' : '+') + paddedDigits(Math.abs(exponent), 2))

const quickExponent = (value: unknown, count: number) =>
  typeof value === 'number' && count <= SAFE_DIGITS ? exponentOf(Math.abs(value)) : Number.NaN

/** `e` and `E`. It takes what the other writers take, though one digit has nothing to group. */
export function exponentDigits(
  value: unknown,
  precision = 6,
  type?: string,
  _?: Grouping,
  alternate?: boolean,
): string {
  const upper = type === 'E'
  const exponent = quickExponent(value, precision + 1)
  const units = Number.isNaN(exponent) ? exponent : roundScaled(Math.abs(value as number), precision - exponent)
  if (Number.isNaN(units)) {
    if (isNonFinite(value)) return nonFiniteText(value, upper)
    return finish(exponentText(decimalOf(value, precision + 1), precision), upper, undefined, alternate)
  }
  const carries = units === tenTo(precision + 1)
  const mantissa = punctuateUnits(carries ? units / 10 : units, precision, precision, undefined, alternate)
  return mantissa + suffix(carries ? exponent + 1 : exponent, upper)
}

/** `g` and `G`, and a precision without a type. `alternate` keeps the point and the zeros at the end. */
export function generalDigits(
  value: unknown,
  precision = 6,
  type?: string,
  grouping?: Grouping,
  alternate?: boolean,
): string {
  const upper = type === 'G'
  const count = precision || 1
  // With no type, fixed notation always shows a decimal, and so gives way to an exponent one digit sooner.
  const fewest = type ? 0 : 1
  let exponent = quickExponent(value, count)
  let units = Number.isNaN(exponent) ? exponent : roundScaled(Math.abs(value as number), count - 1 - exponent)
  if (Number.isNaN(units)) {
    if (isNonFinite(value)) return nonFiniteText(value, upper)
    return finish(generalText(decimalOf(value, count), count, fewest, alternate), upper, grouping, alternate)
  }
  if (units === tenTo(count)) {
    units /= 10
    exponent++
  }
  if (exponent < -4 || exponent >= count - fewest) {
    return punctuateUnits(units, count - 1, alternate ? count - 1 : 0, grouping, alternate) + suffix(exponent, upper)
  }
  const places = count - 1 - exponent
  return punctuateUnits(units, places, alternate ? places : fewest, grouping, alternate)
}

/** The value's digits, exact as far as the first `count`. */
function decimalOf(value: unknown, count: number): Decimal {
  if (typeof value === 'number' && count > SAFE_DIGITS && count < EXACT_POWER) {
    const exponent = exponentOf(Math.abs(value))
    const scale = count - 1 - exponent
    // Below 1, a power of ten is no double, so the exponent of its neighbours is in doubt.
    if (scale >= 0 && scale <= EXACT_POWER && (exponent >= 0 || Math.abs(value) !== tenTo(exponent))) {
      const digits = longDigits(Math.abs(value), scale, count + 1)
      const carries = digits[0] !== '0'
      return { negative: false, digits: carries ? digits : digits.slice(1), point: exponent + (carries ? 2 : 1) }
    }
  }
  return toDecimal(value)
}

const finish = (text: string, upper: boolean, grouping: Grouping, keepPoint?: boolean) =>
  punctuateText(upper ? text.toUpperCase() : text, grouping, keepPoint)

/** No type and no precision: the digits of `String(value)`. */
export function plainDigits(value: unknown, grouping?: string): string {
  if (typeof value !== 'number') return punctuateText(`${value}`.replace(/^[-+]/, ''), grouping)
  const magnitude = Math.abs(value)
  // Fifteen digits that read back as the number are its shortest form too.
  const units = Math.round(magnitude * 1000)
  if (units < 1e15 && units / 1000 === magnitude) return punctuateUnits(units, 3, 0, grouping)
  const text = `${magnitude}`
  if (!grouping || magnitude < 1000) return text
  const point = magnitude < 1e15 ? text.indexOf('.') : -1
  return point < 0
    ? punctuateText(text, grouping)
    : punctuate(Math.floor(magnitude), 0, 0, grouping) + text.slice(point)
}
