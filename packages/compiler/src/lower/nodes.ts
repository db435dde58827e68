import type { FindPartial } from '../passes/partials.ts'
import type { Statement, Value } from '../program/program.ts'
import { choose, constant, isKnown } from '../program/values.ts'
import type { Node } from '../tree/ast.ts'
import { unknownNode } from '../tree/walk.ts'
import { append, lowerBody, run } from './body.ts'
import { limitOutput, lowerCall } from './calls.ts'
import { lowerChain } from './chain.ts'
import { lowerCompound } from './compounds.ts'
import { lowerExpression, lowerOptional } from './expressions.ts'
import { lowerField } from './fields.ts'
import { lowerEach } from './loops.ts'
import type { Rules } from './rules.ts'
import type { Scope } from './scope.ts'
import { lowerSpan } from './spans.ts'

/** Every node and every step, and the options that change them. */
export function fullRules(findPartial: FindPartial): Rules {
  return {
    node: (scope, node, into) => lowerNode(scope, node, into, findPartial),
    chain: lowerChain,
    call: lowerCall,
    compound: lowerCompound,
  }
}

function lowerNode(scope: Scope, node: Node, into: Statement[], findPartial: FindPartial): void {
  switch (node.type) {
    case 'Text':
      append(scope, into, constant(node.text))
      break
    case 'Field':
      append(scope, into, lowerField(scope, node), scope.errorMark(node))
      limitOutput(scope, into)
      break
    case 'Span':
      lowerSpan(scope, node, into)
      break
    case 'If': {
      const branches = node.branches.map((branch) => ({
        errorMark: scope.errorMark(branch),
        test: lowerExpression(scope, branch.test),
        body: lowerBody(scope, branch.body),
      }))
      const otherwise = lowerBody(scope, node.otherwise)
      const [{ errorMark, test, body }] = branches as [(typeof branches)[0]]
      const [consequent, alternate] = [constantText(body), constantText(otherwise)]
      if (branches.length === 1 && consequent && alternate)
        append(scope, into, choose(test, consequent, alternate), errorMark)
      else into.push({ kind: 'if', branches, otherwise })
      break
    }
    case 'Each':
      lowerEach(scope, node, into)
      break
    case 'Include': {
      const { unit } = scope
      const partial = findPartial(node.name, scope.source, node.start, node)
      const routine = unit.partials.indexOf(partial) + 1 || unit.partials.push(partial)
      const values =
        (unit.options.missing ?? 'error') !== 'error'
          ? lowerOptional(scope, node.value)
          : lowerExpression(scope, node.value)
      unit.needsBudget = true
      unit.growers++
      append(scope, into, { kind: 'invoke', routine, values }, scope.errorMark(node))
      limitOutput(scope, into)
      break
    }
    case 'Effect':
      into.push(run(lowerExpression(scope, node.value), node.name ? scope.errorMark(node) : undefined))
      break
    case 'Jump':
      into.push({ kind: node.keyword })
      break
    default:
      unknownNode(node)
  }
}

/** What a body prints, if that is all it does and it is always the same. */
function constantText(body: Statement[]): Value | undefined {
  const [only] = body
  if (!only) return constant('')
  return body.length === 1 && only.kind === 'append' && isKnown(only.value) ? only.value : undefined
}
