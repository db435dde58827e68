// The one walker of the AST. Each switch is exhaustive, so a new kind of node is a type error until it is placed here.
import { fail } from '../diagnostics/format-error.ts'
import { type Expression, type Node, OWN_FORMAT_FIRST, type Step } from './ast.ts'

/** Ends a switch over all kinds of node. A syntax of the user's own can still get here, and is not let through. */
export const unknownNode = (node: never): never =>
  fail('syntax', `The compiler has no node of the type "${(node as Node).type}"`)

/** The node, with each list of nodes that it holds changed, in the order of the template. */
export function mapBodies<Kind extends Node>(original: Kind, change: (body: Node[]) => Node[]): Kind {
  const node: Node = original
  switch (node.type) {
    case 'Span':
      return { ...original, body: change(node.body) }
    case 'Each':
      return { ...original, body: change(node.body), otherwise: change(node.otherwise) }
    case 'If': {
      const branches = node.branches.map((branch) => ({ ...branch, body: change(branch.body) }))
      return { ...original, branches, otherwise: change(node.otherwise) }
    }
    case 'Text':
    case 'Field':
    case 'Include':
    case 'Effect':
    case 'Jump':
      return original
    default:
      return unknownNode(node)
  }
}

/** The lists of nodes that a node holds. */
export function bodiesOf(node: Node): Node[][] {
  const bodies: Node[][] = []
  mapBodies(node, (body) => bodies[bodies.push(body) - 1]!)
  return bodies
}

/** The expressions that a step reads, beside its value. */
export function argumentsOf(step: Step): Expression[] {
  switch (step.type) {
    case OWN_FORMAT_FIRST:
      return argumentsOf(step.step)
    case 'Choice':
      return [step.consequent, step.alternate]
    case 'Format':
      return [step.width ?? [], step.precision ?? []].flat()
    case 'Filter':
    case 'Call':
      return step.arguments
    default:
      return unknownNode(step)
  }
}

/** The expressions that an expression holds. */
export function operandsOf(node: Expression): Expression[] {
  switch (node.type) {
    case 'Call':
      return node.arguments
    case 'List':
      return node.items
    case 'Assignment':
    case 'Optional':
      return [node.value]
    case 'Piped':
      return [node.value, ...node.steps.flatMap(argumentsOf)]
    case 'Member':
      return typeof node.key === 'object' ? [node.object, node.key] : [node.object]
    case 'Operation':
      return [node.left, node.right]
    case 'Conditional':
      return [node.test, node.consequent, node.alternate]
    case 'Literal':
    case 'Argument':
    case 'Capture':
    case 'Context':
    case 'Option':
    case 'Variable':
    case 'Leveled':
      return []
    default:
      return unknownNode(node)
  }
}

/** The step that applies to a value without a formatter of its own. */
export const plainStep = (step: Step): Exclude<Step, { type: typeof OWN_FORMAT_FIRST }> =>
  step.type === OWN_FORMAT_FIRST ? plainStep(step.step) : step
