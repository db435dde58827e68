// Working on the text that a reader sees, and keeping the escape sequences that stand in it.

import { bounded, checkLength } from '../base/budget.ts'
import { flattened } from '../base/flatten.ts'
import { Pen } from './pen.ts'
import { ESCAPE } from './width.ts'

export const isStyled = (text: string): boolean => text.includes('\x1b')

/** Offsets into the visible text. */
export type Range = [start: number, end: number]

/** A text taken apart into what is seen and its escape sequences. */
export class StyledText {
  readonly plain: string
  readonly #escapes: [offset: number, sequence: string][] = []

  constructor(text: string) {
    let hidden = 0
    this.plain = text.replace(ESCAPE, (sequence: string, at: number) => {
      this.#escapes.push([at - hidden, sequence])
      hidden += sequence.length
      return ''
    })
  }

  /** Replaces ranges, which must be in order. The sequences inside one come after its replacement. */
  replace(ranges: Range[], replacement: (found: string) => string): string {
    let [result, at, next] = ['', 0, 0]
    const copyTo = (end: number) => {
      for (; next < this.#escapes.length && this.#escapes[next]![0] <= end; next++) {
        const [offset, sequence] = this.#escapes[next]!
        result += this.plain.slice(at, offset) + sequence
        at = Math.max(at, offset)
      }
      result += this.plain.slice(at, end)
    }
    for (const [start, end] of ranges) {
      copyTo(start)
      result = bounded(result + replacement(this.plain.slice(start, end)))
      at = end
    }
    copyTo(this.plain.length)
    return flattened(result)
  }

  /** The text of each range, which must be in order. Each opens and closes its own styles. */
  pieces(ranges: Range[]): string[] {
    const pen = new Pen()
    let [next, size] = [0, 0]
    return ranges.map(([start, end]) => {
      for (; next < this.#escapes.length && this.#escapes[next]![0] <= start; next++) pen.read(this.#escapes[next]![1])
      if (start === end) return ''
      let [piece, at] = [pen.open, start]
      for (; next < this.#escapes.length && this.#escapes[next]![0] < end; next++) {
        const [offset, sequence] = this.#escapes[next]!
        piece += this.plain.slice(at, offset) + sequence
        pen.read(sequence)
        at = offset
      }
      piece += this.plain.slice(at, end) + pen.close
      checkLength((size += piece.length))
      return flattened(piece)
    })
  }
}

/** Where the parts of a text are, given the length of what stands between them. */
export function rangesOf(parts: string[], gap: number): Range[] {
  let end = -gap
  return parts.map((part) => [end + gap, (end += gap + part.length)])
}

/** `replace` with a global pattern, which sees only the visible text. */
export function replaceVisible(text: string, pattern: RegExp, replacement: (found: string) => string): string {
  if (!isStyled(text)) return text.replace(pattern, replacement)
  const styled = new StyledText(text)
  const ranges = Array.from(
    styled.plain.matchAll(pattern),
    ({ 0: found, index }): Range => [index, index + found.length],
  )
  return styled.replace(ranges, replacement)
}

/** Splits the visible text with `split`, whose parts are `gap` apart. */
export function splitVisible(text: string, split: (plain: string) => string[], gap: number): string[] {
  if (!isStyled(text)) return split(text)
  const styled = new StyledText(text)
  return styled.pieces(rangesOf(split(styled.plain), gap))
}
