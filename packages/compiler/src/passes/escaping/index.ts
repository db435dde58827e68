// The `escape` option, as one pass over the AST of any syntax. It adds the escape to each value that can reach the
// output, and refuses what would undo that.

import { MAX_PARTS } from '../../base/limits.ts'
import type { Source } from '../../diagnostics/source.ts'
import { recordOf } from '../../filters/index.ts'
import type { Definition, Each, Expression, Include, Node, Span, Template } from '../../tree/ast.ts'
import { textCall } from '../../tree/build.ts'
import { escapeKindOf, type Options } from '../../tree/options.ts'
import { mapBodies } from '../../tree/walk.ts'
import { marginOfTemplate, withoutMargin } from '../dedent.ts'
import type { FindPartial } from '../partials.ts'
import { afterEscape, escapeField } from './chains.ts'
import { neighboursOf } from './neighbours.ts'
import { checkShellPlace, type Pass, refuse } from './pass.ts'
import { keyOf, type Open, type Quoting, quotingFor } from './quoting.ts'

/** What a call returns under this escape. In CSV, it can see at last what stands beside each quoted value. */
export const escapedResult = ({ result }: Template, options: Options): Expression | undefined =>
  options.escape === 'csv' ? textCall('csvChecked', result ?? { type: 'Context', name: 'output' }) : result

export function applyEscape(definition: Definition, options: Options, findPartial: FindPartial): Node[] {
  const { source, body, inCell } = definition
  const kind = escapeKindOf(options)
  if (!kind) return body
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
    isFiltered: !!inCell?.isFiltered,
    entered: new Set(),
    leftOpen: new Map(),
    escaped: 0,
    visits: 0,
  }
  return escapeAll(pass, body, !inCell)
}

function escapeAll(pass: Pass, nodes: Node[], isWhole = false): Node[] {
  return nodes.map((node, i) => {
    if (++pass.visits > 8 * MAX_PARTS) throw new RangeError('Too many nested loops to follow their quotes')
    // The margin is still there, and is no part of a cell.
    if (node.type === 'Text') pass.quoting?.read(withoutMargin(node, pass.source, pass.margin))
    if (node.type === 'Field')
      return escapeField(pass, node, pass.kind === 'csv' ? neighboursOf(pass, nodes, i, isWhole) : 'unknown')
    if (node.type === 'Span') return escapeSpan(pass, node)
    if (node.type === 'Include') return escapeInclude(pass, node)
    return escapeBlock(pass, node)
  })
}

const marginFor = (options: Options, definition: Definition) => (options.dedent ? marginOfTemplate(definition) : 0)

/** Each branch starts where the block does. */
function escapeBlock(pass: Pass, node: Node): Node {
  const { quoting } = pass
  if (!quoting) return mapBodies(node, (body) => escapeAll(pass, body))
  const before = quoting.state
  const after: Open[] = []
  const block = mapBodies(node, (body) => {
    quoting.state = before
    const isLoop = node.type === 'Each' && body === node.body
    const escaped = isLoop ? escapeLoop(pass, node, quoting) : escapeAll(pass, body)
    after.push(...quoting.state)
    return escaped
  })
  if (after.length > 0) quoting.merge(after)
  return block
}

/** A later round starts where the one before it has ended. */
function escapeLoop(pass: Pass, loop: Each, quoting: Quoting): Node[] {
  const ends: Open[] = []
  function round(): Node[] {
    const body = escapeAll(pass, loop.body)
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
function escapeInclude(pass: Pass, include: Include): Include {
  const { quoting, source, margin, entered, leftOpen } = pass
  pass.escaped++
  if (!quoting) return include
  checkShellPlace(pass, include)
  const inCell = { open: quoting.state[0]!, isFiltered: pass.isFiltered }
  const included = pass.find(include, source)
  const known = leftOpen.get(included) ?? leftOpen.set(included, new Map()).get(included)!
  const key = keyOf(quoting.state)
  if (!known.has(key) && !entered.has(included)) {
    entered.add(included)
    Object.assign(pass, { source: included.source, margin: marginFor(pass.options, included) })
    escapeAll(pass, included.body)
    Object.assign(pass, { source, margin })
    entered.delete(included)
    known.set(key, quoting.state)
  }
  quoting.state = known.get(key) ?? quoting.state
  if (pass.options.dedent && include.ownLine) quoting.read('\n')
  return pass.kind === 'csv' ? { ...include, inCell } : include
}

function escapeSpan(pass: Pass, span: Span): Span {
  const { escaped, isFiltered } = pass
  pass.isFiltered ||= !span.steps.every((step) => recordOf(pass.options, step)?.role === 'recase')
  const body = escapeAll(pass, span.body)
  pass.isFiltered = isFiltered
  return { ...span, body, steps: afterEscape(pass, span, span.steps, pass.escaped > escaped) }
}
