import { Problem } from '../diagnostics/problem.ts'
import { factsOf, isLocal, kindAfter } from '../filters/facts.ts'
import { builtInName, recordOf } from '../filters/index.ts'
import type { Gives } from '../filters/record.ts'
import type { Value } from '../program/program.ts'
import { call, constant } from '../program/values.ts'
import type { Expression, Filter, Step } from '../tree/ast.ts'
import { plainStep } from '../tree/walk.ts'
import { charged } from './budget.ts'
import { guard, guarded, lowerExpression, lowerOptional } from './expressions.ts'
import { lowerFallbackInSpec } from './fallbacks.ts'
import { lowerOnPlainText } from './plain-text.ts'
import type { Scope } from './scope.ts'
import { tabled } from './shortcuts.ts'
import { applyStep, applyWithSparingEscape } from './steps.ts'
import { countTabled } from './tabled-steps.ts'

const isFallback = (scope: Scope, step: Step) => recordOf(scope.unit.options, step)?.role === 'fallback'

/** With `skipsNull`, a `default` is waiting after these steps. */
export function lowerChain(scope: Scope, subject: Expression, steps: Step[], skipsNull = false): Value {
  if (steps.length === 0) return lowerExpression(scope, subject)
  // Whatever comes before a `default` may be absent.
  const at = steps.findLastIndex((step) => isFallback(scope, step))
  if (at < 0) {
    const value = lowerExpression(scope, subject)
    if (skipsNull) return applySteps(scope, value, steps, 'any', true)
    const count = countTabled(scope.unit.options, steps)
    if (count === 0) return applyQuickly(scope, value, steps)
    const head = steps.slice(0, count)
    const isNumber = factsOf(scope.unit.options, head[0]!).takes === 'number'
    const text = tabled(scope, value, (held) => applyQuickly(scope, held, head), isNumber)
    return applySteps(scope, text, steps.slice(count), kindOfChain(scope, head))
  }
  const before = steps.slice(0, at)
  const value =
    at > 0
      ? guard(scope, () => lowerChain(scope, subject, before, true), constant(undefined))
      : lowerOptional(scope, subject)
  return applySteps(scope, value, steps.slice(at), kindOfChain(scope, before), skipsNull)
}

function applyQuickly(scope: Scope, value: Value, steps: Step[]): Value {
  const general = (held: Value, count: number) => applySteps(scope, held, steps.slice(0, count), 'any')
  const [head, count] = lowerOnPlainText(scope, value, steps, general) ?? [value, 0]
  return applySteps(scope, head, steps.slice(count), count > 0 ? 'text' : 'any')
}

export const kindOfChain = ({ unit }: Scope, steps: Step[]): Gives =>
  steps.reduce<Gives>((kind, step) => kindAfter(unit.options, kind, step), 'any')

export function applySteps(scope: Scope, subject: Value, steps: Step[], first: Gives, skipsNull = false): Value {
  const { options } = scope.unit
  let value = subject
  let given = first
  let mayBeNull = true
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]!
    if (isLocal(given)) [value, given] = readBack(scope, value, given, steps, i)
    if (skipsNull && mayBeNull && !isFallback(scope, step)) value = guarded(scope, value, 'isNull', 'value')
    if (i > 0 && isCharged(scope, steps[i - 1]!, step)) value = charged(scope, value)
    if (makesCopy(scope, step)) scope.unit.growers++
    const pair = isFallback(scope, step)
      ? lowerFallbackInSpec(scope, value, step as Filter, steps[i + 1], given)
      : applyWithSparingEscape(scope, value, step, steps[i + 1])
    value = pair ?? applyStep(scope, value, step, given)
    const last = pair ? steps[++i]! : step
    if (pair && makesCopy(scope, last)) scope.unit.growers++
    given = kindAfter(options, given, last)
    mayBeNull = given === 'any' || isFallback(scope, last)
  }
  return value
}

/** A few such results of one long value would pass the limit on output. Steps that grow are counted where they are called. */
function makesCopy({ unit: { options } }: Scope, step: Step): boolean {
  const { cost, gives, isLossless } = factsOf(options, step)
  return cost === 'linear' && (isLossless || (step.type === 'Filter' && (gives === 'text' || gives === 'any')))
}

/** Whether a step pays for the length of what the one before it has made. */
function isCharged({ unit: { options } }: Scope, before: Step, step: Step): boolean {
  // A spec is as quick as the call before it, which the template cannot repeat. So printf needs no budget.
  if (step.type === 'Format' && before.type === 'Call') return false
  // An option's escape must not refuse a text that passes without it.
  if (step.type === 'Call' && factsOf(options, step).isLossless) return false
  // These charge for themselves.
  return factsOf(options, before).cost !== 'small' && factsOf(options, step).takes !== 'records'
}

/** Text made for a locale, as the next step is to get it. A `default` between the two only passes it on. */
function readBack(scope: Scope, value: Value, given: Gives, steps: Step[], from: number): [Value, Gives] {
  const at = steps.findIndex((step, i) => i >= from && !isFallback(scope, step))
  const next = steps[at] && factsOf(scope.unit.options, steps[at])
  if (next?.takes !== 'number') return [value, given]
  if (given === 'localAmount' || isLocal(next.gives)) refuseLocalNumber(scope, steps, at)
  return [call('readBack', value, scope.option('locale')), 'digits']
}

function refuseLocalNumber({ unit, source }: Scope, steps: Step[], at: number): never {
  const name = builtInName(unit.options, steps[at]!)
  const filter = steps
    .slice(0, at + 1)
    .map(plainStep)
    .findLast((step) => step.type === 'Filter')
  throw new Problem(
    source,
    filter?.start ?? 0,
    'filter',
    `${name ? `"${name}"` : 'This spec'} takes a number, and is given text that was made for a locale`,
    'Apply it to the number itself, and write that for the locale last',
  )
}
