import type { Dialect } from '@prefmt/compiler/syntaxes/sql/dialects.ts'
import type { Plan } from '@prefmt/compiler/syntaxes/sql/index.ts'
import { HOLE } from '@prefmt/compiler/syntaxes/sql/marks.ts'
import { bounded } from '../base/budget.ts'
import { Builder } from './builder.ts'
import { isFragment, SHAPE } from './fragment.ts'
import { Query, queryOf } from './query.ts'
import type { Placeholder } from './render.ts'

export { sqlClause, sqlCondition, sqlIdent, sqlIsNull, sqlList, sqlOneOf, sqlRaw, sqlSpread } from './pieces.ts'

/** A query without blocks. Its planned text stands, unless a value is a fragment or is missing. */
export const sqlQuery = (plan: Plan, values: unknown[], allPlain = values.every(sqlIsValue)): Query =>
  allPlain ? new Query(plan.text, values, plan) : assemble(plan, values)

export const sqlIsValue = (value: unknown): boolean => value !== undefined && !isFragment(value)

function assemble({ source, holes, names, dialect, name }: Plan, values: unknown[]): Query {
  const builder = new Builder()
  const bound = new Map<unknown, number>()
  let hole = 0
  const filled = source.replaceAll(HOLE, () => {
    const index = holes[hole++]!
    return builder.add(values[index], names[index]!, bound, index)
  })
  return queryOf(builder.finish(filled, name), dialect)
}

interface State {
  builder: Builder
  dialect: Dialect
  name?: string
}

export const sqlBuilder = (dialect: Dialect, name?: string): State => ({ builder: new Builder(), dialect, name })

export const sqlNames = (): Map<unknown, number> => new Map()

export const sqlBind = (
  { builder }: State,
  value: unknown,
  name: string,
  bound?: Map<unknown, number>,
  identity?: string,
): string => builder.add(value, name, bound, identity)

export const sqlFinish = ({ builder, dialect, name }: State, source: string): Query =>
  queryOf(builder.finish(bounded(source), name), dialect)

export const sqlRenumber = (query: Query, placeholder?: Placeholder): Query =>
  queryOf(query, query[SHAPE].dialect!, placeholder)
