import type { Value } from '../program/program.ts'
import { constant } from '../program/values.ts'
import type { Field } from '../tree/ast.ts'
import { printsNothing } from '../tree/options.ts'
import { lowerChain } from './chain.ts'
import { asText, guard } from './expressions.ts'
import type { Scope } from './scope.ts'

/** A field's text, with the `missing` option applied. */
export function lowerField(scope: Scope, field: Field): Value {
  const { missing = 'error' } = scope.unit.options
  const lower = () => asText(scope, lowerChain(scope, field.value, field.steps))
  if (missing === 'error' && !field.optional) return lower()
  const fallback =
    printsNothing(scope.unit.options) && !field.optional
      ? (field.empty ?? '')
      : scope.source.text.slice(field.start, field.end)
  return guard(scope, lower, constant(fallback))
}
