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
  const magnitude = quickMagnitude(value)
  return magnitude >= 0 ? wholeDigits(magnitude, separator) : exactDigits(value, 10, separator)
}

/** Twelve bits are whole digits in each base, and whole groups of four in two of them. */
const CHUNK = 4096

/** The text of each chunk: first as it starts a number, and then with its zeros, as it follows another. */
const CHUNKS: string[][] = []

function chunkText(index: number, base: number, upper: boolean, separator: string | undefined): string {
  const digits = exactDigits(index, base, separator).slice(index < CHUNK ? 0 : 1)
  return upper ? digits.toUpperCase() : digits
}

/** `b`, `o`, `x` and `X`. The only separator that these take is `_`. */
export function radixDigits(value: Whole, base: number, upper = false, separator?: string): string {
  let rest = quickMagnitude(value)
  if (!(rest >= 0))
    return upper ? exactDigits(value, base, separator).toUpperCase() : exactDigits(value, base, separator)
  if (base === 16 && separator) return groupedHex(rest, upper)
  const chunks = (CHUNKS[base + Number(upper) + (separator ? 2 : 0)] ??= Array(2 * CHUNK))
  let text = ''
  for (; rest >= CHUNK; rest = Math.floor(rest / CHUNK)) {
    const index = CHUNK + (rest & (CHUNK - 1))
    text = (chunks[index] ??= chunkText(index, base, upper, separator)) + text
  }
  return (chunks[rest] ??= chunkText(rest, base, upper, separator)) + text
}

const GROUP_LEADS = ['_0000', '_000', '_00', '_0', '_']

function groupedHex(magnitude: number, upper: boolean): string {
  const last = radixDigits(magnitude & 0xffff, 16, upper)
  return magnitude > 0xffff
    ? groupedHex(Math.floor(magnitude / 0x10000), upper) + (GROUP_LEADS[last.length] + last)
    : last
}

/** `c` */
export const character = (code: Whole): string =>
  code >= 0 && code <= 0x10ffff ? String.fromCodePoint(Number(code)) : expected('a code point', Number(code))
