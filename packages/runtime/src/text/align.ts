import { isNumeric } from '../values/conditions.ts'
import { text } from '../values/text.ts'
import { spaces, surround } from './fill.ts'
import { codePointsOf, columnsOf } from './width.ts'

export function alignRight(value: unknown, width: number): string {
  const shown = text(value)
  const gap = width - (typeof value === 'number' ? shown.length : columnsOf(shown))
  return gap > 0 ? spaces(gap) + shown : shown
}

/** `more` spaces follow, whatever the width. */
export function alignLeft(value: unknown, width: number, more = 0): string {
  const shown = text(value)
  const gap = width - (typeof value === 'number' ? shown.length : columnsOf(shown))
  return shown + spaces(gap > 0 ? gap + more : more)
}

/** With no alignment given, numbers go to the right and all else to the left. */
export const alignByType = (value: unknown, width: number): string =>
  typeof value !== 'string' && isNumeric(value) ? alignRight(value, width) : alignLeft(value, width)

/** The general pad: any fill, any side. */
export const pad = (shown: string, width: number, align: string, fill: string, codepoints?: boolean): string =>
  surround(shown, width - (codepoints ? codePointsOf(shown) : columnsOf(shown)), align, fill, codepoints)
