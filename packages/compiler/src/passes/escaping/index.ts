// The `escape` option, as one pass over the AST of any syntax. It adds the escape to each value that can reach the
// output, and refuses what would undo that.

import type { Definition, Each, Include, Node, Span } from '../../ast.ts'
import { MAX_PARTS } from '../../limits.ts'
import type { FindPartial } from '../../lower/partials.ts'
import type { Options } from '../../options.ts'
import type { Source } from '../../parse/source.ts'
import { mapBodies } from '../../parse/tree.ts'
import { marginOfTemplate, withoutMargin } from '../dedent.ts'
import { afterEscape, escapeField } from './chains.ts'
import { continuesCell, following } from './following.ts'
import { type Pass, placeOfValue, refuse } from './pass.ts'
import { keyOf, type Open, type Quoting, quotingFor } from './quoting.ts'

export function applyEscape(definition: Definition, options: Options, findPartial: FindPartial): Node[] {
  const { source, body, inCell } = definition
  if (!options.escape) return body
  const kind = typeof options.escape === 'string' ? options.escape : 'function'
  const quoting = quotingFor(kind)
  if (inCell) quoting!.state = [inCell.open]
  const find = (include: Include, from: Source) => findPartial(include.name, from, include.start)
  const pass: Pass = {
    options,
    kind,
    quoting,
    source,
    margin: marginFor(options, definition),
    find,
    following: kind === 'csv' ? following(find) : () => [],
    entered: new Set(),
    leftOpen: new Map(),
    escaped: 0,
    visits: 0,
  }
  return escapeAll(pass, body, !!inCell?.isFollowed)
}

/** `isLastFollowed` if more of a CSV cell comes after these nodes. */
function escapeAll(pass: Pass, nodes: Node[], isLastFollowed: boolean): Node[] {
  const followed = pass.following(nodes, pass.source, isLastFollowed)
  return nodes.map((node, i) => {
    const isFollowed = !!followed[i]
    if (++pass.visits > 8 * MAX_PARTS) throw new RangeError('Too many nested loops to follow their quotes')
    // The margin is still there, and is no part of a cell.
    if (node.type === 'Text') pass.quoting?.read(withoutMargin(node, pass.source.text, pass.margin))
    if (node.type === 'Field') return escapeField(pass, node, isFollowed)
    if (node.type === 'Span') return escapeSpan(pass, node, isFollowed)
    if (node.type === 'Include') return escapeInclude(pass, node, isFollowed)
    return escapeBlock(pass, node, isFollowed)
  })
}

const marginFor = (options: Options, definition: Definition) => (options.dedent ? marginOfTemplate(definition) : 0)

/** Each branch starts where the block does. */
function escapeBlock(pass: Pass, node: Node, isFollowed: boolean): Node {
  const { quoting } = pass
  if (!quoting) return mapBodies(node, (body) => escapeAll(pass, body, false))
  const before = quoting.state
  const after: Open[] = []
  const block = mapBodies(node, (body) => {
    quoting.state = before
    const isLoop = node.type === 'Each' && body === node.body
    const escaped = isLoop ? escapeLoop(pass, node, quoting, isFollowed) : escapeAll(pass, body, isFollowed)
    after.push(...quoting.state)
    return escaped
  })
  if (after.length > 0) quoting.merge(after)
  return block
}

/** A later round starts where the one before it has ended, as in the middle of a CSV cell. */
function escapeLoop(pass: Pass, loop: Each, quoting: Quoting, isFollowed: boolean): Node[] {
  const ends: Open[] = []
  function round(): Node[] {
    const body = escapeAll(pass, loop.body, isFollowed || !!continuesCell(loop.separator))
    ends.unshift(...quoting.state)
    quoting.read(loop.separator ?? '')
    return body
  }
  const [before, quotes, { escaped }] = [quoting.state, quoting.quotes(), pass]
  let body = round()
  if (keyOf(quoting.state) !== keyOf(before)) {
    if (quoting.quotes() !== quotes && pass.escaped > escaped)
      refuse(pass, loop, 'This loop leaves other quotes open than it starts with', 'Close each quote inside the loop')
    body = round()
  }
  quoting.merge(ends)
  return body
}

/** The included template is escaped when it is lowered. Here it is only read, for the quotes that it leaves open. */
function escapeInclude(pass: Pass, include: Include, isFollowed: boolean): Include {
  const { quoting, source, margin, entered, leftOpen } = pass
  pass.escaped++
  if (!quoting) return include
  if (pass.kind === 'shell') placeOfValue(pass, include, false)
  const endsLine = !!(pass.options.dedent && include.ownLine)
  const inCell = { open: quoting.state[0]!, isFollowed: isFollowed && !endsLine }
  const included = pass.find(include, source)
  const known = leftOpen.get(included) ?? leftOpen.set(included, new Map()).get(included)!
  const key = keyOf(quoting.state)
  if (!known.has(key) && !entered.has(included)) {
    entered.add(included)
    Object.assign(pass, { source: included.source, margin: marginFor(pass.options, included) })
    escapeAll(pass, included.body, false)
    Object.assign(pass, { source, margin })
    entered.delete(included)
    known.set(key, quoting.state)
  }
  quoting.state = known.get(key) ?? quoting.state
  if (endsLine) quoting.read('\n')
  return pass.kind === 'csv' ? { ...include, inCell } : include
}

function escapeSpan(pass: Pass, span: Span, isFollowed: boolean): Span {
  const { escaped } = pass
  const body = escapeAll(pass, span.body, isFollowed)
  return { ...span, body, steps: afterEscape(pass, span, span.steps, pass.escaped > escaped) }
}
