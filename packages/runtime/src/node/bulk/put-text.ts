// Text as UTF-8. Each `put` function writes at an offset, and gives the offset after what it wrote.
import type { Chunk } from './chunk.ts'
import { SHORTEST_LONG } from './long-texts.ts'

export function putString(chunk: Chunk, at: number, text: string): number {
  const { length } = text
  if (length >= SHORTEST_LONG || at + length > chunk.size) return putLong(chunk, at, text)
  const { bytes } = chunk
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i)
    if (code > 127) return putEncoded(chunk, at, text)
    bytes[at + i] = code
  }
  return at + length
}

function putLong(chunk: Chunk, at: number, text: string): number {
  const end = at + text.length
  // Half of a pair at either end may meet its other half in the piece beside it.
  const hasPlainEnds = (text.charCodeAt(0) | text.charCodeAt(text.length - 1)) < 128
  return end <= chunk.size && hasPlainEnds && chunk.longTexts.add(text, at) ? end : putEncoded(chunk, at, text)
}

/** The bytes of U+FFFD, which stands for a lone surrogate. */
const REPLACEMENT_SIZE = 3

function putEncoded(chunk: Chunk, at: number, text: string): number {
  if (at === chunk.halfEnd && text.charCodeAt(0) >> 10 === 0xdc00 >> 10) {
    chunk.surplus -= REPLACEMENT_SIZE - 1
    return putEncoded(chunk, at - REPLACEMENT_SIZE, chunk.half + text)
  }
  if (at + text.length * 3 > chunk.size) chunk.reach(at + Buffer.byteLength(text))
  const size = (chunk.bytes as Buffer).write(text, at)
  if (size === text.length) return at + size
  chunk.surplus += size - text.length
  if (text.charCodeAt(text.length - 1) >> 10 === 0xd800 >> 10) {
    chunk.half = text.slice(-1)
    chunk.halfEnd = at + size
  }
  return at + size
}

/** The length that this record's text would have as a string, up to an offset. */
export const lengthAt = (chunk: Chunk, at: number): number => at - chunk.end - chunk.surplus

/** Brings the text since `lengthBefore` to a width, with an ASCII fill at the offset `gapAt`. */
export function putFill(
  chunk: Chunk,
  at: number,
  lengthBefore: number,
  gapAt: number,
  width: number,
  fill: number,
): number {
  const gap = width - lengthAt(chunk, at) + lengthBefore
  if (!(gap > 0)) return at
  const view = chunk.reach(at + gap + FILL_SLACK)
  if (at - gapAt > 12) {
    chunk.longTexts.shift(gapAt, gap)
    chunk.bytes.copyWithin(gapAt + gap, gapAt, at).fill(fill, gapAt, gapAt + gap)
    return at + gap
  }
  const first = view.getUint32(gapAt)
  const second = view.getUint32(gapAt + 4)
  const third = view.getUint32(gapAt + 8)
  storeFill(view, gapAt, gap, fill)
  view.setUint32(gapAt + gap, first)
  view.setUint32(gapAt + gap + 4, second)
  view.setUint32(gapAt + gap + 8, third)
  return at + gap
}

/** How far `storeFill` may write past its gap. */
export const FILL_SLACK = 12

/** Twelve bytes at a time, so that nearly every gap takes one turn of the loop. */
export function storeFill(view: DataView, at: number, gap: number, fill: number): void {
  const four = fill * 0x01010101
  let i = at
  do {
    view.setUint32(i, four)
    view.setUint32(i + 4, four)
    view.setUint32(i + 8, four)
    i += 12
  } while (i < at + gap)
}
