import type { Statement, Value } from '../program/program.ts'
import { constant, makeCall } from '../program/values.ts'
import type { Call, Expression, Field, Format, List, Node, Step } from '../tree/ast.ts'
import type { AnyHelper } from '../tree/helpers.ts'
import { append } from './body.ts'
import { lowerConversion } from './conversions.ts'
import { asText, lowerExpression, lowerList } from './expressions.ts'
import type { Scope } from './scope.ts'
import { withShortcut } from './shortcuts.ts'
import { layoutOf } from './specs.ts'

/** An expression that is more than a literal, a look-up or a call. */
export type Compound = Exclude<Expression, { type: 'Literal' | 'Context' | 'Argument' | 'Member' | 'Call' }>

/** How nodes and chains are lowered. The caller chooses, so that `sprintf` ships no blocks, filters or escapes. */
export interface Rules {
  node(scope: Scope, node: Node, into: Statement[]): void
  chain(scope: Scope, subject: Expression, steps: Step[]): Value
  call(scope: Scope, helper: AnyHelper, args: Value[], isText: boolean): Value
  compound(scope: Scope, node: Compound): Value
}

/**
 * For a template of only text and fields, with only C's conversions and calls in its chains, and no options. Its only
 * compound is the list that `errorf` gives as its result.
 */
export const plainRules: Rules = {
  node(scope, node, into) {
    if (node.type === 'Text') return append(scope, into, constant(node.text))
    const field = node as Field
    append(scope, into, asText(scope, plainRules.chain(scope, field.value, field.steps)), scope.errorMark(field))
  },
  call: (_, helper, args, isText) => makeCall(helper, args, isText),
  compound: (scope, node) => lowerList(scope, node as List),
  chain: (scope, subject, steps) =>
    (steps as (Format | Call)[]).reduce(
      (value, step) => {
        const general = (held: Value) => applyPlainStep(scope, held, step)
        return step.type === 'Format' ? withShortcut(scope, value, step, general) : general(value)
      },
      lowerExpression(scope, subject),
    ),
}

export function applyPlainStep(scope: Scope, value: Value, step: Format | Call, lowerFormat = lowerConversion): Value {
  const lower = (node: Expression) => lowerExpression(scope, node)
  if (step.type === 'Call')
    return scope.unit.rules.call(scope, step.helper, [value, ...step.arguments.map(lower)], !!step.returnsText)
  const layout = layoutOf(step.spec, step.width && lower(step.width), step.precision && lower(step.precision))
  return lowerFormat(scope, value, layout)
}
