import { bounded } from '../base/budget.ts'
import { flattened } from '../base/flatten.ts'
import { growing } from '../base/long-text.ts'
import { Pen } from './pen.ts'
import { isStyled } from './visible.ts'
import { clusterEnd, ESCAPE, widthBetween } from './width.ts'

export const TAB_STOP = 8
const TAB = 9
const LINE_FEED = 10
const RETURN = 13
const ESC = 27
const SPACE = 32

const isBreak = (code: number) => code === LINE_FEED || code === RETURN
const isGap = (code: number) => code === SPACE || code === TAB

/** The offset after the escape sequences at `from`, if the gap goes on there. */
function nextInGap(text: string, from: number): number {
  let end = from
  while (text.charCodeAt(end) === ESC) end = clusterEnd(text, end)
  return isGap(text.charCodeAt(end)) ? end : from
}

/**
 * Breaks lines at spaces and tabs, and a word that is longer than a line between graphemes. Styles and links close
 * before each new break, and open again after it. Escaped text `keeps` its entities whole, or each word with a sign in it.
 */
export function wrapText(text: string, width: number, keeps?: 'entities' | 'signs'): string {
  const pen = isStyled(text) ? new Pen() : undefined
  let wrapped = ''
  /** The offset up to which the text has gone into `wrapped`. */
  let copied = 0
  let used = 0
  let cuts = 0

  function cut(from: number, to: number, breaks: boolean): void {
    // A gap can have sequences between its spaces.
    const kept = text.slice(copied, from) + ((pen && text.slice(from, to).match(ESCAPE)?.join('')) ?? '')
    pen?.follow(kept)
    wrapped = bounded(wrapped + kept + (!breaks ? '' : pen ? `${pen.close}\n${pen.open}` : '\n'))
    wrapped = growing(wrapped, ++cuts)
    copied = to
  }

  for (let at = 0; at < text.length; ) {
    if (isBreak(text.charCodeAt(at))) {
      at++
      used = 0
      continue
    }
    const gapStart = at
    let column = used
    for (; at < text.length && isGap(text.charCodeAt(at)); at = pen ? nextInGap(text, at + 1) : at + 1) {
      column += text.charCodeAt(at) === TAB ? TAB_STOP - (column % TAB_STOP) : 1
    }
    const wordStart = at
    let size = 0
    for (let end = at; at < text.length && !isGap(text.charCodeAt(at)) && !isBreak(text.charCodeAt(at)); at = end) {
      end = clusterEnd(text, at)
      size += widthBetween(text, at, end)
    }
    if (column + size <= width) {
      used = column + size
      continue
    }
    // A word of escape sequences alone gets no line of its own.
    cut(gapStart, wordStart, used > 0 && size > 0)
    if (size <= width) {
      used = size || used
      continue
    }
    if (keeps === 'signs' && /[!-/:-@[-`{-~]/.test(text.slice(wordStart, at))) {
      used = size
      continue
    }
    used = 0
    for (let start = wordStart, end = 0; start < at; start = end) {
      end = clusterEnd(text, start)
      const step = widthBetween(text, start, end)
      const breaks =
        used > 0 &&
        used + step > width &&
        text.charCodeAt(start) !== ESC &&
        !(keeps === 'entities' && /&[#\w]*$/.test(text.slice(Math.max(start - 6, 0), start)))
      if (breaks) cut(start, start, true)
      used = breaks ? step : used + step
    }
  }
  return flattened(wrapped + text.slice(copied))
}
