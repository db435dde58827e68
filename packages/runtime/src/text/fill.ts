import { remembered } from '../base/cache.ts'
import { columnsOf } from './width.ts'

const MOST_KEPT = 128

/** Joined, because `repeat` leaves a rope that each use would have to walk. */
const SPACES = /* @__PURE__ */ Array.from({ length: MOST_KEPT }, (_, count) => Array(count + 1).join(' '))

export const spaces = (count: number): string => SPACES[count] ?? ' '.repeat(count)

/** For each fill, the runs of it that have been used, by their width. */
const runsOf = /* @__PURE__ */ remembered((_: string): string[] => Array(MOST_KEPT))

/** A wide fill takes two columns at a time, and leaves an odd one to a space. */
const runOf = (fill: string, size: number) =>
  columnsOf(fill) > 1 ? fill.repeat(size >> 1) + spaces(size & 1) : Array(size + 1).join(fill)

export function filler(fill: string, size: number, codepoints?: boolean): string {
  if (fill === ' ') return spaces(size)
  if (codepoints && fill > '~') return fill.repeat(size)
  return size < MOST_KEPT ? (runsOf(fill)[size] ??= runOf(fill, size)) : runOf(fill, size)
}

/** Adds `gap` columns of a fill, on the side or sides that the alignment leaves free. */
export function surround(shown: string, gap: number, align: string, fill: string, codepoints?: boolean): string {
  if (gap <= 0) return shown
  if (align === '<') return shown + filler(fill, gap, codepoints)
  if (align !== '^') return filler(fill, gap, codepoints) + shown
  return filler(fill, gap >> 1, codepoints) + shown + filler(fill, gap - (gap >> 1), codepoints)
}
