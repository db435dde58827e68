import { fail } from '@prefmt/compiler/entries/shared.ts'
import {
  blankComments,
  DIALECTS,
  type Dialect,
  HOLE,
  type Hole,
  OPENS_LIST,
  placeholderOf,
  setApart,
  tooManyParameters,
  unmark,
} from '@prefmt/compiler/entries/syntaxes.ts'
import type { Shape } from './fragment.ts'
import { type ListSlot, listSlotsOf, withoutEmptyItems } from './lists.ts'

/** Writes the placeholder of the parameter with this number, which counts from 1. */
export type Placeholder = (number: number) => string

/** A shape in one dialect. It serves any values. */
export interface Layout {
  text: string
  /** Its holes point into the picked values. */
  shape: Shape
  /** The index of each parameter's value, unless they are all in order. */
  picks: number[] | undefined
  placeholder: Placeholder | undefined
  lists: ListSlot[] | undefined
}

/** Fills the holes of a shape that has `count` values. Only Postgres's own placeholders can stand for one value twice. */
export function layoutOf(written: Shape, dialect: Dialect, count: number, placeholder?: Placeholder): Layout {
  const shape = withoutEmptyItems(written, dialect)
  const chunks = shape.source.split(HOLE)
  const numbers: number[] = []
  const picks: number[] = []
  const reuses = dialect === 'postgres' && !placeholder
  let text = chunks[0]!
  const holes = shape.holes.map((hole, i) => {
    const after = chunks[i + 1]!
    if (typeof hole !== 'number') {
      if (hole === 'set') text += setKeyword(text) + after
      else text += hole === 'empty' ? emptyList(chunks, i, dialect) : dialectText(hole, dialect) + after
      return hole
    }
    const number = (reuses && numbers[hole]) || picks.push(hole)
    numbers[hole] = number
    text += setApart(chunks[i]!, placeholder ? placeholder(number) : placeholderOf(dialect, number), after) + after
    return number - 1
  })
  const excess = tooManyParameters(dialect, picks.length)
  if (excess) fail('limit', `${excess}. Split it, as insertBatches does`)
  const filled: Shape = { source: shape.source, holes, dialect, name: shape.name }
  return {
    text: unmark(text),
    shape: filled,
    picks: picks.length === count && picks.every((pick, i) => pick === i) ? undefined : picks,
    placeholder,
    lists: listSlotsOf(filled, dialect),
  }
}

/** Assignments can follow the template's own SET, other assignments, or MySQL's ON DUPLICATE KEY UPDATE. */
function setKeyword(before: string): string {
  if (/(?:(?<![\w$])(?:set|key\s+update)|,)$/i.test(blankComments(before).trimEnd())) return ''
  return /\S$/.test(before) ? ' SET ' : 'SET '
}

function dialectText(hole: Exclude<Hole, number | 'empty' | 'set'>, dialect: Dialect): string {
  // In these two, the backslash is LIKE's escape already.
  if (hole === 'escape') return dialect === 'postgres' || dialect === 'mysql' ? '' : " ESCAPE '\\'"
  if ('others' in hole) return dialect === 'postgres' ? hole.postgres : hole.others
  const [open, close] = DIALECTS[dialect].quotes
  return hole.ident.map((part) => open + part.replaceAll(close, close + close) + close).join('.')
}

/** What goes between `IN (` and the text after the list, which is the hole at `index`. */
function emptyList(chunks: string[], index: number, dialect: Dialect): string {
  const [before, after] = [blankComments(chunks[index]!), chunks[index + 1]!]
  const opening = OPENS_LIST.exec(before)
  const end = /^\s*\)/.exec(blankComments(after))?.[0].length
  if (!opening || !end) fail('type', 'An empty list can only stand in IN (…)')
  const { noRows } = DIALECTS[dialect]
  // A comparison with NULL is unknown for every type, and the suffix decides which way that falls.
  if (noRows === undefined)
    return `NULL${after.slice(0, end)} IS ${opening[1] ? 'NOT FALSE' : 'TRUE'}${after.slice(end)}`
  const operand = before.slice(0, opening.index).trimEnd()
  const columns = operand.endsWith(')') ? rowSize(blankComments(chunks.slice(0, index).join('?')) + '?' + operand) : 1
  return noRows.replace('NULL', Array(columns).fill('NULL').join(', ')) + after
}

/** What can come before a row's parenthesis. After any other word, the parenthesis is a function's. */
const BEFORE_ROW = /^(?:\W|where|and|x?or|not|on|having|case|when|then|else|select|by|row)?$/i

/** The count of columns in the parentheses that end this text. */
function rowSize(text: string): number {
  const tokens = text.match(/'(?:[^'\\]|\\.)*'|"[^"]*"|`[^`]*`|[\w$]+|\S/gs)!
  let [columns, depth] = [1, 0]
  do {
    const token = tokens.pop()
    if (token === ')' || token === '(') depth += token === ')' ? 1 : -1
    else if (depth === 1 && token === ',') columns++
    else if (depth === 1 && token?.toLowerCase() === 'from') columns = 1
  } while (depth > 0 && tokens.length > 0)
  return BEFORE_ROW.test(tokens.pop() ?? '') ? columns : 1
}
