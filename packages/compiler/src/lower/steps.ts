import { factsOf } from '../filters/facts.ts'
import type { Gives } from '../filters/record.ts'
import type { Value } from '../program/program.ts'
import { call, choose, constant, isText, operate, textCall } from '../program/values.ts'
import { type Call, OWN_FORMAT_FIRST, type Step } from '../tree/ast.ts'
import { fillOf, needsNumber } from '../tree/spec.ts'
import { plainStep, unknownNode } from '../tree/walk.ts'
import { lowerCall } from './calls.ts'
import { lowerDate } from './dates.ts'
import { lowerExpression } from './expressions.ts'
import { lowerFilter } from './filters.ts'
import { lowerNestedSizes } from './nested-specs.ts'
import { applyPlainStep } from './rules.ts'
import type { Scope } from './scope.ts'
import { withShortcut } from './shortcuts.ts'
import { lowerSpec } from './specs.ts'

/** `given` is what the step before it gave. */
export function applyStep(scope: Scope, value: Value, step: Step, given: Gives): Value {
  const general = (held: Value) => applyGeneral(scope, held, step, given)
  const plain = plainStep(step)
  return plain.type === 'Format' ? withShortcut(scope, value, plain, general) : general(value)
}

/** A number's spec and the escape after it, if that has only the text of a value's own formatter to look at. */
export function applyWithSparingEscape(
  scope: Scope,
  value: Value,
  step: Step,
  next: Step | undefined,
): Value | undefined {
  if (step.type !== OWN_FORMAT_FIRST || step.step.type !== 'Format' || next?.type !== 'Call') return
  const format = step.step
  const { spec } = format
  const isDigits = needsNumber(spec) && /^[dfFeEgG%]?$/.test(spec.type ?? '') && ' 0'.includes(fillOf(spec))
  if (!isDigits || !factsOf(scope.unit.options, next).sparesNumbers?.(spec, next.arguments)) return
  return withShortcut(scope, value, format, (given) => {
    const [subject, held] = scope.hold(given)
    const [first, own] = scope.hold(ownText(scope, subject, step.text))
    return choose(call('isNull', first), applyGeneral(scope, held, format, 'any'), applyPlainStep(scope, own, next))
  })
}

const ownText = (scope: Scope, value: Value, spec: string): Value =>
  scope.unit.options.types
    ? textCall('typedFormat', value, constant(spec), scope.option('types'))
    : textCall('ownFormat', value, constant(spec))

function applyGeneral(scope: Scope, value: Value, step: Step, given: Gives): Value {
  scope.weight += step.type === OWN_FORMAT_FIRST || step.type === 'Format' ? 0 : 1
  switch (step.type) {
    case 'Filter':
      return lowerFilter(scope, value, step, given)
    case 'Format':
      return applyPlainStep(scope, value, step, step.printf ? undefined : lowerSpec)
    case 'Call':
      return readNow(scope, value, step) ?? applyPlainStep(scope, value, step)
    case 'Choice':
      return choose(
        lowerCall(scope, 'truthy', [applyStep(scope, value, step.test, given)], false),
        lowerExpression(scope, step.consequent),
        lowerExpression(scope, step.alternate),
      )
    case OWN_FORMAT_FIRST: {
      if (isText(value)) return applyGeneral(scope, value, step.step, given)
      const [subject, held] = scope.hold(value)
      return operate(ownText(scope, subject, step.text), '??', applyGeneral(scope, held, step.step, given))
    }
    default:
      return unknownNode(step)
  }
}

/** Two helpers would read a pattern or a spec at each call. Where the template settles it, it is read now. */
function readNow(scope: Scope, value: Value, { helper, arguments: args }: Call): Value | undefined {
  if (helper === 'formatBy') return lowerNestedSizes(scope, value, args)
  return helper === 'strftime' && args[0]!.type === 'Literal'
    ? lowerDate(scope, value, constant(args[0]!.value))
    : undefined
}
