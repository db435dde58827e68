// Where C differs from Python. The plain conversions go straight to the shared writers and never come here.

import { fail, lazyPattern, MAX_PRECISION, MAX_WIDTH, sizeFault } from '@prefmt/compiler/entries/shared.ts'
import { expected } from '../base/expect.ts'
import { inspect } from '../filters/inspect.ts'
import { json } from '../filters/json.ts'
import { isNonFinite, nonFiniteText, toDecimal, wholeText } from '../numbers/decimal.ts'
import { hexFloat } from '../numbers/hex-float.ts'
import { character, radixDigits } from '../numbers/integers.ts'
import { padBetween, padEnd, padStart } from '../numbers/layout.ts'
import { isBytes, numberOrDigits } from '../numbers/operands.ts'
import { group } from '../numbers/punctuation.ts'
import { pad } from '../text/align.ts'
import { clip, clipCodePoints } from '../text/cut.ts'
import { isAnyNumber } from '../values/kinds.ts'
import { text } from '../values/text.ts'

/** `%d` drops a fraction. */
export const cInteger = (value: unknown): number | bigint =>
  typeof value === 'number' && Number.isFinite(value) ? Math.trunc(value) + 0 : exactInteger(value)

function exactInteger(value: unknown): number | bigint {
  if (typeof value === 'bigint') return value
  if (isNonFinite(value)) fail('type', `expected a finite number, got ${value}`)
  const decimal = toDecimal(value)
  return BigInt((decimal.negative ? '-' : '') + wholeText(decimal))
}

/** A negative number as two's complement. One that `bits` cannot hold takes the next size that can, so nothing is cut. */
export function cUnsigned(value: unknown, bits: number): number | bigint {
  const whole = cInteger(value)
  if (whole >= 0) return whole
  if (bits === 32 && whole >= -(2 ** 31)) return Number(whole) >>> 0
  let size = bits
  while (BigInt.asIntN(size, BigInt(whole)) !== BigInt(whole)) size *= 2
  return BigInt.asUintN(size, BigInt(whole))
}

/** `%x` also takes bytes. */
export const cHexOperand = (value: unknown, bits: number): number | bigint | Uint8Array =>
  typeof value === 'object' && isBytes(value) ? value : cUnsigned(value, bits)

/** `%o` with `bits`, and `%O` without. As in Node, anything but a number is inspected. */
export function cOctalOperand(value: unknown, bits?: number): number | bigint | string {
  if (!isAnyNumber(value)) return inspect(value)
  return bits ? cUnsigned(value, bits) : cInteger(value)
}

/** `h` and `hh` convert to a short and a char, as in C. */
export function cNarrow(value: unknown, bits: number, signed: boolean): number {
  const whole = cInteger(value)
  const raised = (typeof whole === 'bigint' ? Number(BigInt.asIntN(32, whole)) : whole) << (32 - bits)
  return signed ? raised >> (32 - bits) : raised >>> (32 - bits)
}

export const cCharacter = (value: unknown): string =>
  typeof value === 'string' ? clipCodePoints(value, 1) : character(cInteger(value))

const unprintable = /* @__PURE__ */ lazyPattern('\\p{C}', 'u')

export function cCodePoint(value: unknown, shown: boolean, digits = 0): string {
  const letter = cCharacter(value)
  const code = letter.codePointAt(0) ?? expected('a code point', value)
  return `${padBetween('U+', radixDigits(code, 16, true), 2 + Math.max(digits, 4), '0')}${shown && !unprintable().test(letter) ? ` '${letter}'` : ''}`
}

export const cBoolean = (value: unknown): string =>
  typeof value === 'boolean' ? String(value) : expected('a boolean', value)

export const cTypeName = (value: unknown): string =>
  value === null
    ? 'null'
    : typeof value === 'object'
      ? Object.getPrototypeOf(value)?.constructor?.name || 'Object'
      : typeof value

/** `%#v` */
export const cLiteral = (value: unknown): string => (typeof value === 'string' ? JSON.stringify(value) : inspect(value))

/** `%q`, `%j` and `%#v` with a precision. A text is cut before it is quoted, and any other value after it is written. */
export function cClipped(value: unknown, verb: string, precision?: number, codepoints?: boolean): string {
  const cut = (whole: string) => (codepoints ? clipCodePoints : clip)(whole, precision)
  if (verb === 'q' || typeof value === 'string') return JSON.stringify(cut(text(value)))
  return cut(verb === 'j' ? json(value) : inspect(value))
}

/** A `*` width. A negative one aligns to the left. */
export function cWidth(star: unknown): number {
  const width = Number(cInteger(star))
  return Math.abs(width) > MAX_WIDTH ? fail(...sizeFault({ width: Math.abs(width) })!) : width
}

/** A `*` precision. A negative one counts as none. */
export function cPrecision(star: unknown): number | undefined {
  const precision = Number(cInteger(star))
  return precision > MAX_PRECISION ? fail(...sizeFault({ precision })!) : precision < 0 ? undefined : precision
}

/** Pads a text to a `*` width. */
export const cAlign = (shown: string, width: number, left: boolean, codepoints?: boolean): string =>
  pad(shown, Math.abs(width), left || width < 0 ? '<' : '>', ' ', codepoints)

/** Pads a number, where only the call can tell whether zeros will do: not to the left, and not for `inf` or `nan`. */
export function cPad(head: string, digits: string, width: number, left: boolean, zeros: unknown): string {
  if (left || width < 0) return padEnd(head + digits, Math.abs(width))
  return zeros ? padBetween(head, digits, width, '0') : padStart(head + digits, width)
}

export const cIsFinite = (value: unknown): boolean => !isNonFinite(value)

/** An integer's precision is the least count of its digits, so a precision of 0 writes nothing for 0. */
export function cLeastDigits(digits: string, precision?: number, separator?: string): string {
  const padded = precision === 0 && digits === '0' ? '' : padBetween('', digits, precision ?? 0, '0')
  return separator ? group(padded, separator) : padded
}

/** `%#o` starts with one zero. */
export const cOctal = (digits: string): string => (digits[0] === '0' ? digits : `0${digits}`)

/** The value for `%a`, which shows the bits of a double. */
export const cDouble = (value: unknown): number => Number(numberOrDigits(value))

/** `%a` and `%A` */
export const cHexDigits = (value: number, precision?: number, type?: string, alternate?: boolean): string =>
  isNonFinite(value) ? nonFiniteText(value, type === 'A') : hexFloat(value, precision, alternate, type === 'A')
