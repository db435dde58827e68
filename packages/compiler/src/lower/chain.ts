import type { Expression, Filter, Step } from '../ast.ts'
import { OWN_FORMAT_FIRST } from '../ast.ts'
import { builtInName, hasFilter, isStyle, signatureOf, textFilters } from '../filters.ts'
import type { HelperName } from '../helpers.ts'
import { lowerCall } from './calls.ts'
import { lowerDate } from './dates.ts'
import { asText, isPlainKey, lowerEntry, lowerExpression, lowerOptional } from './expressions.ts'
import { lowerNestedSizes } from './nested-specs.ts'
import type { Value } from './program.ts'
import { applyPlainStep } from './rules.ts'
import type { Scope } from './scope.ts'
import { lowerSpec } from './specs.ts'
import { lowerStyle } from './styles.ts'
import { call, choose, constant, isText, makeCall, operate, textCall } from './values.ts'

/** Helpers that would read a pattern or a spec at each call. Where the template settles it, these read it now. */
const SPECIALISED: Partial<Record<HelperName, (scope: Scope, value: Value, args: Expression[]) => Value | undefined>> =
  {
    strftime: (scope, value, [pattern]) => lowerDate(scope, value, pattern!),
    date: (scope, value, [pattern]) => lowerDate(scope, call('fromEpoch', value), pattern!),
    localDate: (scope, value, [pattern]) => lowerDate(scope, call('fromEpoch', value), pattern, true),
    formatBy: lowerNestedSizes,
  }

export function lowerChain(scope: Scope, subject: Expression, steps: Step[]): Value {
  if (steps.length === 0) return lowerExpression(scope, subject)
  // Whatever comes before a `default` may be absent.
  const lenient = steps.findLastIndex((step) => builtInName(scope.unit.options, step) === 'default')
  if (lenient < 0) return applySteps(scope, lowerExpression(scope, subject), steps)
  const value = lowerOptional(scope, { type: 'Piped', value: subject, steps: steps.slice(0, lenient) })
  return applySteps(scope, value, steps.slice(lenient))
}

/** These take long over a long list, and have little to show for it. */
const WALKS_LIST = /^(?:sort|map|sum)$/
/** These give a number or a short text, or a part of the caller's own value. */
const STAYS_SMALL = /^(?:get|sum|plus|minus|times|dividedBy|duration|relative|localTime)$/

export function applySteps(scope: Scope, subject: Value, steps: Step[]): Value {
  let value = subject
  for (const [i, step] of steps.entries()) {
    // A spec is as quick as the call before it, which the template cannot repeat. So printf needs no budget.
    const isFree = step.type === 'Format' && steps[i - 1]?.type === 'Call'
    if (WALKS_LIST.test(builtInName(scope.unit.options, step) ?? '')) value = charged(scope, call('recordsOf', value))
    else if (!isFree && mayGrow(scope, steps[i - 1])) value = charged(scope, value)
    value = applyStep(scope, value, step)
  }
  return value
}

/** Whether a step's result can be much longer than its value. A style checks for itself. */
export function mayGrow(scope: Scope, step: Step | undefined): boolean {
  if (!step) return false
  if (step.type === OWN_FORMAT_FIRST) return mayGrow(scope, step.step)
  if (step.type === 'Format')
    return !!(step.width || step.precision) || (step.spec.width ?? 0) + (step.spec.precision ?? 0) > 200
  const name = builtInName(scope.unit.options, step) ?? ''
  return step.type === 'Call' ? !!step.returnsText : !isStyle(name) && !STAYS_SMALL.test(name)
}

/** The value, after its length has been charged to the call's budget. */
export function charged(scope: Scope, value: Value): Value {
  return makeCall(
    'chargeForLength',
    [value, lowerExpression(scope, { type: 'Context', name: 'budget' })],
    isText(value),
  )
}

function applyStep(scope: Scope, value: Value, step: Step): Value {
  const lower = (node: Expression) => lowerExpression(scope, node)
  scope.weight += step.type === OWN_FORMAT_FIRST || step.type === 'Format' ? 0 : 1
  switch (step.type) {
    case 'Filter':
      return applyFilter(scope, value, step)
    case 'Format':
      return applyPlainStep(scope, value, step, step.printf ? undefined : lowerSpec)
    case 'Call':
      return SPECIALISED[step.helper]?.(scope, value, step.arguments) ?? applyPlainStep(scope, value, step)
    case 'Choice':
      return choose(
        lowerCall(scope, 'truthy', [applyStep(scope, value, step.test)], false),
        lower(step.consequent),
        lower(step.alternate),
      )
    case OWN_FORMAT_FIRST: {
      if (isText(value)) return applyStep(scope, value, step.step)
      const [subject, held] = scope.hold(value)
      const own = scope.unit.options.types
        ? textCall('typedFormat', subject, constant(step.text), scope.option('types'))
        : textCall('ownFormat', subject, constant(step.text))
      return operate(own, '??', applyStep(scope, held, step.step))
    }
  }
}

function applyFilter(scope: Scope, value: Value, filter: Filter): Value {
  const { name } = filter
  const builtIn = builtInName(scope.unit.options, filter) as HelperName
  const specialised = Object.hasOwn(SPECIALISED, builtIn) && SPECIALISED[builtIn]!(scope, value, filter.arguments)
  if (specialised) return specialised
  const args = filter.arguments.map((node) => lowerExpression(scope, node))
  if (typeof name !== 'string') return call('apply', lowerExpression(scope, name), value, ...args)
  if (hasFilter(scope.unit.options, name)) return call('apply', scope.option('filters', name), value, ...args)
  if (name === 'raw') return value
  if (name === 'default') return operate(value, '??', args[0]!)
  if (name === 'get') return lowerEntry(scope, value, args[0]!)
  if (name === 'percent') return textCall('percentage', value, args[0] ?? constant(undefined), scope.option('locale'))
  if (name === 'plural') {
    const forms: Value[] = args.length > 2 ? [{ kind: 'list', items: args }] : args
    return lowerCall(scope, args.length > 2 ? 'pluralAmong' : 'plural', [value, ...forms, scope.option('locale')], true)
  }
  if (name === 'link') return textCall('link', asText(scope, value), scope.level(), asText(scope, args[0]!))
  if (isStyle(name)) return lowerStyle(scope, name, args, filter.start)(asText(scope, value))
  const [, most, ...options] = signatureOf(name)!
  const written = Array.from({ length: most }, (_, i) => args[i] ?? constant(undefined))
  const [key] = args
  const reader: Value[] = WALKS_LIST.test(name) && isPlainKey(key) ? [{ kind: 'reader', key: key.value }] : []
  return lowerCall(
    scope,
    name as HelperName,
    [value, ...written, ...options.map((option) => scope.option(option)), ...reader],
    name in textFilters,
  )
}
