// Writers for one spec each, from before lowering composed them.

import { fixedDigits } from '../numbers/fixed.ts'
import { formatValue } from '../numbers/general.ts'
import { integerDigits, radixDigits } from '../numbers/integers.ts'
import { padBetween } from '../numbers/layout.ts'
import { hundredfold, plainNumber, sign, wholeNumber } from '../numbers/operands.ts'
import { plainDigits } from '../numbers/significant.ts'

export { formatValue, formatValue as formatLocal }

export const fixed = (value: unknown, precision: number): string => sign(value) + fixedDigits(value, precision)

export const groupedFixed = (value: unknown, precision: number): string =>
  sign(value) + fixedDigits(value, precision, 'f', ',')

export const percent = (value: unknown, precision: number): string => `${fixed(hundredfold(value), precision)}%`

export const groupedNumber = (value: unknown): string => sign(plainNumber(value)) + plainDigits(value, ',')

function signedInteger(value: unknown, separator?: string): string {
  const whole = wholeNumber(value)
  return sign(whole) + integerDigits(whole, separator)
}

export const integer = (value: unknown): string => signedInteger(value)

export const groupedInteger = (value: unknown): string => signedInteger(value, ',')

export const padZeros = (digits: string, width: number): string =>
  digits[0] === '-' ? padBetween('-', digits.slice(1), width, '0') : padBetween('', digits, width, '0')

/** `least` is the width less the prefix. */
export function radix(value: unknown, prefix: string, least: number, base: number): string {
  const whole = wholeNumber(value)
  return padBetween(sign(whole) + prefix, radixDigits(whole, base), least + prefix.length, '0')
}

export const hex = (value: unknown, prefix: string, least: number): string => radix(value, prefix, least, 16)

export const upperHex = (value: unknown, prefix: string, least: number): string =>
  hex(value, prefix, least).toUpperCase()
