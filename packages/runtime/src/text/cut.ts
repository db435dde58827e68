import { checkParts, splitChecked } from '../base/budget.ts'
import { replaceAll, SHORT } from '../base/long-text.ts'
import { text as textOf } from '../values/text.ts'
import { isPlain } from './plain.ts'
import { clusterEnd, ESCAPE, widthBetween } from './width.ts'

/** The offset of the first grapheme that does not fit in `columns`, or the text's length. */
function fitting(text: string, columns: number): number {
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
  if (isSimple(text)) return splitChecked(text, '')
  const clusters: string[] = []
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = clusterEnd(text, start)
    checkParts(clusters.push(text.slice(start, end)))
  }
  return clusters
}

export function countClusters(text: string): number {
  let count = 0
  for (let at = 0; at < text.length; at = clusterEnd(text, at)) count++
  return count
}

/** The offset after so many graphemes, or the text's length. */
export function afterClusters(text: string, count: number): number {
  let at = 0
  for (let left = count; left > 0 && at < text.length; left--) at = clusterEnd(text, at)
  return at
}

export function clipCodePoints(text: string, count = Infinity): string {
  let end = 0
  for (let left = count; left > 0 && end < text.length; left--) end += text.codePointAt(end)! > 0xffff ? 2 : 1
  return text.slice(0, end)
}

/** Whether each unit of a text is a grapheme: it has no controls, and only Latin letters, dashes and quotes. */
export function isSimple(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code < 32 || (code >= 0x300 && (code < 0x2010 || code > 0x2027)) || code === 0x9b) return false
  }
  return true
}

const hasEscapesFrom = (text: string, from: number) => text.includes('\x1b', from) || text.includes('\x9b', from)

/** Cuts a text to a width. Where a style may be on, the escape sequences past the cut stay, so that it is not left on. */
export function clip(text: string, columns = Infinity, mark = ''): string {
  if (isPlain(text, mark ? undefined : columns + 1)) return text.length > columns ? text.slice(0, columns) + mark : text
  const end = fitting(text, columns)
  if (end === text.length) return text
  const kept = text.slice(0, end) + mark
  return hasEscapesFrom(text, end) ? kept + (text.slice(end).match(ESCAPE)?.join('') ?? '') : kept
}

/**
 * A text without its colours, links and other escape sequences.
 * @example
 * stripAnsi('\x1b[31mred\x1b[39m') // 'red'
 */
export function stripAnsi(text: unknown): string {
  const styled = textOf(text)
  return styled.length > SHORT ? replaceAll(styled, ESCAPE, () => '') : styled.replace(ESCAPE, '')
}
