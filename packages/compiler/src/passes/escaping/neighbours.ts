// What touches a field in a CSV cell without quotes. Beside a block or an inclusion, only a call can tell.

import { CSV_SEPARATOR } from '../../filters/words.ts'
import type { Node } from '../../tree/ast.ts'
import { withoutMargin } from '../dedent.ts'
import type { Pass } from './pass.ts'

export type Neighbours = 'separators' | 'text' | 'unknown'

/** `isWhole` if these nodes are all of the output. */
export function neighboursOf({ source, margin }: Pass, nodes: Node[], index: number, isWhole: boolean): Neighbours {
  function side(node: Node | undefined, edge: 0 | -1): Neighbours {
    if (!node) return isWhole ? 'separators' : 'unknown'
    if (node.type === 'Field') return 'text'
    const sign = node.type === 'Text' && withoutMargin(node, source, margin).at(edge)
    return !sign ? 'unknown' : CSV_SEPARATOR.test(sign) ? 'separators' : 'text'
  }
  const sides = [side(nodes[index - 1], -1), side(nodes[index + 1], 0)]
  return sides.includes('text') ? 'text' : sides.includes('unknown') ? 'unknown' : 'separators'
}
