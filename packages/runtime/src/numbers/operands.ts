// The first part of writing a number: the value that the type works on, and its sign.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import { isDecimalObject } from '../values/foreign.ts'
import { isDecimalText, isNumeric } from '../values/kinds.ts'
import { fullText, isNonFinite, toDecimal, wholeText } from './decimal.ts'
import { fixedDigits } from './fixed.ts'

/** What stands before the digits. `plus` is for a number that is not negative. */
export const sign = (value: unknown, plus = ''): string =>
  (typeof value === 'number' ? value < 0 || (value === 0 && 1 / value < 0) : isNegativeExact(value)) ? '-' : plus

const isNegativeExact = (value: unknown) =>
  typeof value === 'bigint' ? value < 0 : (typeof value === 'string' || isDecimalObject(value)) && `${value}`[0] === '-'

/** The value for an integer type: a safe integer other than -0, or else a bigint. A fraction is an error. */
export const wholeNumber = (value: unknown): number | bigint =>
  Number.isSafeInteger(value) ? (value as number) + 0 : exactWhole(value)

function exactWhole(value: unknown): number | bigint {
  if (typeof value === 'bigint') return value
  if (typeof value === 'string' && /^-?\d{1,15}$/.test(value)) return Number(value) + 0
  const decimal = isNonFinite(value) ? undefined : toDecimal(value)
  if (!decimal || /[1-9]/.test(decimal.digits.slice(Math.max(decimal.point, 0)))) {
    fail('type', `expected an integer, got ${decimal ? 'a fraction' : value}`)
  }
  return BigInt((decimal.negative ? '-' : '') + wholeText(decimal))
}

/** The value for `x` and `X`, which also take bytes. */
export const wholeOrBytes = (value: unknown): number | bigint | Uint8Array =>
  Number.isSafeInteger(value) ? (value as number) + 0 : isBytes(value) ? value : exactWhole(value)

/** By its tag, since a test runner may have its own Uint8Array. */
export const isBytes = (value: unknown): value is Uint8Array => Object(value)[Symbol.toStringTag] === 'Uint8Array'

/** A filter's number: a decimal object becomes its text. */
export const numberOrDigits = (value: unknown): number | bigint | string =>
  typeof value === 'number' ? value : (plainNumber(value) as bigint | string)

/** The value for no type, under which -0 prints as it does in `String`. */
export const plainNumber = (value: unknown): unknown =>
  typeof value === 'number'
    ? value + 0
    : typeof value === 'bigint' || isDecimalText(value)
      ? value
      : fullText(toDecimal(value))

/** The value for `%`. Python multiplies a double as a double, rounding error and all. */
export const hundredfold = (value: unknown): unknown =>
  typeof value === 'number' ? value * 100 : exactHundredfold(value)

function exactHundredfold(value: unknown): string {
  const decimal = toDecimal(value)
  if (decimal.digits) decimal.point += 2
  return fullText(decimal)
}

/** `z`: the value without its minus, if it is zero, or with `places` if it rounds to zero there. */
export function unsignZero(value: unknown, places?: number): unknown {
  if (!sign(value) || (typeof value === 'number' && value <= -1)) return value
  const digits = places === undefined ? toDecimal(value).digits : fixedDigits(value, places)
  if (/[1-9]/.test(digits)) return value
  return typeof value === 'string' ? value.slice(1) : 0
}

/** The value for `s` with a precision. To cut digits off a number would print another number. */
export const uncutNumber = (value: unknown, precision: number): unknown =>
  isNumeric(value) && /\d/.test(`${value}`.slice(precision))
    ? fail('type', 'a precision with "s" would cut this number short. Use "g" or "f"')
    : value
