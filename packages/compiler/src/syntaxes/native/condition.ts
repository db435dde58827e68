import type { Expression } from '../../tree/ast.ts'
import { call } from '../../tree/build.ts'
import type { HelperTaking } from '../../tree/helpers.ts'
import { withFilters } from './field.ts'
import type { Parser } from './parser.ts'
import { parseOperand } from './values.ts'

const COMPARISONS: Record<string, HelperTaking<2>> = {
  '==': 'equal',
  '!=': 'unequal',
  '<': 'below',
  '<=': 'atMost',
  '>': 'above',
  '>=': 'atLeast',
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
  return operator ? call(COMPARISONS[operator]!, left, parseUnary(parser)) : left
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
  } else value = { type: 'Optional', value: withFilters(parser, parseOperand(parser)) }
  reader.skipSpace()
  return value
}
