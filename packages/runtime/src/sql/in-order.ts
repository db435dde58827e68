// Values for the placeholders that a query's author wrote by hand.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import { HOLE } from '@prefmt/compiler/entries/syntaxes.ts'
import { isEmpty } from '../values/conditions.ts'
import { asBindable, sqlIsValue } from './bindable.ts'
import type { Shape } from './fragment.ts'
import { fragmentOf, isFragment, SHAPE } from './fragment.ts'
import { Query, queryOf } from './query.ts'

/** Without values, the query stays as it was written, for a caller who hands them to the driver. */
export function sqlBindInOrder(query: Query, values: unknown, shape: Shape): Query {
  if (!Array.isArray(values)) {
    const isNone = values == null || (typeof values === 'object' && isEmpty(values))
    return isNone
      ? new Query(query.text, [], { ...query[SHAPE], lacksValues: true })
      : fail('type', 'This query has placeholders without names. Give its values as one array, in order')
  }
  const count = shape.holes.reduce<number>((most, hole) => Math.max(most, (hole as number) + 1), 0)
  if (values.length !== count) {
    fail(
      values.length < count ? 'missing' : 'type',
      `This query takes ${count} value${count === 1 ? '' : 's'}, not ${values.length}`,
    )
  }
  const bound = values.map(withoutWrapper)
  const unfit = bound.findIndex((value) => !sqlIsValue(value))
  if (unfit >= 0)
    fail(
      values[unfit] === undefined ? 'missing' : 'type',
      `The value at index ${unfit} is undefined, a promise or a query`,
    )
  const { dialect, name } = query[SHAPE]
  return queryOf(fragmentOf({ ...shape, name }, bound), dialect!)
}

/** What `json()` gives is a query of one parameter. */
const withoutWrapper = (value: unknown) =>
  isFragment(value) && value[SHAPE].source === HOLE && value.values.length === 1 ? value.values[0] : asBindable(value)

export const sqlWithoutList = (query: Query, values: unknown): Query =>
  Array.isArray(values) && values.length > 0
    ? fail(
        'type',
        "This query cannot take values in order: it has fields or blocks, or another dialect's placeholders. Name its parameters",
      )
    : query
