// Lays rows of cells out in columns.

import { lazyPattern, type TABLE_STYLES } from '@prefmt/compiler/entries/shared.ts'
import { checkLength } from '../base/budget.ts'
import { replaceAll } from '../base/long-text.ts'
import { isDecimalText } from '../values/kinds.ts'
import { stripAnsi } from './cut.ts'
import { spaces, surround } from './fill.ts'
import { alignPoints } from './table-points.ts'
import { isStyled, replaceVisible } from './visible.ts'
import { wrapText } from './wrap.ts'

/** A cell's lines. Each opens and closes its own styles. */
export type Cell = string[]

export interface TableLayout {
  /** `<`, `>`, `^` or a decimal mark for each column. The rest are aligned to the left. */
  aligns: string
  style: (typeof TABLE_STYLES)[number]
  /** The spaces between the columns of a plain table. */
  gap: number
  /** Whether a plain table's first row is known to be its header. */
  hasHeadings?: boolean
  mostWidth: number
  measure(line: string): number
  /** What joins the lines of a Markdown cell, if not `<br>`. */
  lineBreak?: string
}

export function layOutTable(cells: Cell[][], layout: TableLayout): string[] {
  const { style, measure } = layout
  const aligns = layout.aligns.replace(/[.,]/g, '>')
  let rows = style === 'markdown' ? cells.map((row) => row.map((cell) => markdownCell(cell, layout.lineBreak))) : cells
  if (aligns !== layout.aligns) alignPoints(rows, layout)
  let widths = widthsOf(rows, measure)
  const frame = style === 'plain' ? layout.gap * (widths.length - 1) : 3 * widths.length + 1
  if (style === 'markdown') widths = widths.map((width) => Math.max(width, 3))
  else if (total(widths) + frame > layout.mostWidth) {
    const limits = narrowed(
      widths,
      widthsOf(rows, (line) => leastWidth(line, measure)),
      layout.mostWidth - frame,
    )
    rows = rows.map((row) =>
      row.map((cell, i) =>
        limits[i]! < widths[i]! ? cell.flatMap((line) => wrapText(line, limits[i]!).split('\n')) : cell,
      ),
    )
    widths = widthsOf(rows, measure)
  }
  checkLength(total(rows.map(heightOf)) * (total(widths) + frame))

  const [left, between, right] =
    style === 'plain' ? ['', spaces(layout.gap), ''] : style === 'box' ? ['│ ', ' │ ', ' │'] : ['| ', ' | ', ' |']
  const lines: string[] = []
  for (const row of rows) {
    for (let at = 0, height = heightOf(row); at < height; at++) {
      let count = widths.length
      // Nothing but spaces would follow the last text of a plain line.
      while (!right && count > 0 && !row[count - 1]?.[at]) count--
      let line = left
      for (let i = 0; i < count; i++) {
        const shown = row[i]?.[at] ?? ''
        const align = aligns[i] ?? '<'
        const gap = !right && i === count - 1 && align === '<' ? 0 : widths[i]! - measure(shown)
        line = (i > 0 ? line + between : line) + surround(shown, gap, align, ' ')
      }
      lines.push(right ? line + right : mayEndInSpace(row[count - 1]?.[at], aligns[count - 1]) ? trimLine(line) : line)
    }
  }
  if (style === 'plain' || rows.length === 0) return lines
  const [header, body] = [lines.slice(0, heightOf(rows[0]!)), lines.slice(heightOf(rows[0]!))]
  if (style === 'markdown')
    return header.concat(left + widths.map((width, i) => markdownRule(width, aligns[i])).join(between) + right, body)
  const rule = (ends: string) => ends[0] + widths.map((width) => '─'.repeat(width + 2)).join(ends[1]) + ends[2]
  return [rule('┌┬┐')].concat(header, body.length > 0 ? rule('├┼┤') : [], body, rule('└┴┘'))
}

const total = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0)
const heightOf = (row: Cell[]) => row.reduce((height, cell) => Math.max(height, cell.length), 1)

const mayEndInSpace = (last = '', align = '<') => align === '^' || last.endsWith(' ') || isStyled(last)

function trimLine(line: string): string {
  if (isStyled(line)) return replaceVisible(line, /(?<! ) +$/g, () => '')
  let end = line.length
  while (line[end - 1] === ' ') end--
  return line.slice(0, end)
}

function widthsOf(rows: Cell[][], measure: TableLayout['measure']): number[] {
  const widths: number[] = []
  for (const row of rows) {
    for (let i = 0; i < row.length; i++) for (const line of row[i]!) widths[i] = Math.max(widths[i] ?? 0, measure(line))
  }
  return widths
}

/** A number as a spec or a locale writes it, such as `-$1,200.50`. */
const writtenNumber = /* @__PURE__ */ lazyPattern('^[^\\p{L}\\d ]*\\d[^\\p{L} ]*$', 'u')

/** A number needs all its width. Other text can wrap down to one letter, which may be a wide one. */
function leastWidth(line: string, measure: TableLayout['measure']): number {
  const plain = stripAnsi(line).trimEnd()
  const most = writtenNumber().test(plain) || isDecimalText(plain) ? Infinity : /[\u1100-\uffff]/.test(plain) ? 2 : 1
  return Math.min(measure(line), most)
}

/** No column gets less than its least width while another has more than its own. */
function narrowed(widths: number[], least: number[], room: number): number[] {
  if (total(least) >= room) return shared(least, room)
  const widthsAt = (level: number) => widths.map((width, i) => Math.max(Math.min(width, level), least[i]!))
  let [level, tooHigh] = [0, room + 1]
  while (tooHigh - level > 1) {
    const middle = (level + tooHigh) >> 1
    if (total(widthsAt(middle)) > room) tooHigh = middle
    else level = middle
  }
  // The columns that stand above that level keep their least width, and the others share the rest.
  const kept = least.map((width) => (width > level ? width : 0))
  const others = widths.map((width, i) => (kept[i] ? 0 : width))
  return shared(others, room - total(kept)).map((limit, i) => kept[i] || limit)
}

/** The narrow columns keep their widths, and the wide ones share the room that is left. */
function shared(widths: number[], room: number): number[] {
  const limits = [...widths]
  let left = room
  for (const [done, column] of [...widths.keys()].sort((a, b) => widths[a]! - widths[b]!).entries()) {
    limits[column] = Math.min(widths[column]!, Math.max(Math.floor(left / (widths.length - done)), 1))
    left -= limits[column]
  }
  return limits
}

/** A row of Markdown is one line. Backslashes before a `|` are doubled, or they would undo its escape. */
const markdownCell = (cell: Cell, lineBreak = '<br>'): Cell => [
  replaceAll(cell.join(lineBreak), /(?<!\\)\\*\|/g, (found) => `${found.slice(0, -1)}\\${found}`),
]

const markdownRule = (width: number, align = '<') =>
  (align === '^' ? ':' : '-') + '-'.repeat(width - 2) + (align === '<' ? '-' : ':')
