// Works out a sheet's separator and the place of its header from its first lines.

import type { SheetOptions } from './options.ts'
import { extentOf, isBlank, type Row, Rows } from './rows.ts'

export interface Layout {
  separator: string
  /** The line of the header, or of the first row if there is none. */
  firstLine: number
  /** Whether spaces stand round its cells, as in `a, b`. */
  isPadded: boolean
}

/** Where two fit as well, the one that is rarer in text wins. */
const SEPARATORS = ['\t', ';', ',', '|']

/** Excel's way to name the separator. */
const SEPARATOR_LINE = /^"?sep=([^"\n])"?[,;\t]*\n/i

export const afterLines = (text: string, count: number): string => text.split('\n').slice(count).join('\n')

export async function layoutOf(start: string, options: SheetOptions): Promise<Layout> {
  const named = SEPARATOR_LINE.exec(start)?.[1]
  const skip = options.skip ?? (named ? 1 : 0)
  const sample = afterLines(start, skip).split('\n', 100).join('\n')
  const rowsBy = (separator: string) => new Rows(separator, skip + 1).feed(sample, true)

  let separator = options.separator ?? named
  if (separator === undefined) {
    separator = options.usualSeparator
    let best = 0
    for (const candidate of SEPARATORS) {
      // Bars, and anything in a file of tabs, are likelier the text of one column than a table below a title.
      const isLikely = candidate === '\t' || (options.usualSeparator === ',' && candidate !== '|')
      const fit = fitOf(await rowsBy(candidate), isLikely)
      if (fit > best) [separator, best] = [candidate, fit]
    }
  }
  const rows = await rowsBy(separator)
  const mayHaveTitle = options.hasHeader && options.skip === undefined
  const first = (mayHaveTitle ? headerAmong(rows) : undefined) ?? rows.find(extentOf)
  const isPadded = !!first && first.cells.length > 1 && first.cells.slice(1).every((cell) => cell[0] === ' ')
  return { separator, firstLine: first?.line ?? skip + 1, isPadded }
}

/** How well a separator divides the rows: most of all, how many of them get the same count of cells. */
function fitOf(rows: Row[], mayHaveTitle: boolean): number {
  const widths = rows.filter(extentOf).map(({ cells }) => cells.length)
  const divided = widths.filter((width) => width > 1)
  const dividesFirst = widths[0]! > 1
  // In a sheet of one column, a sign in a few cells is only text.
  const isTableBelowTitle =
    mayHaveTitle && divided.length >= 2 && (widths.at(-1)! > 1 || divided.length * 2 >= widths.length)
  if (!dividesFirst && !isTableBelowTitle) return 0
  const counts = divided.map((width) => divided.filter((other) => other === width).length)
  const most = Math.max(...counts)
  const width = divided[counts.indexOf(most)]!
  return most + (dividesFirst ? 0.5 : 0) + (1 - 1 / width) / 2
}

/** Passes over titles, which fill one cell, and over narrow notes that an empty row sets apart from the table. */
function headerAmong(rows: Row[]): Row | undefined {
  const width = Math.max(...rows.map(extentOf))
  const isTitle = (row: Row) => extentOf(row) < width && row.cells.filter((cell) => !isBlank(cell)).length <= 1
  const firstWide = rows.findIndex((row) => extentOf(row) === width)
  const gap = rows.slice(0, firstWide).findLastIndex((row) => extentOf(row) === 0)
  const startsTable = gap >= 0 && rows.slice(gap + 1, firstWide).every(isTitle) && looksLikeHeader(rows[firstWide]!)
  return startsTable ? rows[firstWide] : rows.find((row) => extentOf(row) > 0 && !isTitle(row))
}

const looksLikeHeader = ({ cells }: Row) => cells.every((cell) => isBlank(cell) || /\p{L}|^\d{4}$/u.test(cell))
