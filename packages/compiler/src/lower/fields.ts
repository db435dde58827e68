import type { Expression, Field, Step } from '../ast.ts'
import { isStyle } from '../filters.ts'
import { call, callStep } from '../parse/build.ts'
import { applySteps, builtInName, lowerChain, mayGrow, metered } from './chain.ts'
import { asText, guard } from './expressions.ts'
import type { Value } from './program.ts'
import type { Scope } from './scope.ts'
import { constant, textCall } from './values.ts'

/** A field's text, with the options `missing` and `escape` applied. */
export function lowerField(scope: Scope, field: Field): Value {
  const { missing = 'error' } = scope.unit.options
  if (missing === 'error' && !field.optional) return lowerEscaped(scope, field)
  const fallback = missing === 'empty' && !field.optional ? '' : scope.source.text.slice(field.start, field.end)
  return guard(scope, () => lowerEscaped(scope, field), constant(fallback))
}

function lowerEscaped(scope: Scope, { value, steps, trusted }: Field): Value {
  const { escape: kind } = scope.unit.options
  if (!kind || trusted || isEscaped(scope, steps)) return asText(scope, lowerChain(scope, value, steps))

  // The template's own styles go on after the escape, or it would disarm them too.
  const tail = steps.findLastIndex((step) => !isStyling(scope, step) && !isLayout(step)) + 1
  const styled = steps.findIndex((step, i) => i >= tail && isStyling(scope, step))
  const before = styled < 0 ? steps : steps.slice(0, styled)
  // Disarming changes a text's width, so it comes before the padding as well.
  const chain =
    kind === 'terminal' && before.some(isLayout)
      ? before.toSpliced(before.findIndex(isLayout), 0, callStep('disarmString'))
      : before
  const lowered = lowerChain(scope, value, chain)
  const checked = mayGrow(scope, chain.at(-1)) ? metered(scope, lowered) : lowered
  // An escape makes the text itself, and so knows when it is a number's.
  const text = scope.unit.options.types ? asText(scope, checked) : checked
  const escaped = typeof kind === 'string' ? textCall(kind, text) : textCall('escapeWith', text, scope.option('escape'))
  return styled < 0 ? escaped : applySteps(scope, escaped, steps.slice(styled))
}

function isStyling(scope: Scope, step: Step): boolean {
  const name = builtInName(scope, step)
  return !!name && (name === 'link' || isStyle(name))
}

const isLayout = (step: Step): boolean => step.type === 'Format' || (step.type === 'Offer' && isLayout(step.step))

/** Whether the chain says `raw`, or applies this very escape and brings in no other value after it. */
function isEscaped(scope: Scope, steps: Step[]): boolean {
  const names = steps.map((step) => builtInName(scope, step))
  const at = names.lastIndexOf(scope.unit.options.escape as string)
  return names.includes('raw') || (at >= 0 && steps.slice(at + 1).every((step) => !takesValues(scope, step)))
}

function takesValues(scope: Scope, step: Step): boolean {
  if (step.type === 'Offer') return takesValues(scope, step.step)
  if (step.type === 'Format' || isStyling(scope, step)) return false
  return step.type === 'Choice' || step.arguments.some(isValue)
}

const isValue = (node: Expression) => node.type !== 'Literal' && node.type !== 'Option'

/** A span's steps with their values escaped. Its body is escaped field by field, so nothing else would reach them. */
export function escapeArguments(scope: Scope, steps: Step[]): Step[] {
  const { escape: kind } = scope.unit.options
  if (!kind) return steps
  const escaped = (node: Expression): Expression => {
    if (node.type === 'List') return { ...node, items: node.items.map(escaped) }
    if (!isValue(node)) return node
    const kept: Expression = { type: 'Variable', name: '' }
    const text =
      typeof kind === 'string' ? call(kind, kept) : call('escapeWith', kept, { type: 'Option', name: 'escape' })
    return {
      type: 'Conditional',
      test: call('isNumber', { type: 'Assignment', variable: kept, value: node }),
      consequent: kept,
      alternate: text,
    }
  }
  return steps.map((step) => {
    if (step.type === 'Choice')
      return { ...step, consequent: escaped(step.consequent), alternate: escaped(step.alternate) }
    return 'arguments' in step && !isStyling(scope, step) ? { ...step, arguments: step.arguments.map(escaped) } : step
  })
}
