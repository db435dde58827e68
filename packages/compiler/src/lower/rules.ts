import type { Call, Definition, Expression, Field, Format, Node, Step } from '../ast.ts'
import type { HelperName } from '../helpers.ts'
import { append } from './body.ts'
import { lowerConversion } from './conversions.ts'
import { asText, lowerExpression } from './expressions.ts'
import type { Statement, Value } from './program.ts'
import type { Scope } from './scope.ts'
import { layoutOf } from './specs.ts'
import { constant, makeCall } from './values.ts'

/** How nodes and chains are lowered. The caller chooses, so that `sprintf` ships no blocks, filters or escapes. */
export interface Rules {
  /** A template's nodes, after the passes that the options ask for. */
  bodyOf(definition: Definition): Node[]
  node(scope: Scope, node: Node, into: Statement[]): void
  chain(scope: Scope, subject: Expression, steps: Step[]): Value
  call(scope: Scope, helper: HelperName, args: Value[], isText: boolean): Value
}

/** For a template of only text and fields, with only C's conversions and calls in its chains, and no options. */
export const plainRules: Rules = {
  bodyOf: ({ body }) => body,
  node(scope, node, into) {
    if (node.type === 'Text') return append(scope, into, constant(node.text))
    const field = node as Field
    append(scope, into, asText(scope, plainRules.chain(scope, field.value, field.steps)), scope.errorMark(field))
  },
  call: (_, helper, args, isText) => makeCall(helper, args, isText),
  chain: (scope, subject, steps) =>
    steps.reduce((value, step) => applyPlainStep(scope, value, step as Format | Call), lowerExpression(scope, subject)),
}

export function applyPlainStep(scope: Scope, value: Value, step: Format | Call, lowerFormat = lowerConversion): Value {
  const lower = (node: Expression) => lowerExpression(scope, node)
  if (step.type === 'Call')
    return scope.unit.rules.call(scope, step.helper, [value, ...step.arguments.map(lower)], !!step.returnsText)
  const layout = layoutOf(step.spec, step.width && lower(step.width), step.precision && lower(step.precision))
  return lowerFormat(scope, value, layout)
}
