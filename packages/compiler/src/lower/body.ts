import type { ErrorMark, Statement, Value } from '../program/program.ts'
import { concat, isKnown } from '../program/values.ts'
import type { Node } from '../tree/ast.ts'
import type { Scope } from './scope.ts'

export const run = (value: Value, errorMark?: ErrorMark): Statement => ({ kind: 'run', errorMark, value })

export function lowerBody(scope: Scope, nodes: Node[], into: Statement[] = []): Statement[] {
  const outer = scope.live
  for (const node of nodes) {
    const { live } = scope
    scope.weight++
    scope.unit.rules.node(scope, node, into)
    // What an effect declares lives to the end of the body.
    if (node.type !== 'Effect') scope.live = live
  }
  scope.live = outer
  return into
}

/** Adds output. Constant text cannot fail, so it shares a statement with its neighbour. */
export function append(scope: Scope, into: Statement[], value: Value, at?: ErrorMark): void {
  const errorMark = isKnown(value) ? undefined : at
  const last = into.at(-1)
  if (
    last?.kind === 'append' &&
    last.name === scope.target &&
    (errorMark === undefined || last.errorMark === undefined)
  ) {
    last.value = concat(last.value, value)
    last.errorMark ??= errorMark
  } else into.push({ kind: 'append', errorMark, name: scope.target, value })
}
