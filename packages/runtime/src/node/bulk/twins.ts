// Twins of the helpers that most lines are made of. Each takes a chunk and an offset before the helper's own
// arguments. It writes an ordinary value itself, and for any other it encodes what the helper gives.
import { zeroPadded } from '../../dates/strftime.ts'
import { csvValue } from '../../filters/csv.ts'
import { html } from '../../filters/escapes.ts'
import { fixedDigits } from '../../numbers/fixed.ts'
import { integerDigits } from '../../numbers/integers.ts'
import { sign } from '../../numbers/operands.ts'
import type { Grouping } from '../../numbers/punctuation.ts'
import { roundScaled, tenTo } from '../../numbers/rounding.ts'
import { plainDigits } from '../../numbers/significant.ts'
import { alignByType, alignLeft, alignRight } from '../../text/align.ts'
import { text } from '../../values/text.ts'
import type { Chunk } from './chunk.ts'
import { digitCount, putDigits, putGrouped, putWhole } from './put-digits.ts'
import { FILL_SLACK, putString, storeFill } from './put-text.ts'

const SPACE = 32
const MINUS = 45
const POINT = 46

/** Past this, a helper's own scan is quicker than a loop. */
const LONGEST_LOOPED = 24

/** Whole numbers below this fit the processor's integers. */
const BILLION = 1e9

function putByte(chunk: Chunk, at: number, code: number): number {
  if (at >= chunk.size) chunk.reach(at + 1)
  chunk.bytes[at] = code
  return at + 1
}

const putWith = (chunk: Chunk, at: number, whole: number, separator: ',' | undefined): number =>
  separator ? putGrouped(chunk, at, whole) : putWhole(chunk, at, whole)

const isInteger = Number.isSafeInteger as (value: unknown) => value is number

const isUsual = (grouping: Grouping): grouping is ',' | undefined => grouping === undefined || grouping === ','

/** Writes a text of printable ASCII, in which each character takes one column, with spaces around it. -1 for any other. */
function putSpaced(chunk: Chunk, at: number, shown: string, width: number, isRight: boolean): number {
  const { length } = shown
  const gap = width > length ? width - length : 0
  if (length > LONGEST_LOOPED || at + length + gap + FILL_SLACK > chunk.size) return -1
  const { bytes } = chunk
  const textAt = isRight ? at + gap : at
  storeFill(chunk.view, isRight ? at : at + length, gap, SPACE)
  for (let i = 0; i < length; i++) {
    const code = shown.charCodeAt(i)
    if (code < SPACE || code > 126) return -1
    bytes[textAt + i] = code
  }
  return at + length + gap
}

function aligning(align: typeof alignLeft, textsGoRight: boolean, numbersGoRight: boolean) {
  return (chunk: Chunk, at: number, value: unknown, width: number): number => {
    let end = -1
    if (typeof value === 'string') end = putSpaced(chunk, at, value, width, textsGoRight)
    else if (numbersGoRight && isInteger(value) && value >= 0 && value < BILLION) {
      const count = digitCount(value | 0)
      end = putSpaced(chunk, at, '', width - count, true)
      if (end >= 0) return putDigits(chunk, end, value | 0, count)
    }
    return end < 0 ? putString(chunk, at, align(value, width)) : end
  }
}

/** By their codes, the characters that no escape with a twin changes. A text may not start with one marked 1. */
const HARMLESS = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code)
  return /[\w/]/.test(character) ? 2 : Number(' .:@-'.includes(character))
})

function escaping<Rest extends unknown[]>(escaped: (value: unknown, ...rest: Rest) => string) {
  return (chunk: Chunk, at: number, value: unknown, ...rest: Rest): number => {
    if (isInteger(value) && value >= 0) return putWhole(chunk, at, value)
    const end = typeof value === 'string' ? putHarmless(chunk, at, value) : -1
    return end < 0 ? putString(chunk, at, escaped(value, ...rest)) : end
  }
}

/** -1 for a text with any other character, or one too long for a loop. */
function putHarmless(chunk: Chunk, at: number, text: string): number {
  const { length } = text
  if (length > LONGEST_LOOPED || at + length > chunk.size) return -1
  const { bytes } = chunk
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i)
    if (code > 127 || HARMLESS[code]! < (i === 0 ? 2 : 1)) return -1
    bytes[at + i] = code
  }
  return at + length
}

export const twins = {
  csvValue: /* @__PURE__ */ escaping(csvValue),
  html: /* @__PURE__ */ escaping(html),

  text: (chunk: Chunk, at: number, value: unknown): number =>
    typeof value === 'string'
      ? putString(chunk, at, value)
      : isInteger(value) && value >= 0
        ? putWhole(chunk, at, value)
        : putString(chunk, at, text(value)),

  sign(chunk: Chunk, at: number, value: unknown, plus?: string): number {
    if (typeof value === 'number' && value > 0 && !plus) return at
    return typeof value === 'number' && value < 0 ? putByte(chunk, at, MINUS) : putString(chunk, at, sign(value, plus))
  },

  integerDigits: (chunk: Chunk, at: number, value: number | bigint, separator?: string): number =>
    isInteger(value) && isUsual(separator)
      ? putWith(chunk, at, Math.abs(value), separator)
      : putString(chunk, at, integerDigits(value, separator)),

  plainDigits: (chunk: Chunk, at: number, value: unknown, separator?: string): number =>
    isInteger(value) && isUsual(separator)
      ? putWith(chunk, at, Math.abs(value), separator)
      : putString(chunk, at, plainDigits(value, separator)),

  fixedDigits(
    chunk: Chunk,
    at: number,
    value: unknown,
    precision = 6,
    type?: string,
    grouping?: Grouping,
    alternate?: boolean,
  ): number {
    if (!(typeof value === 'number' && Math.abs(value) < 1e15 && precision <= 9 && isUsual(grouping) && !alternate))
      return putString(chunk, at, fixedDigits(value, precision, type, grouping, alternate))
    const magnitude = Math.abs(value)
    if (precision === 0) return putWith(chunk, at, roundScaled(magnitude, 0), grouping)
    const whole = Math.floor(magnitude)
    const rest = roundScaled(magnitude - whole, precision)
    // Where the decimals round up to 1, the digits that are kept of them are all zeros.
    const end = putWith(chunk, at, rest === tenTo(precision) ? whole + 1 : whole, grouping)
    return putDigits(chunk, putByte(chunk, end, POINT), rest | 0, precision)
  },

  alignLeft: /* @__PURE__ */ aligning(alignLeft, false, false),
  alignRight: /* @__PURE__ */ aligning(alignRight, true, true),
  alignByType: /* @__PURE__ */ aligning(alignByType, false, true),

  zeroPadded: (chunk: Chunk, at: number, number: number, width: number): number =>
    number >= 0 && width > 0 && width <= 9 && number < tenTo(width)
      ? putDigits(chunk, at, number, width)
      : putString(chunk, at, zeroPadded(number, width)),
}
