// Working on the text that a reader sees, and keeping the escape sequences that stand in it.

import { fail, MAX_SEQUENCES } from '@prefmt/compiler/entries/shared.ts'
import { bounded, checkLength } from '../base/budget.ts'
import { flattened } from '../base/flatten.ts'
import { growing, replaceAll } from '../base/long-text.ts'
import { Pen } from './pen.ts'
import { ESCAPE } from './width.ts'

export const isStyled = (text: string): boolean => text.includes('\x1b')

function checkSequences(count: number): void {
  if (count > MAX_SEQUENCES) fail('limit', `a filter may be given ${MAX_SEQUENCES} escape sequences`)
}

/** Offsets into the visible text. */
export type Range = [start: number, end: number]

/** A text taken apart into what is seen and its escape sequences. */
export class StyledText {
  readonly plain: string
  readonly #escapes: [offset: number, sequence: string][] = []

  constructor(text: string) {
    let hidden = 0
    this.plain = replaceAll(text, ESCAPE, (sequence, at) => {
      checkSequences(this.#escapes.push([at - hidden, sequence]))
      hidden += sequence.length
      return ''
    })
  }

  /** Replaces ranges, which must be in order. The sequences inside one come after its replacement. */
  replace(ranges: Iterable<Range>, replacement: (found: string) => string): string {
    let [result, at, next, count] = ['', 0, 0, 0]
    const copyTo = (end: number) => {
      for (; next < this.#escapes.length && this.#escapes[next]![0] <= end; next++) {
        const [offset, sequence] = this.#escapes[next]!
        result = growing(result + this.plain.slice(at, offset) + sequence, ++count)
        at = Math.max(at, offset)
      }
      result += this.plain.slice(at, end)
    }
    for (const [start, end] of ranges) {
      copyTo(start)
      result = growing(bounded(result + replacement(this.plain.slice(start, end))), ++count)
      at = end
    }
    copyTo(this.plain.length)
    return flattened(result)
  }

  /** Parts of the visible text, `gap` apart from `from` on, with their sequences. Each opens and closes its own styles. */
  pieces(parts: string[], gap: number, from = 0): string[] {
    const pen = new Pen()
    let [next, size, end] = [0, 0, from - gap]
    return parts.map((part) => {
      const start = end + gap
      end = start + part.length
      for (; next < this.#escapes.length && this.#escapes[next]![0] <= start; next++) pen.read(this.#escapes[next]![1])
      if (start === end) return ''
      let [piece, at] = [pen.open, start]
      for (; next < this.#escapes.length && this.#escapes[next]![0] < end; next++) {
        const [offset, sequence] = this.#escapes[next]!
        piece = growing(piece + this.plain.slice(at, offset) + sequence, next + 1)
        pen.read(sequence)
        at = offset
      }
      piece += this.plain.slice(at, end) + pen.close
      checkLength((size += piece.length))
      return flattened(piece)
    })
  }
}

/** Where the gaps between the parts of a text are. */
export function* gapsBetween(parts: string[], gap: number): Iterable<Range> {
  for (let i = 0, end = 0; i < parts.length - 1; i++) yield [(end += parts[i]!.length), (end += gap)]
}

function* matchesOf(text: string, pattern: RegExp): Iterable<Range> {
  for (const { 0: found, index } of text.matchAll(pattern)) yield [index, index + found.length]
}

/** `replace` with a global pattern, which sees only the visible text. */
export function replaceVisible(text: string, pattern: RegExp, replacement: (found: string) => string): string {
  if (!isStyled(text)) return replaceAll(text, pattern, replacement)
  const styled = new StyledText(text)
  return styled.replace(matchesOf(styled.plain, pattern), replacement)
}

/** Splits the visible text with `split`, whose parts are `gap` apart. */
export function splitVisible(text: string, split: (plain: string) => string[], gap: number): string[] {
  if (!isStyled(text)) return split(text)
  const styled = new StyledText(text)
  return styled.pieces(split(styled.plain), gap)
}
