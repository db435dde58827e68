// Whether more of a CSV cell comes after a node, through blocks and inclusions.

import type { Definition, Include, Node } from '../../ast.ts'
import type { Source } from '../../parse/source.ts'
import { bodiesOf } from '../../parse/tree.ts'
import { SEPARATOR } from './quoting.ts'

/** True if it goes on with the cell before it, false if it ends that cell, and undefined if it prints nothing. */
type Continues = boolean | undefined

export const continuesCell = (text = ''): Continues => (text ? !SEPARATOR.test(text[0]!) : undefined)

export type Following = (nodes: Node[], source: Source, isLastFollowed: boolean) => boolean[]

/** Gives a function that tells, for each node of a body, whether more of its cell follows. */
export function following(find: (include: Include, source: Source) => Definition): Following {
  const known = new Map<Definition, Continues>()

  function ofBody(nodes: Node[], source: Source): Continues {
    for (const node of nodes) {
      const continues = ofNode(node, source)
      if (continues !== undefined) return continues
    }
    return undefined
  }

  function ofNode(node: Node, source: Source): Continues {
    if (node.type === 'Text') return continuesCell(node.text)
    if (node.type === 'Field') return true
    if (node.type === 'Include') {
      const included = find(node, source)
      // Set first, for a template that includes itself.
      if (!known.has(included)) known.set(included, undefined).set(included, ofBody(included.body, included.source))
      return known.get(included)
    }
    const branches = bodiesOf(node).map((body) => ofBody(body, source))
    return branches.includes(true) || (branches.includes(false) ? false : undefined)
  }

  return (nodes, source, isLastFollowed) => {
    const followed = nodes.map(() => isLastFollowed)
    for (let i = nodes.length - 1; i > 0; i--) followed[i - 1] = ofNode(nodes[i]!, source) ?? followed[i]!
    return followed
  }
}
