// Where a query's text calls for a list. It reads marked text, so it sees through blocks and nested fragments.

import type { Dialect } from './dialects.ts'
import { blankComments, HOLE } from './marks.ts'

/** A whole item of `IN (…)`, or the array in `ANY(…)` or `ALL(…)`. */
export type ListPlace = 'item' | 'array'

const MAY_HAVE_LIST = /\b(?:in|any|all|some)\s*\(/i
const TOKEN =
  /--[^\n]*|\/\*.*?\*\/|e'[^'\\]*(?:\\.[^'\\]*)*'|'[^']*'|"[^"]*"|`[^`]*`|(\$(?:[a-z_]\w*)?\$).*?\1|[\w$\x80-\uffff]+|\S/gis
const MYSQL_TOKEN =
  /(?:--(?=\s)|#)[^\n]*|\/\*.*?\*\/|'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"|`[^`]*`|[\w$\x80-\uffff]+|\S/gs

/** Raw text does not mark its comments. */
const isRawComment = (token: string) => /^(?:--|\/\*|#.)/.test(token) && !token.includes(HOLE)

/** The places among the holes of a text, by each hole's position. */
export function listPlacesIn(source: string, dialect: Dialect): Map<number, ListPlace> {
  const places = new Map<number, ListPlace>()
  const text = blankComments(source)
  if (!MAY_HAVE_LIST.test(text)) return places
  const tokens = text
    .toLowerCase()
    .match(dialect === 'mysql' ? MYSQL_TOKEN : TOKEN)!
    .filter((token) => !isRawComment(token))
  /** For each open bracket, whether it holds the items of an IN. */
  const open: boolean[] = []
  let position = 0
  for (const [i, token] of tokens.entries()) {
    const before = tokens[i - 1]
    if (token === HOLE) {
      const after = tokens[i + 1]
      const isWhole = (before === '(' || before === ',') && (after === ')' || after === ',')
      if (isWhole && open.at(-1)) places.set(position, 'item')
      else if (before === '(' && /^(?:any|all|some)$/.test(tokens[i - 2] ?? '')) places.set(position, 'array')
      position++
    } else if (token === '(' || token === '[') open.push(token === '(' && before === 'in')
    else if (token === ')' || token === ']') open.pop()
    else if (token === 'select' || token === 'values' || token === 'table') open.splice(-1, 1, false)
    // Raw text can open quotes around a hole.
    else if (token.includes(HOLE)) position += token.split(HOLE).length - 1
  }
  return places
}
