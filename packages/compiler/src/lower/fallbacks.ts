// `{price|default("-"):>8.2f}`: a default that is text is padded as the values round it are, and not read as one of them.
import { factsOf } from '../filters/facts.ts'
import type { Gives } from '../filters/record.ts'
import type { Value } from '../program/program.ts'
import { assign, call, choose, constant, local, operate, textCall } from '../program/values.ts'
import type { Filter, Step } from '../tree/ast.ts'
import { paddingOf } from '../tree/spec.ts'
import { plainStep } from '../tree/walk.ts'
import { lowerExpression } from './expressions.ts'
import type { Scope } from './scope.ts'
import { applyStep } from './steps.ts'

/** A `default` and the spec after it, if that spec may need a number or a date. */
export function lowerFallbackInSpec(
  scope: Scope,
  value: Value,
  fallback: Filter,
  next: Step | undefined,
  given: Gives,
): Value | undefined {
  const [argument] = fallback.arguments
  const step = next && plainStep(next)
  if (!step || !argument || (argument.type === 'Literal' && typeof argument.value !== 'string')) return
  if (step.type !== 'Format' && step.type !== 'Call') return
  const { takes } = factsOf(scope.unit.options, step)
  const isNested = step.type === 'Call' && step.helper === 'formatBy'
  if (takes !== 'number' && takes !== 'date' && !isNested) return

  const name = scope.declare('value')
  const held = local(name)
  const other = assign(name, lowerExpression(scope, argument))
  const isText = operate(call('isNull', assign(name, value)), '&&', call('isPlainText', other, constant(takes)))
  let padded = held
  if (step.type === 'Format') padded = applyStep(scope, held, { type: 'Format', spec: paddingOf(step.spec) }, 'text')
  else if (isNested)
    padded = textCall(
      'padBy',
      held,
      lowerExpression(scope, step.arguments[0]!),
      lowerExpression(scope, step.arguments[1]!),
    )
  return choose(isText, padded, applyStep(scope, held, next, given))
}
