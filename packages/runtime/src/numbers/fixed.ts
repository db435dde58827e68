// Like every writer of digits, these leave the sign to `sign`.
import { isNumeric } from '../values/conditions.ts'
import { fixedText, isNonFinite, nonFiniteText, toDecimal } from './decimal.ts'
import type { Grouping } from './punctuation.ts'
import { punctuate, punctuateText, punctuateUnits } from './punctuation.ts'
import { EXACT_POWER, longDigits, roundScaled, SAFE_DIGITS, tenTo } from './rounding.ts'

/** `f` and `F`. `alternate` keeps the point where there are no decimals. */
export function fixedDigits(
  value: unknown,
  precision = 6,
  type?: string,
  grouping?: Grouping,
  alternate?: boolean,
): string {
  if (typeof value !== 'number' || !(Math.abs(value) < 1e15) || precision > SAFE_DIGITS) {
    return otherFixed(value, precision, type, grouping, alternate)
  }
  const magnitude = Math.abs(value)
  if (precision === 0) return punctuate(roundScaled(magnitude, 0), 0, 0, grouping, alternate)
  const whole = Math.floor(magnitude)
  const rest = roundScaled(magnitude - whole, precision)
  const carries = rest === tenTo(precision)
  return punctuate(carries ? whole + 1 : whole, carries ? 0 : rest, precision, grouping)
}

function otherFixed(
  value: unknown,
  precision: number,
  type?: string,
  grouping?: Grouping,
  alternate?: boolean,
): string {
  if (isNonFinite(value)) return nonFiniteText(value, type === 'F')
  if (typeof value !== 'number') {
    const units = unitsOf(`${typeof value === 'string' || isNumeric(value) ? value : ''}`, precision)
    if (units < 1e15) return punctuateUnits(units, precision, precision, grouping, alternate)
  } else if (Math.abs(value) < 1e15 && precision <= EXACT_POWER) {
    // No fraction is so near 1 that it would round up at this many places.
    const whole = Math.floor(Math.abs(value))
    return punctuate(whole, 0, 0, grouping, true) + longDigits(Math.abs(value) - whole, precision, precision)
  }
  return punctuateText(fixedText(toDecimal(value), precision), grouping, alternate)
}

const MINUS = 45
const POINT = 46
const ZERO = 48

/** A short decimal string, such as a database gives, in units of 10^-precision. NaN for any other text. */
function unitsOf(text: string, precision: number): number {
  if (text.length > SAFE_DIGITS || precision > SAFE_DIGITS) return Number.NaN
  const start = Number(text.charCodeAt(0) === MINUS)
  let digits = text.length > start ? 0 : Number.NaN
  let places = 0
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + code - ZERO
    else if (code === POINT && places === 0 && i < text.length - 1) places = text.length - 1 - i
    else return Number.NaN
  }
  return places > precision ? roundScaled(digits, precision - places) : digits * tenTo(precision - places)
}
