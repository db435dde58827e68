import { text as textOf } from '../values/text.ts'
import { clusterEnd, ESCAPE, widthBetween } from './width.ts'

/** The offset of the first grapheme that does not fit in `columns`, or the text's length. */
export function fitting(text: string, columns: number): number {
  let width = 0
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = clusterEnd(text, start)
    width += widthBetween(text, start, end)
    if (width > columns) return start
  }
  return text.length
}

/** A text's graphemes and escape sequences. */
export function clustersOf(text: string): string[] {
  const clusters: string[] = []
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = clusterEnd(text, start)
    clusters.push(text.slice(start, end))
  }
  return clusters
}

export function clipCodePoints(text: string, count = Infinity): string {
  let end = 0
  for (let left = count; left > 0 && end < text.length; left--) end += text.codePointAt(end)! > 0xffff ? 2 : 1
  return text.slice(0, end)
}

export const hasEscapes = (text: string): boolean => text.includes('\x1b') || text.includes('\x9b')

/** Cuts a text to a width. Escape sequences past the cut stay, so that no style is left on. */
export function clip(text: string, columns = Infinity, mark = ''): string {
  const end = fitting(text, columns)
  if (end === text.length) return text
  return text.slice(0, end) + mark + ((hasEscapes(text) && text.slice(end).match(ESCAPE)?.join('')) || '')
}

/**
 * A text without its colours, links and other escape sequences.
 * @example
 * stripAnsi('\x1b[31mred\x1b[39m') // 'red'
 */
export const stripAnsi = (text: unknown): string => textOf(text).replace(ESCAPE, '')

const BETWEEN_ESCAPES = /* @__PURE__ */ (() => new RegExp(`(${ESCAPE.source})`))()

/** Changes the visible parts of a text only: upper-casing a colour's `m` would make it another command. */
export const mapVisible = (text: string, change: (part: string) => string): string =>
  text.includes('\x1b')
    ? text
        .split(BETWEEN_ESCAPES)
        .map((part, i) => (i % 2 ? part : change(part)))
        .join('')
    : change(text)
