// A condition that disappears says so to the draft. If the query turns out to be a write, the draft looks among the
// values for a name that was meant for it.

import type { Expression, If, Located, Node } from '../../tree/ast.ts'
import { call, effect, literal, STATE } from '../../tree/build.ts'
import { argumentsOf, bodiesOf, mapBodies, operandsOf } from '../../tree/walk.ts'
import { blankComments } from './marks.ts'

/** What a condition that has disappeared was looking for. */
export interface Wanted {
  keys: string[]
  /** The last part of its column's name. */
  column?: string
  /** It is no condition if it has come to stand in `#set`. */
  mayAssign?: boolean
}

/** The block that `{&…}` or `{|…}` stands for. */
export interface ConditionNode extends If {
  joiner: 'AND' | 'OR'
  isRequired: boolean
}

export const isCondition = (node: Node): node is ConditionNode => 'joiner' in node

/** The name of the span for `{#where required}`. */
export const WHERE_REQUIRED = 'where required'

const isWhere = (node: Node): boolean => node.type === 'Span' && node.name !== 'set'

interface Path {
  root: Expression
  keys: string[]
}

function pathOf(node: Expression): Path {
  if (node.type !== 'Member' || typeof node.key === 'object') return { root: node, keys: [] }
  const { root, keys } = pathOf(node.object)
  return { root, keys: [...keys, `${node.key}`] }
}

function pathsIn(node: Expression): Path[] {
  const path = pathOf(node)
  return path.keys.length > 0 ? [path, ...pathsIn(path.root)] : operandsOf(node).flatMap(pathsIn)
}

/** Roots that cost nothing to read again. */
const PLAIN_ROOTS: Expression['type'][] = ['Context', 'Variable', 'Argument', 'Capture']

/** Tells the draft that a condition is gone, perhaps for lack of a name that `value` reads. */
export const lossOf = (value: Expression, place: Located, more?: Omit<Wanted, 'keys'>): Node[] =>
  pathsIn(value)
    .filter(({ root }) => PLAIN_ROOTS.includes(root.type))
    .map(({ root, keys }) =>
      effect(call('sqlLose', STATE, { type: 'Optional', value: root }, literal({ keys, ...more })), place),
    )

const textOf = (node?: Node) => (node?.type === 'Text' ? blankComments(node.text) : '')
const isBlank = (node: Node) => node.type === 'Effect' || (node.type === 'Text' && !textOf(node).trim())

/** Whether these nodes begin as a condition does, wherever they stand. */
function beginsCondition(nodes: Node[]): boolean {
  const first = nodes.find((node) => !isBlank(node))
  if (!first) return false
  if (first.type === 'Text') return /^\s*(?:where|having|and|or)(?![\w$])/i.test(textOf(first))
  if (first.type === 'Span') return isWhere(first)
  return isCondition(first) || bodiesOf(first).some(beginsCondition)
}

const endsInJoiner = (nodes: Node[]) => /(?<![\w$])(?:and|or)$/i.test(textOf(nodes.at(-1)).trimEnd())

/** The same nodes, where each `if` round a condition reports its loss as `{&…}` does. */
export function reportingLosses(nodes: Node[], inWhere = false): Node[] {
  return nodes.map((node) => {
    if (isCondition(node)) return node
    const block = mapBodies(node, (body) => reportingLosses(body, node.type === 'Span' ? isWhere(node) : inWhere))
    if (block.type !== 'If' || !block.otherwise.every(isBlank)) return block
    const losses = block.branches
      .filter(({ body }) => inWhere || beginsCondition(body) || endsInJoiner(body))
      .flatMap(({ test }) => lossOf(test, block, inWhere ? {} : { mayAssign: true }))
    return { ...block, otherwise: [...block.otherwise, ...losses] }
  })
}

function expressionsOf(node: Node): Expression[] {
  if (node.type === 'If') return node.branches.map(({ test }) => test)
  if (node.type === 'Each') return [node.collection]
  return [...('value' in node ? [node.value] : []), ...('steps' in node ? node.steps.flatMap(argumentsOf) : [])]
}

const pathsBelow = (node: Node): Path[] => [
  ...expressionsOf(node).flatMap(pathsIn),
  ...bodiesOf(node).flat().flatMap(pathsBelow),
]

/** Each name that these nodes can read, with its dots. */
export const namesIn = (nodes: Node[]): string[] => [
  ...new Set(nodes.flatMap(pathsBelow).map(({ keys }) => keys.join('.'))),
]
