import type { Statement, Value } from '../program/program.ts'
import { assign, call, constant, local, operate } from '../program/values.ts'
import type { Each } from '../tree/ast.ts'
import { lowerBody, run } from './body.ts'
import { lowerExpression, lowerOptional } from './expressions.ts'
import type { Scope } from './scope.ts'

export function lowerEach(scope: Scope, node: Each, into: Statement[]): void {
  const { weight, unit } = scope
  const errorMark = scope.errorMark(node)
  const lenient = node.otherwise.length > 0 || (unit.options.missing ?? 'error') !== 'error'
  let collection = lenient ? lowerOptional(scope, node.collection) : lowerExpression(scope, node.collection)
  const item = scope.nameOf(node.item, 'item')
  const index = scope.declare('index')
  const running = scope.declare('loop')
  if (!scope.loops.some(([name]) => name === running)) scope.loops.push([running, index])
  const body: Statement[] = []
  if (unit.screen) body.push(run(call(unit.screen, local(item)), errorMark))
  if (node.key) {
    const [list, keys] = [scope.declare('list'), scope.declare('keys')]
    into.push(run(assign(keys, call(node.helpers[1], assign(list, collection))), errorMark))
    collection = local(list)
    body.push(run(assign(scope.nameOf(node.key, 'key'), call('keyAt', local(keys), local(index)))))
  }
  if (node.separator) body.push(when(local(index), lowerBody(scope, [{ ...node, type: 'Text', text: node.separator }])))
  lowerBody(scope, node.body, body)

  unit.needsBudget = true
  body.unshift(run(call('spend', local('budget'), constant(scope.weight - weight + 1), local(scope.target)), errorMark))
  into.push(
    run(assign(running, constant(node.name))),
    { kind: 'loop', errorMark, item, index, items: call(node.helpers[0], collection), body },
    run(assign(running, constant(undefined))),
  )
  if (node.otherwise.length > 0)
    into.push(when(operate(local(index), '===', constant(-1)), lowerBody(scope, node.otherwise)))
}

const when = (test: Value, body: Statement[]): Statement => ({
  kind: 'if',
  branches: [{ errorMark: undefined, test, body }],
  otherwise: [],
})
