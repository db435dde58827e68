// Follows the states through text, blocks, loops and inclusions. `next` is the start of the text that comes after the nodes.
import { MAX_PARTS } from '../../base/limits.ts'
import type { Definition, Each, Include, Node } from '../../tree/ast.ts'
import { mapBodies, unknownNode } from '../../tree/walk.ts'
import { type State, UNKNOWN } from './context.ts'
import { escapeField } from './fields.ts'
import { printed } from './own-text.ts'
import { afterText, areSame, type Pass, refuse, union } from './pass.ts'
import { asOneValue, escapeSpan } from './spans.ts'

/** Enough for a name, a scheme or a media type. */
const MOST_AHEAD = 40

export function escapeDefinition(pass: Pass, definition: Definition): Node[] {
  const { body, inOutput } = definition
  if (inOutput === 'value') return asOneValue(pass, body)
  const { definition: outer, isFiltered } = pass
  Object.assign(pass, { definition, ...(inOutput ?? { states: [pass.context.start] }) })
  const escaped = escapeAll(pass, body, inOutput ? undefined : '')
  const refusal = !inOutput && pass.context.checkEnd?.(pass.states)
  if (refusal) refuse(pass, body.at(-1)!, refusal)
  Object.assign(pass, { definition: outer, isFiltered })
  return escaped
}

export function escapeAll(pass: Pass, nodes: Node[], next: string | undefined): Node[] {
  const nexts = [next]
  for (let i = nodes.length - 1; i > 0; i--) {
    const node = nodes[i]!
    const isSilent = node.type === 'Text' || node.type === 'Effect'
    const text = node.type === 'Text' ? printed(pass, pass.definition, node) : ''
    nexts.push(isSilent ? (text + (nexts.at(-1) ?? '')).slice(0, MOST_AHEAD) || nexts.at(-1) : undefined)
  }
  return nodes.map((node) => escapeNode(pass, node, nexts.pop()))
}

function escapeNode(pass: Pass, node: Node, next: string | undefined): Node {
  if (++pass.visits > 8 * MAX_PARTS) throw new RangeError('Too many nested loops to follow their text')
  switch (node.type) {
    case 'Text':
      readText(pass, printed(pass, pass.definition, node))
      return node
    case 'Field':
      return escapeField(pass, node, next)
    case 'Span':
      return escapeSpan(pass, node, next)
    case 'If': {
      const [before, ends] = [pass.states, [] as State[]]
      const block = mapBodies(node, (body) => {
        pass.states = before
        const escaped = escapeAll(pass, body, next)
        ends.push(...pass.states)
        return escaped
      })
      pass.states = union(ends)
      return block
    }
    case 'Each':
      return escapeLoop(pass, node, next)
    case 'Include':
      return escapeInclude(pass, node)
    case 'Jump':
      pass.jumps[node.keyword].push(...pass.states)
      return node
    case 'Effect':
      return node
    default:
      return unknownNode(node)
  }
}

function readText(pass: Pass, text: string): void {
  const { watch, states: before } = pass
  for (const [i, piece] of (watch ? text.split(watch.search) : [text]).entries()) {
    if (i > 0) watch!.states = [...union(watch!.states, pass.states)]
    pass.states = afterText(pass, pass.states, i > 0 ? watch!.search + piece : piece)
  }
  if (before[0] === UNKNOWN || pass.states[0] !== UNKNOWN) return
  let states = before
  const line = text.split(/(?<=\n)/).find((next) => (states = afterText(pass, states, next))[0] === UNKNOWN)
  pass.lostLine = line?.trim().slice(0, 80)
}

/** A round starts where the loop does or where a round has ended, so the body is read until no new state turns up. */
function escapeLoop(pass: Pass, loop: Each, next: string | undefined): Each {
  const { states: before, jumps: outer } = pass
  for (let starts = before; ; ) {
    const jumps = { break: [], continue: [] }
    Object.assign(pass, { states: starts, jumps })
    const body = escapeAll(pass, loop.body, undefined)
    const ends = union(pass.states, jumps.continue)
    const more = union(starts, afterText(pass, ends, loop.separator ?? ''))
    if (areSame(more, starts)) {
      Object.assign(pass, { states: before, jumps: outer })
      const otherwise = escapeAll(pass, loop.otherwise, next)
      pass.states = union(pass.states, ends, jumps.break)
      return { ...loop, body, otherwise }
    }
    starts = more
  }
}

/** The included template is compiled once for each place that it starts in. Here it is only read, for where it ends. */
function escapeInclude(pass: Pass, node: Include): Include {
  const include = { ...node, inOutput: { states: pass.states, isFiltered: pass.isFiltered } }
  const included = pass.findPartial(node.name, pass.definition.source, node.start, include)
  const known = pass.exits.get(included)
  if (known) known.isAsked = true
  pass.states = known?.states ?? exitsOf(pass, included)
  pass.escaped++
  // `dedent` ends such a line, unless the included text has.
  if (pass.options.dedent && node.ownLine) readText(pass, '\n')
  return include
}

/** A template that includes itself is assumed to end where it starts, and is read again if it does not. */
function exitsOf(pass: Pass, included: Definition): readonly State[] {
  const { exits } = pass
  for (let assumed = pass.states; ; ) {
    const exit = { states: assumed, isAsked: false }
    const count = exits.set(included, exit).size
    escapeDefinition(pass, included)
    assumed = union(assumed, pass.states)
    if (!exit.isAsked || areSame(assumed, exit.states)) return (exit.states = pass.states)
    for (const later of [...exits.keys()].slice(count)) exits.delete(later)
  }
}
