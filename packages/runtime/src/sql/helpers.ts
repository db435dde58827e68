import { fail } from '@prefmt/compiler/entries/shared.ts'
import { type Binding, HOLE, type Plan, type Run } from '@prefmt/compiler/entries/syntaxes.ts'
import { expected } from '../base/expect.ts'
import { isNumber } from '../values/conditions.ts'
import { holdsPromise, isList, isPromise, sqlIsValue } from './bindable.ts'
import { Draft, type Origin } from './draft.ts'
import { type Fragment, fragmentOf, SHAPE, type Shape } from './fragment.ts'
import { Query, queryOf } from './query.ts'
import type { Placeholder } from './render.ts'

export { sqlValues } from './forms.ts'
export * from './in-order.ts'
export { sqlLose } from './losses.ts'
export { sqlOperand } from './operands.ts'
export * from './other-tools.ts'
export { sqlIdent, sqlIsNull, sqlIsPresent, sqlList, sqlOneOf, sqlPattern, sqlRaw, sqlSpread } from './pieces.ts'
export { sqlIsValue }

/** A query without blocks. Its planned text stands, unless a value is a fragment or cannot be bound. */
export const sqlQuery = (plan: Plan, values: unknown[], allPlain = values.every(sqlIsValue)): Query =>
  allPlain ? new Query(plan.text, values, plan) : assemble(plan, values)

/** For a planned text that has places for lists, which change it. */
export const sqlWithLists = (query: Query): Query =>
  query.values.some(isList) ? queryOf(query, query[SHAPE].dialect!) : query

const PIECES = /* @__PURE__ */ Symbol()

function assemble(plan: Plan & { [PIECES]?: [bindings: Binding[], tail: string] }, values: unknown[]): Query {
  const { source, holes, names } = plan
  if (!plan[PIECES]) {
    const texts = source.split(HOLE)
    plan[PIECES] = [
      holes.map((index, i) => ({ name: names[index]!, identity: `${index}`, lead: [texts[i]!] })),
      texts.at(-1)!,
    ]
  }
  const [bindings, tail] = plan[PIECES]
  const draft = new Draft(plan)
  for (let i = 0; i < holes.length; i++) draft.put(values[holes[i]!], bindings[i]!)
  draft.add(tail)
  return draft.finish()
}

// A query with blocks.

export const sqlDraft = (origin: Origin): Draft => new Draft(origin)
export const sqlWrite = (draft: Draft, piece: string | Run): void => draft.add(piece)
export const sqlPut = (draft: Draft, value: unknown, binding: Binding): void => draft.put(value, binding)
export const sqlDone = (draft: Draft): Query => draft.finish()
export const sqlConstant = (shape: Shape): Fragment => fragmentOf(shape)

/** Whether a condition in an included template has come to stand in `#set`. */
export function sqlAssigns(draft: Draft, canAssign: boolean): boolean {
  if (!draft.step.opened?.assigns) return false
  return canAssign || fail('syntax', 'inside #set, a condition must be an assignment such as {&price}')
}

export const sqlRenumber = (query: Query, placeholder?: Placeholder): Query =>
  queryOf(query, query[SHAPE].dialect!, placeholder)

export const sqlAwaited = (value: unknown, withItems?: boolean): unknown =>
  (withItems ? holdsPromise(value) : isPromise(value))
    ? fail('type', 'a value is a promise, or holds one. Await it first')
    : value

/** False, for a condition whose value is absent from this source of names. */
export function sqlCheckAbsence(source: unknown): boolean {
  const isNoSource = typeof source === 'string' || isNumber(source) || (Array.isArray(source) && source.length > 0)
  return isNoSource && expected('an object of values', source)
}
