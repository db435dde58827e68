// The integer types, for a value from `wholeNumber`.

import { wholeDigits } from '../base/digits.ts'
import { expected } from '../base/expect.ts'
import { group } from './punctuation.ts'

type Whole = number | bigint

/** The magnitude as a double if that holds it, and else NaN. */
function quickMagnitude(value: Whole): number {
  const magnitude = Math.abs(Number(value))
  return magnitude <= Number.MAX_SAFE_INTEGER ? magnitude : Number.NaN
}

function exactDigits(value: Whole, base: number, separator: string | undefined): string {
  const digits = BigInt(value < 0 ? -value : value).toString(base)
  return separator ? group(digits, separator, base === 10 ? 3 : 4) : digits
}

/** `d` */
export function integerDigits(value: Whole, separator?: string): string {
  // The engine writes a bigint sooner than it converts one.
  if (typeof value === 'bigint' && !separator) return `${value < 0 ? -value : value}`
  const magnitude = quickMagnitude(value)
  return magnitude >= 0 ? wholeDigits(magnitude, separator) : exactDigits(value, 10, separator)
}

/** Twelve bits are whole groups of four digits in binary and in octal. */
const CHUNK = 4096

/** The text of each chunk: first as it starts a number, and then with its zeros, as it follows another. */
const CHUNKS: string[][] = []

/** `b`, `o`, `x` and `X`. The only separator that these take is `_`. */
export function radixDigits(value: Whole | Uint8Array, base: number, upper = false, separator?: string): string {
  if (typeof value === 'object') return bytesDigits(value, upper, separator)
  const magnitude = quickMagnitude(value)
  if (base === 16 && magnitude < 2 ** 32) return hexDigits(magnitude, upper ? 7 : 39, separator)
  if (!(magnitude >= 0))
    return upper ? exactDigits(value, base, separator).toUpperCase() : exactDigits(value, base, separator)
  const size = base !== 16 ? CHUNK : separator ? 2 ** 16 : 2 ** 28
  const head = Math.floor(magnitude / size)
  // A 1 before the last digits keeps their zeros.
  const index = magnitude - head * size + (head > 0 ? size : 0)
  const last =
    base === 16
      ? radixDigits(index, base, upper, separator).slice(1)
      : ((CHUNKS[base + (separator ? 1 : 0)] ??= Array(2 * CHUNK))[index] ??= exactDigits(index, base, separator).slice(
          head > 0 ? 1 : 0,
        ))
  return head > 0 ? radixDigits(head, base, upper, separator) + last : last
}

function bytesDigits(bytes: Uint8Array, upper: boolean, separator: string | undefined): string {
  const digits = Array.from(bytes, (byte) => radixDigits(256 + byte, 16, upper).slice(1)).join('')
  return separator ? group(digits, separator, 4) : digits
}

/** A mask and not a condition, since a processor cannot predict whether a digit is a letter. */
const hexCode = (bits: number, letters: number) => 48 + (bits & 15) + (((9 - (bits & 15)) >> 4) & letters)

/** Eight digits made at once cost less than a few joined. `letters` is the count of codes between `9` and `a` or `A`. */
function hexDigits(word: number, letters: number, separator: string | undefined): string {
  // biome-ignore format: a digit to a line would say no more
  const digits = String.fromCharCode(
    hexCode(word >> 28, letters), hexCode(word >> 24, letters), hexCode(word >> 20, letters), hexCode(word >> 16, letters),
    hexCode(word >> 12, letters), hexCode(word >> 8, letters), hexCode(word >> 4, letters), hexCode(word, letters),
  )
  const zeros = Math.clz32(word | 1) >> 2
  return separator && zeros < 4 ? digits.slice(zeros, 4) + separator + digits.slice(4) : digits.slice(zeros)
}

/** `c` */
export const character = (code: Whole): string =>
  code >= 0 && code <= 0x10ffff ? String.fromCodePoint(Number(code)) : expected('a code point', Number(code))
