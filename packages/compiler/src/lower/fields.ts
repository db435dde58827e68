import type { Field } from '../ast.ts'
import { printsNothing } from '../options.ts'
import { lowerChain } from './chain.ts'
import { asText, guard } from './expressions.ts'
import type { Value } from './program.ts'
import type { Scope } from './scope.ts'
import { constant } from './values.ts'

/** A field's text, with the `missing` option applied. */
export function lowerField(scope: Scope, field: Field): Value {
  const { missing = 'error' } = scope.unit.options
  const lower = () => asText(scope, lowerChain(scope, field.value, field.steps))
  if (missing === 'error' && !field.optional) return lower()
  const fallback =
    printsNothing(scope.unit.options) && !field.optional ? '' : scope.source.text.slice(field.start, field.end)
  return guard(scope, lower, constant(fallback))
}
