import type { Definition, Node, Text } from '../../tree/ast.ts'
import { bodiesOf, plainStep } from '../../tree/walk.ts'
import { marginOfTemplate, withoutMargin } from '../dedent.ts'
import { constantsOf } from './after-escape.ts'
import type { Project } from './pass.ts'

const margins = /* @__PURE__ */ new WeakMap<Definition, number>()

/** A text as it is printed. `dedent` comes after this pass, so the margin is still there. */
export function printed({ options }: Project, definition: Definition, node: Text): string {
  if (!options.dedent) return node.text
  if (!margins.has(definition)) margins.set(definition, marginOfTemplate(definition))
  return withoutMargin(node, definition.source, margins.get(definition)!)
}

/** These nodes and all within them, also in the templates that they include, each with the template that it is in. */
export function everyNode({ findPartial }: Project, definition: Definition, nodes: Node[]): [Node, Definition][] {
  const found: [Node, Definition][] = []
  const seen = new Set<Definition>()
  function add(body: Node[], owner: Definition): void {
    for (const node of body) {
      found.push([node, owner])
      for (const inner of bodiesOf(node)) add(inner, owner)
      const included = node.type === 'Include' && findPartial(node.name, owner.source, node.start)
      if (included && !seen.has(included) && seen.add(included)) add(included.body, included)
    }
  }
  add(nodes, definition)
  return found
}

/** All the text that these nodes can print of their own, with `field` where a field stands. */
export const ownTextOf = (project: Project, definition: Definition, nodes: Node[], field = ''): string =>
  everyNode(project, definition, nodes)
    .map(([node, owner]) =>
      node.type === 'Text'
        ? printed(project, owner, node)
        : node.type === 'Each'
          ? node.separator
          : node.type === 'Field'
            ? field
            : '',
    )
    .join('')

/** The template's own text in the choices of its spans. */
export const choicesOf = (project: Project, definition: Definition): string =>
  everyNode(project, definition, definition.body)
    .flatMap(([node]) => (node.type === 'Span' ? node.steps : []))
    .flatMap((step) => (plainStep(step).type === 'Choice' ? constantsOf(project.options, step) : []))
    .join('')
