// The fragments that filters and conditions make. An undefined value passes through, to be listed among the missing.
import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import type { Dialect } from '@prefmt/compiler/syntaxes/sql/dialects.ts'
import { blankComments, HOLE, MARKS } from '@prefmt/compiler/syntaxes/sql/marks.ts'
import { expected } from '../base/expect.ts'
import { isNumber } from '../values/conditions.ts'
import { type Fragment, fragment, type Hole, isFragment, SHAPE } from './fragment.ts'

export const sqlIsNull = (value: unknown): boolean => value == null

export function sqlRaw(text: unknown): Fragment | undefined {
  if (text === undefined || isFragment(text)) return text
  if (typeof text !== 'string' && !isNumber(text)) expected('SQL text', text)
  return MARKS.test(String(text)) ? fail('type', 'raw SQL cannot hold this control character') : fragment(String(text))
}

/** A name, or the parts of a qualified one. A dot inside a part is just a character. */
export function sqlIdent(name: unknown): Fragment | undefined {
  if (name === undefined) return name
  const parts: unknown[] = Array.isArray(name) && name.length > 0 ? [...name] : [name]
  for (const part of parts) {
    if (typeof part !== 'string') expected('a name', part)
    if (!part || MARKS.test(part)) fail('type', 'a name cannot be empty or hold a control character')
  }
  return fragment(HOLE, [{ ident: parts as string[] }])
}

export function sqlOneOf(value: unknown, ...words: unknown[]): Fragment | undefined {
  return value === undefined || words.includes(value)
    ? sqlRaw(value)
    : fail('type', `expected one of ${words.join(', ')}`)
}

const isList = (value: unknown): value is Iterable<unknown> => Array.isArray(value) || value instanceof Set

const EMPTY_LIST = /* @__PURE__ */ fragment(HOLE, ['empty'])

/** A parameter for each item of a list. An item that is a list itself becomes a row in parentheses. */
export function sqlSpread(list: unknown): unknown {
  if (!isList(list)) return list
  const values: unknown[] = []
  const holes: Hole[] = []
  const add = (value: unknown) => {
    if (isFragment(value)) fail('type', 'a list cannot hold fragments; join them instead')
    holes.push(values.push(value) - 1)
    return HOLE
  }
  const items = Array.from(list, (item) => (Array.isArray(item) ? `(${Array.from(item, add).join(', ')})` : add(item)))
  return items.length > 0 ? fragment(items.join(', '), holes, values) : EMPTY_LIST
}

export const isBlank = (piece: Fragment): boolean => !blankComments(piece[SHAPE].source).trim()

/** What stands alone in `IN (…)`. */
export const sqlList = (value: unknown): unknown =>
  isFragment(value) && isBlank(value) ? EMPTY_LIST : sqlSpread(value)

const PATTERNS: Record<string, [string, string]> = { startsWith: ['', '%'], endsWith: ['%', ''], contains: ['%', '%'] }

/** `{&age >=}`, where `head` is `AND age`. */
export function sqlCondition(
  value: unknown,
  head: string,
  operator: string,
  dialect: Dialect,
  required: boolean,
): Fragment | undefined {
  if (value === undefined) return required ? undefined : fragment('')
  const negated = operator === '!=' || operator === '<>' || operator === 'notIn'
  if (value === null) return fragment(`${head} IS ${negated ? 'NOT ' : ''}NULL`)
  const pattern = PATTERNS[operator]
  if (pattern) {
    if (typeof value !== 'string' && !isNumber(value)) expected('a string', value)
    const escaped = String(value).replace(dialect === 'mssql' ? /[\\%_[]/g : /[\\%_]/g, '\\$&')
    return fragment(`${head} LIKE ${HOLE}${HOLE}`, [0, 'escape'], [pattern[0] + escaped + pattern[1]])
  }
  const inList = operator === 'in' || operator === 'notIn'
  const operand = inList ? sqlList(value) : value
  const { [SHAPE]: shape, values } = isFragment(operand) ? operand : fragment(HOLE, [0], [operand])
  const test = inList ? `${negated ? 'NOT ' : ''}IN (${shape.source})` : `${operator.toUpperCase()} ${shape.source}`
  return fragment(`${head} ${test}`, [...shape.holes], [...values])
}

/** `#where` and `#set`: the keyword and the body, less a leading AND or OR and a stray comma; or no keyword at all. */
export function sqlClause(body: string, keyword: string): string {
  const plain = blankComments(body)
  const lead = /^\s*(?:(?:and|or)(?![\w$])|,)?/i.exec(plain)![0].length
  const start = plain.length - plain.trimStart().length
  const end = plain.trimEnd().length
  const stop = Math.max(plain[end - 1] === ',' ? end - 1 : end, lead)
  const kept = (body.slice(0, start) + body.slice(lead, stop) + body.slice(Math.max(end, lead))).trim()
  // The spaces that were trimmed may have been all that kept the clause from its neighbour.
  const tail = /\s$/.test(body) ? ' ' : ''
  return (plain.slice(lead, stop).trim() ? `${keyword} ${kept}` : kept) + tail
}
