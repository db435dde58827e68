// Writers for one spec each, from before lowering composed them.

import type { Spec } from '@prefmt/compiler/entries/shared.ts'
import { fixedDigits } from '../numbers/fixed.ts'
import { formatValue as formatBySpec } from '../numbers/general.ts'
import { integerDigits, radixDigits } from '../numbers/integers.ts'
import { padBetween } from '../numbers/layout.ts'
import { hundredfold, plainNumber, sign, uncutNumber, wholeNumber } from '../numbers/operands.ts'
import { plainDigits } from '../numbers/significant.ts'
import { text } from '../values/text.ts'

/** It serves printf's `%.3s` too, which cuts the text of any value. */
export const formatValue = (value: unknown, spec: Spec, locale?: string): string =>
  formatBySpec(spec.type === 's' ? text(value) : value, spec, locale)

export { formatValue as formatLocal }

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

/** Its caller does not say what the precision is, so any digit may be lost. */
export const precisionText = (value: unknown): unknown => uncutNumber(value, 0)
