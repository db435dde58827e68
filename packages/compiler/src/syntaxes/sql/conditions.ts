// `{&age >=}` and its kin, written out as the `if` blocks that they stand for.

import type { Expression, If, Node, Variable } from '../../tree/ast.ts'
import { call, field, literal, NAMES, STATE } from '../../tree/build.ts'
import type { Parser } from '../native/parser.ts'
import { parsePath } from '../native/values.ts'
import { type Column, parseColumn } from './columns.ts'
import type { Dialect } from './dialects.ts'
import { COMMA } from './drafting.ts'
import { type ConditionNode, lossOf } from './losses.ts'
import { HOLE, type Hole } from './marks.ts'

const OPERATOR = /!=|<>|[<>]=?|=|(?:i?like|in|notIn|startsWith|endsWith|contains)\b/y
const TAKES_NULL = ['=', '!=', '<>']
const WILDCARDS: Record<string, [before: string, after: string]> = {
  startsWith: ['', '%'],
  endsWith: ['%', ''],
  contains: ['%', '%'],
}
const HINT = 'A condition looks like {&age >=}, {&b.owner = :owner} or {|title contains required}'

interface Condition {
  joiner: 'AND' | 'OR'
  column: Column
  operator: string
  /** Holds the value. */
  variable: Variable
  start: number
  end: number
}

/** Where a condition stands. In a template that is included, only a call can tell which clause is open. */
export type Position = 'test' | 'assignment' | 'unknown'

/** Reads a condition, from just after its opening brace at `start`. */
export function parseCondition(parser: Parser, dialect: Dialect, position: Position, start: number): ConditionNode {
  const { reader } = parser
  const joiner = reader.text[reader.position++] === '&' ? 'AND' : 'OR'
  const column = parseColumn(parser, dialect, HINT)
  reader.countParts()
  const readPath = (): [Expression, string] => {
    const from = reader.position
    return [parsePath(parser) ?? reader.unexpected('a name', HINT), reader.text.slice(from, reader.position)]
  }
  reader.skipSpace()
  const operator = reader.match(OPERATOR) ?? '='
  const [value, name] = reader.match(/\s*:/y) ? readPath() : [column.value, column.names.join('.')]
  reader.skipSpace()
  const required = reader.eat('required')
  reader.expect('}', HINT)

  const variable: Variable = { type: 'Variable', name }
  const condition: Condition = { joiner, column, operator, variable, start, end: reader.position }
  const assigns = joiner === 'AND' && operator === '='
  if (position === 'assignment' && !assigns) {
    reader.fail(
      'syntax',
      'Inside #set this must be an assignment',
      start,
      `Write {&${column.written}} or {&${column.written} = :name}`,
    )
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
  const assignment = nodesOf([COMMA, columnOf(condition), ' = ', bound(condition)], condition)
  let body = position === 'assignment' ? assignment : testOf(condition, gap, dialect)
  if (position === 'unknown') body = [either(call('sqlAssigns', STATE, literal(assigns)), assignment, body, condition)]
  const left = call('sqlIsPresent', { type: 'Assignment', variable, value: { type: 'Optional', value } })
  const isPresent: Expression =
    rootOf(value) === NAMES ? { type: 'Operation', operator: '||', left, right: call('sqlCheckAbsence', NAMES) } : left
  const wanted = { column: column.names.at(-1)!, ...(position === 'unknown' && { mayAssign: true }) }
  const loss = position === 'assignment' ? [] : lossOf(value, condition, wanted)
  // To bind an absent value is to have it listed among the missing.
  return { ...either(isPresent, body, required ? [bound(condition)] : loss, condition), joiner, isRequired: required }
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

/** Text, or a node among it. */
type Part = string | Node

function testOf(condition: Condition, gap: string, dialect: Dialect): Node[] {
  const { joiner, operator, variable } = condition
  const not = operator === '!=' || operator === '<>' || operator === 'notIn' ? 'NOT ' : ''
  const joined = (...parts: Part[]) => nodesOf([`${gap}${joiner} `, ...parts], condition)
  const comparison = joined(...comparisonOf(condition, not, dialect))
  if (!TAKES_NULL.includes(operator)) return comparison
  return [either(call('sqlIsNull', variable), joined(columnOf(condition), ` IS ${not}NULL`), comparison, condition)]
}

function comparisonOf(condition: Condition, not: string, dialect: Dialect): Part[] {
  const { operator, variable } = condition
  const column = columnOf(condition)
  const byDialect = (hole: Hole) => constant(condition, { source: HOLE, holes: [hole] })
  const operand = call('sqlOperand', variable, literal(operator))
  const value = bound(condition, operand)
  if (operator === 'in' || operator === 'notIn') return [column, ` ${not}IN (`, value, ')']
  if (operator === 'ilike') {
    const { source, holes } = condition.column.shape
    const head: Hole[] = [
      { postgres: '', others: 'LOWER(' },
      ...holes,
      { postgres: ' ILIKE ', others: ') LIKE LOWER(' },
    ]
    const test = constant(condition, { source: HOLE + source + HOLE, holes: head })
    return [test, value, byDialect({ postgres: '', others: ')' })]
  }
  const wildcards = WILDCARDS[operator]
  if (!wildcards) return [column, ` ${operator.toUpperCase()} `, value]
  const pattern = call('sqlPattern', operand, literal(wildcards[0]), literal(wildcards[1]), literal(dialect))
  return [column, ' LIKE ', bound(condition, pattern), byDialect('escape')]
}

function columnOf(condition: Condition): Part {
  const { shape } = condition.column
  return shape.holes.length > 0 ? constant(condition, shape) : shape.source
}

const constant = (condition: Condition, shape: Column['shape']): Node =>
  bound(condition, call('sqlConstant', literal(shape)))

const nodesOf = (parts: Part[], { start, end }: Condition): Node[] =>
  parts.map((part) => (typeof part === 'string' ? { type: 'Text', text: part, start, end } : part))

const bound = ({ variable, start, end }: Condition, value: Expression = variable): Node =>
  field(value, [], variable.name, start, end)

const either = (test: Expression, body: Node[], otherwise: Node[], { variable, start, end }: Condition): If => ({
  type: 'If',
  branches: [{ test, body, name: variable.name, start }],
  otherwise,
  start,
  end,
})
