// A query with blocks prints nothing. It hands its pieces to a draft, which knows the text of each path through them.

import { positionOf } from '../../diagnostics/source.ts'
import type { Reader } from '../../parse/reader.ts'
import type { Each, Expression, Node, Span, Variable } from '../../tree/ast.ts'
import { call, effect, literal, STATE } from '../../tree/build.ts'
import type { Options } from '../../tree/options.ts'
import { mapBodies } from '../../tree/walk.ts'
import { namesIn, reportingLosses, WHERE_REQUIRED } from './losses.ts'
import { parameterOf } from './parameters.ts'

/** Begins a clause or an included template, ends the last one begun, or stands before an assignment. */
export interface Marker {
  marks: 'where' | 'set' | 'names' | 'end' | 'comma'
  /** What the included template, or the clause that is required, can read. */
  names?: string[]
  /** The place of a clause that must not be empty. */
  requiredAt?: string
}

/** Text and markers that always come together. */
export type Run = (string | Marker)[]

/** A place where a query binds a value. */
export interface Binding {
  /** What an error calls the value. */
  name: string
  /** Equal for two places that bind the same value. */
  identity?: string | undefined
  /** What comes before it. */
  lead?: Run
}

/** Stands for the comma before an assignment. */
export const COMMA: Node = { type: 'Text', text: '', start: 0, end: 0 }

const NOWHERE = { start: 0, end: 0 }
const END: Marker = { marks: 'end' }

/** In an `included` body, names mean other values than they do around it. */
export function draftingBody(body: Node[], reader: Reader, options: Options, included: boolean): Node[] {
  function convert(nodes: Node[], first: Run = [], last: Run = []): Node[] {
    const converted: Node[] = []
    const run = [...first]
    const flush = () => run.length > 0 && converted.push(write(literal(run.splice(0))))

    function add(node: Node, index: number, siblings: Node[]): void {
      if (node === COMMA) run.push({ marks: 'comma' })
      else if (node.type === 'Text') run.push(typeof run.at(-1) === 'string' ? run.pop() + node.text : node.text)
      else if (node.type === 'Field') {
        const { value, identity } = parameterOf(siblings, index, reader, options)
        const binding: Binding = { name: node.name, identity, lead: run.splice(0) }
        converted.push(effect(call('sqlPut', STATE, value, literal(binding)), node, node.name))
      } else if (node.type === 'Span') {
        run.push(markerOf(node, reader))
        node.body.forEach(add)
        run.push(END)
      } else {
        flush()
        const block = mapBodies(node, (inner) => convert(inner))
        converted.push(...(block.type === 'Each' ? withSeparator(block) : [block]))
      }
    }

    nodes.forEach(add)
    run.push(...last)
    flush()
    return converted
  }

  const nodes = reportingLosses(body)
  return included ? convert(nodes, [{ marks: 'names', names: namesIn(body) }], [END]) : convert(nodes)
}

function markerOf({ name, body, start }: Span, { source }: Reader): Marker {
  if (name !== WHERE_REQUIRED) return { marks: name as Marker['marks'] }
  const [line, column] = positionOf(source, start)
  const requiredAt = source.file ? `${source.file}:${line}:${column}` : `line ${line}, column ${column}`
  return { marks: 'where', names: namesIn(body), requiredAt }
}

const write = (piece: Expression) => effect(call('sqlWrite', STATE, piece), NOWHERE)

function withSeparator({ separator, ...loop }: Each): Node[] {
  if (!separator) return [loop]
  const variable: Variable = { type: 'Variable', name: '' }
  const lead = (text: string) => effect({ type: 'Assignment', variable, value: literal(text) }, NOWHERE)
  return [lead(''), { ...loop, body: [write(variable), lead(separator), ...loop.body] }]
}
