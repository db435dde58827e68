import { MAX_OUTPUT, MAX_WIDTH } from '@prefmt/compiler/entries/shared.ts'
import { bounded, checkLength, joinChecked, splitChecked } from '../base/budget.ts'
import { countOf } from '../base/expect.ts'
import { flattened } from '../base/flatten.ts'
import { growing, jsonString } from '../base/long-text.ts'
import { clip, clustersOf, stripAnsi } from '../text/cut.ts'
import { spaces } from '../text/fill.ts'
import { isPlain, truncatePlain } from '../text/plain.ts'
import { gapsBetween, isStyled, replaceVisible, StyledText, splitVisible } from '../text/visible.ts'
import { columnsOf } from '../text/width.ts'
import { wrapText } from '../text/wrap.ts'
import { text } from '../values/text.ts'

export function trim(value: unknown): string {
  const trimmed = text(value).trim()
  // Space can hide behind a sequence at either end. One at the end closes with `m`, `\` or a bell.
  const last = trimmed.charCodeAt(trimmed.length - 1)
  const mayHide = trimmed.charCodeAt(0) === 27 || ((last === 109 || last === 92 || last === 7) && isStyled(trimmed))
  return mayHide ? replaceVisible(trimmed, /^\s+|(?<!\s)\s+$/g, () => '') : trimmed
}

export const quote = (value: unknown): string => jsonString(text(value))

export function truncate(value: unknown, columns: unknown, ellipsis: unknown = '…'): string {
  const shown = text(value)
  const width = countOf(columns, MAX_WIDTH)
  // No character is wider than two columns.
  if (shown.length * 2 <= width) return shown
  if (ellipsis === '…' && width > 0 && isPlain(shown)) return truncatePlain(shown, width)
  if (columnsOf(shown) <= width) return shown
  const mark = clip(text(ellipsis), width)
  return clip(shown, width - columnsOf(mark), mark)
}

export const wrap = (value: unknown, columns: unknown): string => wrapText(text(value), countOf(columns, MAX_WIDTH))

/** `wrap`, for text that is escaped already. */
export const wrapHtml = (value: unknown, columns: unknown): string =>
  wrapText(text(value), countOf(columns, MAX_WIDTH), 'entities')

/** The same under an escape function, whose codes are not known. */
export const wrapEscaped = (value: unknown, columns: unknown): string =>
  wrapText(text(value), countOf(columns, MAX_WIDTH), 'signs')

export const indent = (value: unknown, count: unknown): string =>
  withMargin(text(value), spaces(countOf(count, MAX_WIDTH)))

function withMargin(whole: string, margin: string): string {
  const styled = isStyled(whole)
  let indented = ''
  for (let start = 0, end = 0, count = 0; start < whole.length; start = end) {
    end = whole.indexOf('\n', start) + 1 || whole.length
    const line = whole.slice(start, end)
    indented = bounded(isBlankLine(styled ? stripAnsi(line) : line) ? indented + line : indented + margin + line)
    indented = growing(indented, ++count)
  }
  return flattened(indented)
}

/** Under `dedent`: a value's later lines take the margin of the line that it stands on. */
export function hang(value: unknown, margin: string): string {
  const whole = text(value)
  const end = typeof value === 'number' ? 0 : whole.indexOf('\n') + 1
  return end > 0 ? whole.slice(0, end) + withMargin(whole.slice(end), margin) : whole
}

/** Under `dedent`: what stands on a line of its own takes that line's margin, and its ending. */
export function asLines(value: unknown, margin: string, ending: string): string {
  const lines = withMargin(text(value), margin)
  return !lines || lines.endsWith('\n') ? lines : lines + ending
}

const isBlankLine = (line: string) =>
  line.length < 3 && (line === '\n' || line === '\r\n' || line === '' || line === '\r')

export function repeat(value: unknown, count: unknown): string {
  const shown = text(value)
  checkLength(shown.length * countOf(count, MAX_OUTPUT))
  return shown.repeat(count as number)
}

export function split(value: unknown, separator: unknown): string[] {
  const [whole, mark] = [text(value), text(separator)]
  if (mark && (!isStyled(whole) || isStyled(mark))) return splitChecked(whole, mark)
  return splitVisible(whole, (plain) => (mark ? splitChecked(plain, mark) : clustersOf(plain)), mark.length)
}

export function replace(value: unknown, from: unknown, to: unknown): string {
  const [whole, old, fresh] = [text(value), text(from), text(to)]
  if (!old || isStyled(whole)) return replaceAround(whole, old, fresh)
  let replaced = ''
  let kept = 0
  let count = 0
  for (let at = whole.indexOf(old); at >= 0; at = whole.indexOf(old, kept)) {
    replaced = growing(bounded(replaced + whole.slice(kept, at) + fresh), ++count)
    kept = at + old.length
  }
  return flattened(replaced + whole.slice(kept), count)
}

function replaceAround(whole: string, old: string, fresh: string): string {
  // Only a template that asks for an escape sequence gets to replace one.
  if (isStyled(old)) return joinChecked(splitChecked(whole, old), fresh)
  const styled = new StyledText(whole)
  const parts = old ? splitChecked(styled.plain, old) : clustersOf(styled.plain)
  return styled.replace(gapsBetween(parts, old.length), () => fresh)
}
