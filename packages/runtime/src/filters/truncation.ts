// Cuts that keep the end of a text, as a path needs.

import { MAX_WIDTH } from '@prefmt/compiler/entries/shared.ts'
import { countOf } from '../base/expect.ts'
import { clip } from '../text/cut.ts'
import { isPlain } from '../text/plain.ts'
import { StyledText } from '../text/visible.ts'
import { clusterEnd, columnsOf, widthBetween } from '../text/width.ts'
import { text } from '../values/text.ts'

export const truncateStart = (value: unknown, columns: unknown, ellipsis: unknown = '…'): string =>
  withCut(text(value), countOf(columns, MAX_WIDTH), ellipsis, 0)

export const truncateMiddle = (value: unknown, columns: unknown, ellipsis: unknown = '…'): string =>
  withCut(text(value), countOf(columns, MAX_WIDTH), ellipsis, 0.5)

/** `share` is how much of the room goes to the start. The end gets all that is left. */
function withCut(shown: string, width: number, ellipsis: unknown, share: number): string {
  if (ellipsis === '…' && width > 0 && isPlain(shown)) {
    if (shown.length <= width) return shown
    const kept = Math.floor((width - 1) * share)
    return `${shown.slice(0, kept)}…${shown.slice(shown.length - (width - 1 - kept))}`
  }
  const whole = columnsOf(shown)
  if (whole <= width) return shown
  const mark = clip(text(ellipsis), width)
  const room = width - columnsOf(mark)
  const styled = new StyledText(shown)
  const { plain } = styled
  const start = clip(plain, Math.floor(room * share)).length
  let end = start
  for (let excess = whole - room; excess > 0 && end < plain.length; ) {
    const next = clusterEnd(plain, end)
    excess -= widthBetween(plain, end, next)
    end = next
  }
  return styled.replace([[start, end]], () => mark)
}
