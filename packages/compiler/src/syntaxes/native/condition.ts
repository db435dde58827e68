import type { Expression } from '../../tree/ast.ts'
import { call, TIME_ZONE } from '../../tree/build.ts'
import { readAsNumber, requireHabits } from './condition-operand.ts'
import { withFilters } from './field.ts'
import type { Parser } from './parser.ts'
import { parseOperand } from './values.ts'

type Comparison = 'equal' | 'unequal' | 'below' | 'atMost' | 'above' | 'atLeast'

/** Each operator's helper, and the one that says the same with the sides changed. */
const COMPARISONS: Record<string, [Comparison, Comparison]> = {
  '==': ['equal', 'equal'],
  '!=': ['unequal', 'unequal'],
  '<': ['below', 'above'],
  '<=': ['atMost', 'atLeast'],
  '>': ['above', 'below'],
  '>=': ['atLeast', 'atMost'],
}

/** The test of an `#if`, as an expression that gives a boolean. */
export function parseCondition(parser: Parser): Expression {
  const conjunction = () => parseSeries(parser, '&&', () => asBoolean(parseComparison(parser)))
  return parseSeries(parser, '||', conjunction)
}

const asBoolean = (value: Expression) =>
  value.type === 'Call' || value.type === 'Operation' ? value : call('truthy', value)

function parseSeries(parser: Parser, operator: '&&' | '||', parsePart: () => Expression): Expression {
  const parts = [parsePart()]
  while (parser.reader.eat(operator)) parts.push(parsePart())
  return balance(parts, operator)
}

/** Both operators are associative, so a long series can be a shallow tree. */
function balance(parts: Expression[], operator: '&&' | '||'): Expression {
  if (parts.length === 1) return parts[0]!
  const right = balance(parts.splice((parts.length + 1) >> 1), operator)
  return { type: 'Operation', operator, left: balance(parts, operator), right }
}

function parseComparison(parser: Parser): Expression {
  const left = parseUnary(parser)
  const operator = !parser.reader.sees(parser.close) && parser.reader.match(/[=!]=|[<>]=?/y)
  if (!operator) return left
  const right = parseUnary(parser)
  const [name, mirrored] = COMPARISONS[operator]!
  // No misreading makes 0 of another number, so a test for it stands.
  const isNonzero = (side: Expression) => typeof constantOf(side) === 'number' && constantOf(side) !== 0
  const isNumeric = /[<>]/.test(operator) || [left, right].some(isNonzero)
  if (isNumeric) for (const side of [left, right]) readAsNumber(parser, side)
  return withLiteral(name, left, right) ?? withLiteral(mirrored, right, left) ?? call(name, left, right, TIME_ZONE)
}

const constantOf = (side: Expression) =>
  side.type === 'Optional' && side.value.type === 'Literal' ? side.value.value : undefined

/** A literal that cannot be a date needs a smaller helper, without the calendar and the time zones. */
function withLiteral(name: Comparison, value: Expression, other: Expression): Expression | undefined {
  const constant = constantOf(other)
  if (constant === undefined) return undefined
  if (typeof constant === 'number') return call(`${name}Number`, value, other)
  const equalsOnlyItself = typeof constant === 'string' ? !/^[-+.\d]/.test(constant) : typeof constant !== 'bigint'
  if (!equalsOnlyItself || !name.endsWith('equal')) return undefined
  return call(name === 'equal' ? 'identical' : 'distinct', value, other)
}

function parseUnary(parser: Parser): Expression {
  const { reader } = parser
  let value: Expression
  reader.skipSpace()
  if (reader.eat('!'))
    value = call(
      'falsy',
      reader.nested(() => parseUnary(parser)),
    )
  else if (reader.eat('(')) {
    value = reader.nested(() => parseCondition(parser))
    reader.expect(')')
  } else {
    const start = reader.position
    value = { type: 'Optional', value: withFilters(parser, parseOperand(parser)) }
    requireHabits(parser, value.value, reader.text.slice(start, reader.position))
  }
  reader.skipSpace()
  return value
}
