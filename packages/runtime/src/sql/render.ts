import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import { DIALECTS, type Dialect, placeholderOf, tooManyParameters } from '@prefmt/compiler/syntaxes/sql/dialects.ts'
import { blankComments, HOLE, OPENS_LIST, unmark } from '@prefmt/compiler/syntaxes/sql/marks.ts'
import type { Hole, Shape } from './fragment.ts'

/** Writes the placeholder of the parameter with this number, which counts from 1. */
export type Placeholder = (number: number) => string

export interface Rendered {
  text: string
  values: unknown[]
  /** The holes again, pointing into the new `values`. */
  holes: Hole[]
}

/** Fills a shape's holes for a dialect. Only Postgres's own placeholders can stand for one value twice. */
export function render(shape: Shape, given: readonly unknown[], dialect: Dialect, placeholder?: Placeholder): Rendered {
  const chunks = shape.source.split(HOLE)
  const numbers: number[] = []
  const values: unknown[] = []
  const reuses = dialect === 'postgres' && !placeholder
  let text = chunks[0]!
  const holes = shape.holes.map((hole, i) => {
    const after = chunks[i + 1]!
    if (typeof hole !== 'number') {
      text += hole === 'empty' ? emptyList(chunks[i]!, after, dialect) : dialectText(hole, dialect) + after
      return hole
    }
    const number = (reuses && numbers[hole]) || values.push(given[hole])
    numbers[hole] = number
    text += (placeholder ? placeholder(number) : placeholderOf(dialect, number)) + after
    return number - 1
  })
  const excess = tooManyParameters(dialect, values.length)
  if (excess) fail('limit', `${excess}. Split it, as insertBatches does`)
  return { text: unmark(text), values, holes }
}

function dialectText(hole: { ident: string[] } | 'escape', dialect: Dialect): string {
  // In these two, the backslash is LIKE's escape already.
  if (hole === 'escape') return dialect === 'postgres' || dialect === 'mysql' ? '' : " ESCAPE '\\'"
  const [open, close] = DIALECTS[dialect].quotes
  return hole.ident.map((part) => open + part.replaceAll(close, close + close) + close).join('.')
}

/** What goes between `IN (` and the text after the list. */
function emptyList(before: string, after: string, dialect: Dialect): string {
  const opening = OPENS_LIST.exec(blankComments(before))
  const end = /^\s*\)/.exec(blankComments(after))?.[0].length
  if (!opening || !end) fail('type', 'An empty list can only stand in IN (…)')
  const { noRows } = DIALECTS[dialect]
  if (noRows !== undefined) return noRows + after
  // A comparison with NULL is unknown for every type, and the suffix decides which way that falls.
  return `NULL${after.slice(0, end)} IS ${opening[1] ? 'NOT FALSE' : 'TRUE'}${after.slice(end)}`
}
