// Whole numbers as bytes, four digits to a store. A loop over the digits would end where the processor cannot predict.
// What is written past a number's end is written over by the next piece.
import type { Chunk } from './chunk.ts'

const COMMA = 44
/** The longest ordinary number: 16 digits and their commas, and what a store writes past them. */
const NUMBER_SIZE = 24

/** The four digits of a number below 10,000, a byte each. Both of its halves are split at once, as in `pairOf`. */
function quadOf(n: number): number {
  const hundreds = (n * 5243) >> 19
  const halves = (hundreds << 16) | (n - hundreds * 100)
  return halves + (((halves * 103) >> 10) & 0xf000f) * (256 - 10) + 0x30303030
}

/** Of a number below 10,000. Each term is the sign of a difference. */
const shortCount = (n: number): number => 1 + ((9 - n) >>> 31) + ((99 - n) >>> 31) + ((999 - n) >>> 31)

/** Of a number below a billion. */
export const digitCount = (n: number): number =>
  n < 1e4
    ? shortCount(n)
    : 5 + ((99_999 - n) >>> 31) + ((999_999 - n) >>> 31) + ((9_999_999 - n) >>> 31) + ((99_999_999 - n) >>> 31)

/** The last `count` of a number's four digits. */
function storeShort(view: DataView, at: number, n: number, count: number): number {
  view.setUint32(at, quadOf(n) << (32 - 8 * count))
  return at + count
}

const viewAt = (chunk: Chunk, at: number) =>
  at + NUMBER_SIZE > chunk.size ? chunk.reach(at + NUMBER_SIZE) : chunk.view

/** Exactly `count` digits of a whole number up to a billion, and at least one. */
export function putDigits(chunk: Chunk, at: number, whole: number, count: number): number {
  const view = viewAt(chunk, at)
  if (count <= 4) return storeShort(view, at, whole % 10_000, count)
  const head = (whole / 10_000) | 0
  const end = putDigits(chunk, at, head, count - 4)
  return storeShort(chunk.view, end, whole - head * 10_000, 4)
}

/** A safe integer that is not negative. */
export function putWhole(chunk: Chunk, at: number, whole: number): number {
  const view = viewAt(chunk, at)
  if (whole < 1e4) return storeShort(view, at, whole | 0, shortCount(whole | 0))
  const head = Math.floor(whole / 1e4)
  const end = head < 1e4 ? storeShort(view, at, head | 0, shortCount(head | 0)) : putWhole(chunk, at, head)
  return storeShort(view, end, (whole - head * 1e4) | 0, 4)
}

/** The same with a comma between each three digits. */
export function putGrouped(chunk: Chunk, at: number, whole: number): number {
  if (whole < 1000) return putWhole(chunk, at, whole)
  const head = Math.floor(whole / 1000)
  const end = putGrouped(chunk, at, head)
  chunk.view.setUint32(end, (COMMA << 24) | (quadOf((whole - head * 1000) | 0) & 0xffffff))
  return end + 4
}

/** Exactly `count` digits in base 2, 8 or 16, of a number below 2^32. `bits` is the size of one digit. */
export function putBits(chunk: Chunk, at: number, whole: number, count: number, bits: number): number {
  if (at + count > chunk.size) chunk.reach(at + count)
  for (let i = 0; i < count; i++)
    chunk.bytes[at + i] = '0123456789abcdef'.charCodeAt((whole >>> ((count - 1 - i) * bits)) & ((1 << bits) - 1))
  return at + count
}
