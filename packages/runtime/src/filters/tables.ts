// In the text of a `#table`, a tab ends a cell and a line feed ends a row. Values have neither by then.

import { ALIGNMENTS, fail, MAX_CELLS, MAX_WIDTH, TABLE_STYLES } from '@prefmt/compiler/entries/shared.ts'
import { bounded, splitChecked } from '../base/budget.ts'
import { countOf, expected, isIterable, oneOf } from '../base/expect.ts'
import { inSlices, replaceAll } from '../base/long-text.ts'
import { hasControls } from '../styles/keep-style.ts'
import { stripAnsi } from '../text/cut.ts'
import { listOf } from '../text/items.ts'
import { Pen } from '../text/pen.ts'
import type { Cell, TableLayout } from '../text/table.ts'
import { layOutTable } from '../text/table.ts'
import { isStyled } from '../text/visible.ts'
import { columnsOf } from '../text/width.ts'
import { keysOf } from '../values/collections.ts'
import { temporalKind } from '../values/foreign.ts'
import { isAnyNumber, kindOf } from '../values/kinds.ts'
import { FORMAT, text } from '../values/text.ts'
import { html } from './escapes.ts'
import { recordsOf } from './records.ts'

/** Stands for a value's line break, which continues inside the cell. */
const LINE_IN_CELL = '\v'

/** A value's text inside a table. Styles that it leaves on are closed. */
export function cell(value: unknown): string {
  const shown = text(value)
  if (typeof value === 'number' || !hasControls(shown)) return shown
  const pen = new Pen()
  pen.follow(shown)
  return replaceAll(shown, /\r\n?|[\n\t]/g, (found) => (found === '\t' ? ' ' : LINE_IN_CELL)) + pen.close
}

/** The same for a filter's argument, which may be a count. */
export const cellIfText = (value: unknown): unknown => (typeof value === 'string' ? cell(value) : value)

/** With a pen, the styles that are in force open at the start of each line and close at its end. */
function linesOf(content: string, pen: Pen | undefined): Cell {
  const lines = content.includes(LINE_IN_CELL) ? splitChecked(content, LINE_IN_CELL) : [content]
  if (!pen) return lines
  return lines.map((line) => {
    const { open } = pen
    pen.follow(line)
    return stripAnsi(line) && open + line + pen.close
  })
}

const checkCells = (count: number) => count > MAX_CELLS && fail('limit', `a table may have ${MAX_CELLS} cells`)

function layoutOf(
  aligns: unknown = '',
  style: unknown = 'plain',
  mostWidth?: unknown,
  measure = columnsOf,
): TableLayout {
  if (typeof aligns !== 'string' || !ALIGNMENTS.test(aligns))
    fail('type', 'expected one of <, > and ^ for each column, or a decimal mark')
  return {
    aligns,
    style: typeof style === 'number' ? 'plain' : oneOf(style, TABLE_STYLES),
    gap: typeof style === 'number' ? countOf(style, MAX_WIDTH) : 2,
    mostWidth: mostWidth === undefined ? Infinity : countOf(mostWidth, MAX_WIDTH),
    measure,
  }
}

const columnsOfHtml = (line: string) => columnsOf(replaceAll(line, /&(?:amp|lt|gt|quot|#39);/g, () => '&'))

/** `{#table}`. `isHtml` says that the values are escaped already. */
export function tabulate(
  body: unknown,
  isHtml: boolean,
  aligns?: unknown,
  style?: unknown,
  mostWidth?: unknown,
): string {
  const layout = layoutOf(aligns, style, mostWidth, isHtml ? columnsOfHtml : columnsOf)
  const whole = text(body)
  const pen = isStyled(whole) ? new Pen() : undefined
  const ending = whole.includes('\r\n') ? '\r\n' : '\n'
  const lines = whole.split(ending === '\n' ? ending : /\r?\n/, MAX_CELLS + 1)
  const endsInBreak = !stripAnsi(lines.at(-1))
  if (endsInBreak) lines.pop()
  let count = 0
  const isFlat = !pen && !whole.includes(LINE_IN_CELL)
  const rows = lines.map((line) => {
    const row: Cell[] = []
    // For a short line, `split` takes longer to start than this takes to finish.
    for (let start = 0, end = 0; end >= 0; start = end + 1) {
      end = line.indexOf('\t', start)
      const content = end < 0 ? line.slice(start) : line.slice(start, end)
      checkCells(++count)
      row.push(isFlat ? [content] : linesOf(content, pen))
    }
    return row
  })
  return rows.length > 0 ? bounded(layOutTable(rows, layout).join(ending) + (endsInBreak ? ending : '')) : ''
}

const isRecord = (row: unknown): row is object =>
  row instanceof Map || (typeof row === 'object' && kindOf(row) === 'other' && !(FORMAT in row!) && !temporalKind(row))

/** The keys of all records, in the order in which they first appear. */
function headingsOf(items: unknown[]): unknown[] {
  const keys = new Set<unknown>()
  for (const item of items) if (isRecord(item)) for (const key of keysOf(item)!) keys.add(key)
  return [...keys]
}

function valuesOf(item: unknown, headings: unknown[]): unknown[] {
  if (item instanceof Map) return headings.map((key) => item.get(key))
  if (!isRecord(item)) return isIterable(item) ? listOf(item) : [item]
  return headings.map((key) =>
    Object.hasOwn(item, key as string) ? (item as Record<string, unknown>)[key as string] : undefined,
  )
}

/** Digits after a leading zero are a code, such as the postcode 00501. */
const isQuantity = (value: unknown) => isAnyNumber(value) && !(typeof value === 'string' && /^0\d/.test(value))

/** `{rows|table}` */
export const table = (value: unknown, aligns?: unknown, style?: unknown, mostWidth?: unknown): string =>
  tableOf(value, layoutOf(aligns, style, mostWidth))

const withBreaks = (shown: string) => shown.replaceAll(LINE_IN_CELL, '<br>')

/** The same, escaped for HTML but for its own `<br>`. No line of a cell holds what stands for that until the end. */
export function tableHtml(value: unknown, aligns?: unknown, style?: unknown, mostWidth?: unknown): string {
  const layout = layoutOf(aligns, style, mostWidth, (line) => columnsOf(inSlices(line, withBreaks)))
  return inSlices(tableOf(value, { ...layout, lineBreak: LINE_IN_CELL }), (slice) => withBreaks(html(slice)))
}

function tableOf(value: unknown, layout: TableLayout): string {
  const items = typeof value === 'string' ? expected('a list of rows', value) : recordsOf(value)
  const headings = headingsOf(items)
  checkCells(items.length * headings.length)
  const rows = Array.from(items, (item) => valuesOf(item, headings))
  if (headings.length > 0) rows.unshift(headings)
  layout.hasHeadings = headings.length > 0
  /** For each column, whether it has only numbers. The first row may be a heading. */
  const numeric: boolean[] = []
  let count = 0
  const cells = rows.map((row, at) => {
    checkCells((count += row.length))
    return Array.from(row, (item, i) => {
      if (item == null || item === '') return ['']
      if (at > 0 || typeof item !== 'string') numeric[i] = (numeric[i] ?? true) && isQuantity(item)
      const content = cell(item)
      return linesOf(content, isStyled(content) ? new Pen() : undefined)
    })
  })
  layout.aligns += Array.from(numeric, (isRight) => (isRight ? '>' : '<'))
    .join('')
    .slice(layout.aligns.length)
  return bounded(layOutTable(cells, layout).join('\n'))
}
