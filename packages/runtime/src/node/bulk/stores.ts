// The steps of a run whose size is known beforehand. Each is small enough for the engine to inline at any cost.
import type { Chunk } from './chunk.ts'

export const WORD_SIZE = 8

/** A literal's UTF-8, eight bytes to a number. No UTF-8 reads as NaN, whose bits could change on the way. */
export function wordsOf(literal: string): number[] {
  const bytes = Buffer.from(literal + '\0'.repeat(WORD_SIZE - 1))
  return Array.from({ length: Math.floor(bytes.length / WORD_SIZE) }, (_, i) => bytes.readDoubleLE(i * WORD_SIZE))
}

/** The two digits of a number below 100, a byte each. `n * 103 >> 10` is its tens. */
export const pairOf = (n: number): number => ((n * 103) >> 10) * (256 - 10) + n + 0x3030

export const stores = {
  viewTo: (chunk: Chunk, end: number): DataView => (end > chunk.size ? chunk.reach(end) : chunk.view),
  /** What is written past a literal's end is written over by the next piece. */
  storeWord: (view: DataView, at: number, word: number): void => view.setFloat64(at, word, true),
  storePair: (view: DataView, at: number, pair: number): void => view.setUint16(at, pair),
  pairOf,
  addSurplus: (chunk: Chunk, count: number): number => (chunk.surplus += count),
}
