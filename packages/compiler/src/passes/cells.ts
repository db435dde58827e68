// Tables. Only the template's own tabs and line breaks divide cells and rows, so each value inside one loses its own.

import { recordOf } from '../filters/index.ts'
import type { Definition, Field, Node, Span, Step } from '../tree/ast.ts'
import { call, textStep } from '../tree/build.ts'
import { escapeKindOf, type Options } from '../tree/options.ts'
import { argumentsOf, bodiesOf, mapBodies } from '../tree/walk.ts'

export const isTable = (options: Options, node: Node): boolean =>
  node.type === 'Span' && node.steps.some((step) => recordOf(options, step)?.ofRows)

export function applyCells({ inTable = false }: Definition, body: Node[], options: Options): Node[] {
  const holdsTable = (node: Node): boolean =>
    isTable(options, node) || bodiesOf(node).some((inner) => inner.some(holdsTable))
  return inTable || body.some(holdsTable) ? markCells(body, options, inTable) : body
}

function markCells(nodes: Node[], options: Options, inTable: boolean): Node[] {
  return nodes.map((node): Node => {
    if (node.type === 'Field') return inTable ? asCell(node) : node
    if (node.type === 'Include') return inTable ? { ...node, inTable } : node
    if (node.type !== 'Span') return mapBodies(node, (body) => markCells(body, options, inTable))

    const startsTable = isTable(options, node)
    // A span within one cell is a value, whatever its filters make of it.
    const spansCells = inTable && !startsTable && node.body.some(divides)
    const steps = node.steps.map((step) => (spansCells ? withCellArguments(step, options) : tabulating(step, options)))
    const isRows = startsTable && steps[0] !== node.steps[0]
    const span = { ...node, steps, isRows, body: markCells(node.body, options, startsTable || spansCells) }
    return inTable && !spansCells ? asCell(span) : span
  })
}

const asCell = <Kind extends Field | Span>(node: Kind): Kind => ({ ...node, steps: [...node.steps, textStep('cell')] })

const divides = (node: Node): boolean =>
  node.type === 'Include' ||
  /[\t\n]/.test(node.type === 'Text' ? node.text : (node.type === 'Each' && node.separator) || '') ||
  bodiesOf(node).some((body) => body.some(divides))

const tabulating = (step: Step, options: Options): Step =>
  recordOf(options, step)?.ofRows?.(argumentsOf(step), escapeKindOf(options)) ?? step

function withCellArguments(step: Step, options: Options): Step {
  if (step.type !== 'Filter' || !recordOf(options, step)) return step
  return { ...step, arguments: step.arguments.map((arg) => (arg.type === 'Literal' ? arg : call('cellIfText', arg))) }
}
