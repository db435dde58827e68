// Lines numbers up on their decimal marks. Each gets spaces after it, and its column is then aligned to the right.

import { lazyPattern } from '@prefmt/compiler/entries/shared.ts'
import { checkLength } from '../base/budget.ts'
import { stripAnsi } from './cut.ts'
import { spaces } from './fill.ts'
import type { Cell, TableLayout } from './table.ts'

/** A digit that is no part of an entity, or a mark that starts a number. */
const numberStart = /* @__PURE__ */ lazyPattern('(?<!&#\\d?)\\p{Nd}|(?<![\\p{L}.,])[.,]\\p{Nd}', 'u')
/** The first character that is no digit, and no separator between two. */
const wholeEnd = /* @__PURE__ */ lazyPattern("(?![.,'’_\\u00a0\\u202f]\\p{Nd})\\P{Nd}|$", 'u')

/** The same as `tailOf` for a line that is all digits, with at most a minus and one mark. -1 for any other. */
function tailOfBareNumber(line: string, mark: string): number {
  const start = line[0] === '-' ? 1 : 0
  let point = line.length
  for (let i = start; i < line.length; i++) {
    const code = line.charCodeAt(i)
    if (code >= 48 && code <= 57) continue
    if (line[i] !== mark || i === start || point < i) return -1
    point = i
  }
  return line.length > start ? line.length - point : -1
}

/** The columns that follow the whole digits of a line's first number. Undefined if it has none. */
function tailOf(line: string, mark: string, measure: TableLayout['measure']): number | undefined {
  const bare = tailOfBareNumber(line, mark)
  if (bare >= 0) return bare
  const plain = stripAnsi(line)
  const start = plain.search(numberStart())
  if (start < 0) return undefined
  const rest = plain.slice(start)
  const point = rest.slice(0, rest.search(wholeEnd())).split(mark, 1)[0]!.length
  return measure(rest.slice(point))
}

/** Pads the lines in place. */
export function alignPoints(rows: Cell[][], { aligns, style, hasHeadings, measure }: TableLayout): void {
  const first = hasHeadings || style !== 'plain' ? 1 : 0
  let added = 0
  for (let column = 0; column < aligns.length; column++) {
    const mark = aligns[column]
    if (mark !== '.' && mark !== ',') continue
    const cells: Cell[] = []
    const tails: (number | undefined)[] = []
    let longest = 0
    for (let at = first; at < rows.length; at++) {
      const cell = rows[at]![column]
      if (!cell) continue
      cells.push(cell)
      for (const line of cell) {
        const tail = tailOf(line, mark, measure)
        tails.push(tail)
        longest = Math.max(longest, tail ?? 0)
      }
    }
    let next = 0
    for (const cell of cells)
      for (let i = 0; i < cell.length; i++) {
        const gap = longest - (tails[next++] ?? longest)
        checkLength((added += gap))
        cell[i] += spaces(gap)
      }
  }
}
