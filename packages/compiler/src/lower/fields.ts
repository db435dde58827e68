import { recordOf } from '../filters/index.ts'
import type { Value } from '../program/program.ts'
import { constant } from '../program/values.ts'
import type { Field } from '../tree/ast.ts'
import { printsNothing } from '../tree/options.ts'
import { applySteps, lowerChain } from './chain.ts'
import { asText, guard, guarded, lowerExpression } from './expressions.ts'
import type { Scope } from './scope.ts'

/** A field's text, with the `missing` option applied. */
export function lowerField(scope: Scope, field: Field): Value {
  const { missing = 'error' } = scope.unit.options
  const lower = () => asText(scope, lowerProse(scope, field) ?? lowerChain(scope, field.value, field.steps))
  if (missing === 'error' && !field.optional) return lower()
  const fallback =
    printsNothing(scope.unit.options) && !field.optional
      ? (field.empty ?? '')
      : scope.source.text.slice(field.start, field.end)
  return guard(scope, lower, constant(fallback))
}

/** `<size|max>` and `<rel|abs>` stay text beside a value of that name, unless it is one that the filter is for. */
function lowerProse(scope: Scope, { optional, value, steps }: Field): Value | undefined {
  const isWords = optional && steps.every((step) => step.type === 'Filter' && step.arguments.length === 0)
  const record = isWords && steps[0] ? recordOf(scope.unit.options, steps[0]) : undefined
  if (!record?.isProse) return undefined
  const isUnfit = record.takes === 'number' ? 'isNoNumber' : 'isNoObject'
  return applySteps(scope, guarded(scope, lowerExpression(scope, value), isUnfit, 'value'), steps, 'any')
}
