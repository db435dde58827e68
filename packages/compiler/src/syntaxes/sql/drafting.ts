// A query with blocks prints nothing. It hands its pieces to a draft, which knows the text of each path through them.
import type { Each, Node, Variable } from '../../ast.ts'
import type { Options } from '../../options.ts'
import { call, effect, literal, STATE } from '../../parse/build.ts'
import type { Reader } from '../../parse/reader.ts'
import { parameterOf } from './parameters.ts'

/** A place where a query binds a value. */
export interface Binding {
  /** What an error calls the value. */
  name: string
  /** Equal for two places that bind the same value. */
  identity?: string | undefined
}

const NOWHERE = { start: 0, end: 0 }

/** In an `included` body, names mean other values than they do around it. */
export function draftingBody(body: Node[], reader: Reader, options: Options, included: boolean): Node[] {
  function convert(nodes: Node[]): Node[] {
    const converted: Node[] = []
    let text = ''
    for (const [i, node] of nodes.entries()) {
      if (node.type !== 'Text') for (const part of convertNode(node, nodes, i)) converted.push(part)
      else if ((text += node.text) && nodes[i + 1]?.type !== 'Text') {
        converted.push(write(text))
        text = ''
      }
    }
    return converted
  }

  function convertNode(node: Node, siblings: Node[], index: number): Node[] {
    switch (node.type) {
      case 'Field': {
        const { value, identity } = parameterOf(siblings, index, reader, options)
        const binding: Binding = { name: node.name, identity }
        return [effect(call('sqlPut', STATE, value, literal(binding)), node, node.name)]
      }
      case 'Span':
        return enclose(node.name, convert(node.body))
      case 'If': {
        const branches = node.branches.map((branch) => ({ ...branch, body: convert(branch.body) }))
        return [{ ...node, branches, otherwise: convert(node.otherwise) }]
      }
      case 'Each':
        return withSeparator({ ...node, body: convert(node.body), otherwise: convert(node.otherwise) })
      default:
        return [node]
    }
  }

  return included ? enclose('names', convert(body)) : convert(body)
}

const write = (text: string) => effect(call('sqlWrite', STATE, literal(text)), NOWHERE)

const enclose = (kind: string, body: Node[]): Node[] => [
  effect(call('sqlOpen', STATE, literal(kind)), NOWHERE),
  ...body,
  effect(call('sqlClose', STATE), NOWHERE),
]

function withSeparator({ separator, ...loop }: Each): Node[] {
  if (!separator) return [loop]
  const variable: Variable = { type: 'Variable', name: '' }
  const lead = (text: string) => effect({ type: 'Assignment', variable, value: literal(text) }, NOWHERE)
  const separate = effect(call('sqlWrite', STATE, variable), NOWHERE)
  return [lead(''), { ...loop, body: [separate, lead(separator), ...loop.body] }]
}
