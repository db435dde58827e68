// `{&age >=}` and its kin, written out as the `if` blocks that they stand for.

import type { Expression, Node, Variable } from '../../tree/ast.ts'
import { call, field, literal, NAMES, STATE } from '../../tree/build.ts'
import type { Parser } from '../native/parser.ts'
import { parsePath } from '../native/values.ts'
import type { Dialect } from './dialects.ts'
import { COMMA } from './drafting.ts'
import { HOLE, type Hole } from './marks.ts'

const COLUMN = /[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*(?![\p{L}\p{N}_$.[{-])/uy
const OPERATOR = /!=|<>|[<>]=?|=|(?:i?like|in|notIn|startsWith|endsWith|contains)\b/y
const WILDCARDS: Record<string, [before: string, after: string]> = {
  startsWith: ['', '%'],
  endsWith: ['%', ''],
  contains: ['%', '%'],
}
const HINT = 'A condition looks like {&age >=}, {&b.owner = :owner} or {|title contains required}'

interface Condition {
  joiner: 'AND' | 'OR'
  column: string
  operator: string
  /** Holds the value. */
  variable: Variable
  start: number
  end: number
}

/** Where a condition stands. In a template that is included, only a call can tell which clause is open. */
export type Position = 'test' | 'assignment' | 'unknown'

/** Reads a condition, from just after its opening brace at `start`. */
export function parseCondition(parser: Parser, dialect: Dialect, position: Position, start: number): Node {
  const { reader } = parser
  const joiner = reader.text[reader.position++] === '&' ? 'AND' : 'OR'
  if (!reader.looksAt(COLUMN)) reader.unexpected('the name of a column', HINT)
  reader.countParts(2)
  const readPath = (): [Expression, string] => {
    const from = reader.position
    return [parsePath(parser) ?? reader.unexpected('a name', HINT), reader.text.slice(from, reader.position)]
  }
  const [ownValue, column] = readPath()
  reader.skipSpace()
  const operator = reader.match(OPERATOR) ?? '='
  const [value, name] = reader.match(/\s*:/y) ? readPath() : [ownValue, column]
  reader.skipSpace()
  const required = reader.eat('required')
  reader.expect('}', HINT)

  const variable: Variable = { type: 'Variable', name }
  const condition: Condition = { joiner, column, operator, variable, start, end: reader.position }
  const assigns = joiner === 'AND' && operator === '='
  if (position === 'assignment' && !assigns) {
    reader.fail('syntax', 'Inside #set this must be an assignment', start, `Write {&${column}} or {&${column} = :name}`)
  }
  if (
    position === 'test' &&
    followsAssignments(reader.text.slice(Math.max(start - 2000, reader.source.start ?? 0), start))
  ) {
    reader.fail(
      'syntax',
      'This condition would become a part of the last assignment',
      start,
      'Put it inside {#where} or {#set}',
    )
  }
  const gap = /\S/.test(reader.text[start - 1] ?? '') ? ' ' : ''
  const assignment = [COMMA, text(`${column} = `, condition), bound(condition)]
  let body = position === 'assignment' ? assignment : [testOf(condition, gap, dialect)]
  if (position === 'unknown') body = [either(call('sqlAssigns', STATE, literal(assigns)), assignment, body, condition)]
  const left = call('sqlIsPresent', { type: 'Assignment', variable, value: { type: 'Optional', value } })
  const isPresent: Expression =
    rootOf(value) === NAMES ? { type: 'Operation', operator: '||', left, right: call('sqlCheckAbsence', NAMES) } : left
  // To bind an absent value is to have it listed among the missing.
  return either(isPresent, body, required ? [bound(condition)] : [], condition)
}

const rootOf = (value: Expression): Expression => (value.type === 'Member' ? rootOf(value.object) : value)

/** Whether a text ends in the SET clause of an UPDATE, outside parentheses and CASE. */
function followsAssignments(before: string): boolean {
  const clause = /\bupdate\b[\s\S]*?(?<![:@."`])\bset\b(?!\s*[="`])([\s\S]*)$/i.exec(before)?.[1]
  if (
    clause === undefined ||
    /\b(?:where|from|when|on|having|returning|include|define)\b|[;\ufffc]|\|raw/i.test(clause)
  )
    return false
  return clause.split('(').length === clause.split(')').length
}

function testOf(condition: Condition, gap: string, dialect: Dialect): Node {
  const { joiner, column, operator, variable } = condition
  const not = operator === '!=' || operator === '<>' || operator === 'notIn' ? 'NOT ' : ''
  const whenNull = [text(`${gap}${joiner} ${column} IS ${not}NULL`, condition)]
  const comparison = comparisonOf(condition, not, dialect).map((part) =>
    typeof part === 'string' ? text(part, condition) : part,
  )
  return either(call('sqlIsNull', variable), whenNull, [text(`${gap}${joiner} `, condition), ...comparison], condition)
}

function comparisonOf(condition: Condition, not: string, dialect: Dialect): (string | Node)[] {
  const { column, operator, variable } = condition
  const byDialect = (hole: Hole) => bound(condition, call('sqlConstant', literal({ source: HOLE, holes: [hole] })))
  if (operator === 'in' || operator === 'notIn') return [`${column} ${not}IN (`, bound(condition), ')']
  if (operator === 'ilike') {
    const head = byDialect({ postgres: `${column} ILIKE `, others: `LOWER(${column}) LIKE LOWER(` })
    return [head, bound(condition), byDialect({ postgres: '', others: ')' })]
  }
  const wildcards = WILDCARDS[operator]
  if (!wildcards) return [`${column} ${operator.toUpperCase()} `, bound(condition)]
  const pattern = call('sqlPattern', variable, literal(wildcards[0]), literal(wildcards[1]), literal(dialect))
  return [`${column} LIKE `, bound(condition, pattern), byDialect('escape')]
}

const text = (words: string, { start, end }: Condition): Node => ({ type: 'Text', text: words, start, end })

const bound = ({ variable, start, end }: Condition, value: Expression = variable): Node =>
  field(value, [], variable.name, start, end)

const either = (test: Expression, body: Node[], otherwise: Node[], { variable, start, end }: Condition): Node => ({
  type: 'If',
  branches: [{ test, body, name: variable.name, start }],
  otherwise,
  start,
  end,
})
