import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import type { Binding } from '@prefmt/compiler/syntaxes/sql/drafting.ts'
import type { Plan } from '@prefmt/compiler/syntaxes/sql/index.ts'
import { HOLE } from '@prefmt/compiler/syntaxes/sql/marks.ts'
import { Draft, type Origin, sqlIsValue } from './draft.ts'
import { type Fragment, fragmentOf, SHAPE, type Shape } from './fragment.ts'
import { MARKERS } from './paths.ts'
import { Query, queryOf } from './query.ts'
import type { Placeholder } from './render.ts'

export { sqlIdent, sqlIsAbsent, sqlIsNull, sqlList, sqlOneOf, sqlPattern, sqlRaw, sqlSpread } from './pieces.ts'
export { sqlIsValue }

/** A query without blocks. Its planned text stands, unless a value is a fragment or cannot be bound. */
export const sqlQuery = (plan: Plan, values: unknown[], allPlain = values.every(sqlIsValue)): Query =>
  allPlain ? new Query(plan.text, values, plan) : assemble(plan, values)

const PIECES = /* @__PURE__ */ Symbol()

function assemble(plan: Plan & { [PIECES]?: [texts: string[], bindings: Binding[]] }, values: unknown[]): Query {
  plan[PIECES] ??= [plan.source.split(HOLE), plan.names.map((name, index) => ({ name, identity: `${index}` }))]
  const [texts, bindings] = plan[PIECES]
  const draft = new Draft(plan)
  draft.add(texts[0]!)
  for (let i = 0; i < plan.holes.length; i++) {
    draft.put(values[plan.holes[i]!], bindings[plan.holes[i]!]!)
    draft.add(texts[i + 1]!)
  }
  return draft.finish()
}

// A query with blocks.

export const sqlDraft = (origin: Origin): Draft => new Draft(origin)
export const sqlWrite = (draft: Draft, text: string): void => draft.add(text)
export const sqlPut = (draft: Draft, value: unknown, binding: Binding): void => draft.put(value, binding)
export const sqlOpen = (draft: Draft, kind: 'where' | 'set' | 'names'): void =>
  draft.add(kind === 'where' ? MARKERS.where : kind === 'set' ? MARKERS.set : MARKERS.names)
export const sqlClose = (draft: Draft): void => draft.add(MARKERS.end)
export const sqlComma = (draft: Draft): void => draft.add(MARKERS.comma)
export const sqlDone = (draft: Draft): Query => draft.finish()
export const sqlConstant = (shape: Shape): Fragment => fragmentOf(shape)

/** Whether a condition in an included template has come to stand in `#set`. */
export function sqlAssigns(draft: Draft, canAssign: boolean): boolean {
  let clause = draft.step.within
  while (clause?.piece === MARKERS.names) clause = clause.before!.within
  if (clause?.piece !== MARKERS.set) return false
  return canAssign || fail('syntax', 'inside #set, a condition must be an assignment such as {&price}')
}

export const sqlRenumber = (query: Query, placeholder?: Placeholder): Query =>
  queryOf(query, query[SHAPE].dialect!, placeholder)
