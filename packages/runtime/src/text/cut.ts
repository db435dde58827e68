import { text as textOf } from '../values/text.ts'
import { CLUSTER, clusterWidth, ESCAPE } from './width.ts'

/** The offset of the first grapheme that does not fit in `columns`, or the text's length. */
function fitting(text: string, columns: number): number {
  let width = 0
  for (let i = 0; i < text.length; i = CLUSTER.lastIndex) {
    CLUSTER.lastIndex = i
    width += clusterWidth(CLUSTER.exec(text)![0])
    if (width > columns) return i
  }
  return text.length
}

/** Cuts a text to a width. Escape sequences past the cut stay, so that no style is left on. */
export function clip(text: string, columns: number, mark = ''): string {
  const end = fitting(text, columns)
  return end === text.length ? text : text.slice(0, end) + mark + (text.slice(end).match(ESCAPE)?.join('') ?? '')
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
