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

/** The columns that follow the whole digits of a line's first number. Undefined if it has none. */
function tailOf(line: string, mark: string, measure: TableLayout['measure']): number | undefined {
  const plain = stripAnsi(line)
  const start = plain.search(numberStart())
  if (start < 0) return undefined
  const rest = plain.slice(start)
  const point = rest.slice(0, rest.search(wholeEnd())).split(mark, 1)[0]!.length
  return measure(rest.slice(point))
}

export function withPointsAligned(rows: Cell[][], { aligns, style, hasHeadings, measure }: TableLayout): Cell[][] {
  const first = hasHeadings || style !== 'plain' ? 1 : 0
  const longest: number[] = []
  const tails = rows.map((row, at) =>
    row.map((cell, i) => {
      const mark = aligns[i]
      if (at < first || (mark !== '.' && mark !== ',')) return undefined
      const sizes = cell.map((line) => tailOf(line, mark, measure))
      for (const size of sizes) longest[i] = Math.max(longest[i] ?? 0, size ?? 0)
      return sizes
    }),
  )
  let added = 0
  const padded = (line: string, column: number, tail = longest[column]!) => {
    checkLength((added += longest[column]! - tail))
    return line + spaces(longest[column]! - tail)
  }
  return rows.map((row, at) =>
    row.map((cell, i) => tails[at]![i]?.map((tail, line) => padded(cell[line]!, i, tail)) ?? cell),
  )
}
