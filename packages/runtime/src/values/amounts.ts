// The line that numbers and dates lie on. A date counts as its milliseconds since 1970, as in the date filters.

import { timeOf } from './foreign.ts'
import { DECIMAL, isAnyNumber } from './kinds.ts'

/** A double, or decimal text where a double could lose digits. NaN is not on the line. */
export type Amount = number | string

/** The digits of a number, also of one with white space round it, as a fixed-width column or a command's output has. */
export const digitsOf = (value: unknown): string | undefined => {
  const bare = typeof value === 'string' ? value.trim() : value
  return isAnyNumber(bare) ? `${bare}` : undefined
}

/** Of a number or an instant. It reads no date from text, which keeps the calendar out of a bundle with `n > 1`. */
export function amountOf(value: unknown): Amount {
  if (typeof value === 'number') return value
  const digits = digitsOf(value)
  if (digits) return digits
  const time = timeOf(value)
  const nanoseconds: unknown = Object(value).epochNanoseconds
  return typeof nanoseconds === 'bigint' ? `${nanoseconds}e-6` : time
}

/** Negative, zero or positive. NaN if either is. */
export function compareAmounts(left: Amount, right: Amount): number {
  const [a, b] = [Number(left), Number(right)]
  if (a !== b) return a - b
  if (left === right) return 0
  // Rounding to a double keeps the order, so only a tie needs the digits.
  const [sign, point, digits] = partsOf(left)
  const [otherSign, otherPoint, otherDigits] = partsOf(right)
  return sign - otherSign || sign * (point - otherPoint || (digits < otherDigits ? -1 : Number(digits > otherDigits)))
}

/** A double counts as the digits that it prints, so 0.1 is a tenth. One like 2^64, which prints rounded, is exact. */
function partsOf(amount: Amount): [sign: number, point: number, digits: string] {
  const isRounded = Number.isInteger(amount) && Number((amount as number).toPrecision(15)) !== amount
  const text = `${isRounded ? BigInt(amount) : amount}`
  // What the grammar does not take is infinite, or has an exponent beyond all that it does take.
  const [, , whole, fraction = '', exponent = 0] = DECIMAL.exec(text) ?? [0, 0, '1', '', Number(text) ? 1e9 : -1e9]
  const digits = `${whole}${fraction}`.replace(/^0+/, '')
  const point = digits.length - `${fraction}`.length + Number(exponent)
  return [digits ? (text[0] === '-' ? -1 : 1) : 0, point, digits.replace(/(?<!0)0+$/, '')]
}
