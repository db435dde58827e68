import { text } from '../values/text.ts'
import { columnsOf } from './width.ts'

/** Joined, because `repeat` leaves a rope that each use would have to walk. */
const SPACES = /* @__PURE__ */ Array.from({ length: 64 }, (_, count) => Array(count + 1).join(' '))

const spaces = (count: number): string => SPACES[count] ?? ' '.repeat(count)

/** `padStart` and `padEnd` are for digits, whose length is their width. */
export const padStart = (digits: string, width: number): string =>
  digits.length < width ? spaces(width - digits.length) + digits : digits

export const padEnd = (digits: string, width: number): string =>
  digits.length < width ? digits + spaces(width - digits.length) : digits

export function alignRight(value: unknown, width: number): string {
  if (typeof value === 'number') return padStart(`${value}`, width)
  const shown = text(value)
  const gap = width - columnsOf(shown)
  return gap > 0 ? spaces(gap) + shown : shown
}

export function alignLeft(value: unknown, width: number): string {
  const shown = text(value)
  const gap = width - columnsOf(shown)
  return gap > 0 ? shown + spaces(gap) : shown
}

/** With no alignment given, numbers go to the right and all else to the left. */
export const alignByType = (value: unknown, width: number): string =>
  typeof value === 'number' || typeof value === 'bigint' ? alignRight(value, width) : alignLeft(value, width)

const sizeOf = (shown: string, codepoints?: boolean): number => (codepoints ? [...shown].length : columnsOf(shown))

/** The general pad: any fill, any side. */
export function pad(shown: string, width: number, align: string, fill: string, codepoints?: boolean): string {
  const gap = width - sizeOf(shown, codepoints)
  if (gap <= 0) return shown
  const before = align === '<' ? 0 : align === '^' ? gap >> 1 : gap
  return filler(fill, before, codepoints) + shown + filler(fill, gap - before, codepoints)
}

/** A wide fill takes two columns at a time, and leaves an odd one to a space. */
const filler = (fill: string, size: number, codepoints?: boolean): string =>
  sizeOf(fill, codepoints) > 1 ? fill.repeat(size >> 1) + spaces(size & 1) : fill.repeat(size)
