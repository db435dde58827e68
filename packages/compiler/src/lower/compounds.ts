import type { Value } from '../program/program.ts'
import { assign, choose, concat, leveled, local, operate } from '../program/values.ts'
import type { Expression } from '../tree/ast.ts'
import { asText, lowerExpression, lowerList, lowerOptional, screened } from './expressions.ts'
import type { Compound } from './rules.ts'
import type { Scope } from './scope.ts'

export function lowerCompound(scope: Scope, node: Compound): Value {
  const lower = (inner: Expression) => lowerExpression(scope, inner)
  switch (node.type) {
    case 'Capture':
      return screened(scope, local(`capture${node.index}`))
    case 'Option':
      return scope.option(node.name, node.key)
    case 'Variable':
      return local(scope.nameOf(node))
    case 'Assignment':
      return assign(scope.nameOf(node.variable), lower(node.value))
    case 'Optional':
      return lowerOptional(scope, node.value)
    case 'Piped':
      return scope.unit.rules.chain(scope, node.value, node.steps)
    case 'Operation':
      return operate(lower(node.left), node.operator, lower(node.right))
    case 'Conditional':
      return choose(lower(node.test), lower(node.consequent), lower(node.alternate))
    case 'List':
      if (!node.joined) return lowerList(scope, node)
      return concat(...node.items.map((item) => asText(scope, lower(item))))
    case 'Leveled':
      scope.level()
      return leveled(node.texts)
  }
}
