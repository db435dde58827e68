// Tables. Only the template's own tabs and line breaks divide cells and rows, so each value inside one loses its own.

import type { Field, Node, Span, Step } from '../ast.ts'
import { builtInName } from '../filters.ts'
import type { Options } from '../options.ts'
import { call, callWith, literal, textStep } from '../parse/build.ts'
import { bodiesOf, mapBodies } from '../parse/tree.ts'

export const isTable = (options: Options, node: Node): boolean =>
  node.type === 'Span' && node.steps.some((step) => builtInName(options, step) === 'table')

export function markCells(nodes: Node[], options: Options, inTable: boolean): Node[] {
  return nodes.map((node): Node => {
    if (node.type === 'Field') return inTable ? asCell(node) : node
    if (node.type === 'Include') return inTable ? { ...node, inTable } : node
    if (node.type !== 'Span') return mapBodies(node, (body) => markCells(body, options, inTable))

    const startsTable = isTable(options, node)
    // A span within one cell is a value, whatever its filters make of it.
    const spansCells = inTable && !startsTable && node.body.some(divides)
    const steps = node.steps.map((step) => (spansCells ? withCellArguments(step, options) : tabulating(step, options)))
    const span = { ...node, steps, body: markCells(node.body, options, startsTable || spansCells) }
    return inTable && !spansCells ? asCell(span) : span
  })
}

const asCell = <Kind extends Field | Span>(node: Kind): Kind => ({ ...node, steps: [...node.steps, textStep('cell')] })

const divides = (node: Node): boolean =>
  node.type === 'Include' ||
  /[\t\n]/.test(node.type === 'Text' ? node.text : (node.type === 'Each' && node.separator) || '') ||
  bodiesOf(node).some((body) => body.some(divides))

function tabulating(step: Step, options: Options): Step {
  if (builtInName(options, step) !== 'table') return step
  const args = step.type === 'Filter' ? step.arguments : []
  return callWith('tabulate', [literal(options.escape === 'html'), ...args], true)
}

function withCellArguments(step: Step, options: Options): Step {
  if (step.type !== 'Filter' || !builtInName(options, step)) return step
  return { ...step, arguments: step.arguments.map((arg) => (arg.type === 'Literal' ? arg : call('cellIfText', arg))) }
}
