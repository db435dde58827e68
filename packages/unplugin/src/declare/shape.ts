// Which values a template reads, from its AST. `prefmt types` and the ESLint rule both write types from this.

import {
  argumentsOf,
  bodiesOf,
  type Definition,
  type Expression,
  type Include,
  literal,
  operandsOf,
  plainStep,
  recordOf,
  type Source,
  type Step,
} from '@prefmt/compiler/entries/engine.ts'
import { hasNumberFlags, type Options } from '@prefmt/compiler/entries/shared.ts'

export interface Shape {
  isRequired: boolean
  isNumeric: boolean
  members: Map<string, Shape>
}

export interface Values {
  positional: Shape[]
  names: Shape
}

const newShape = (): Shape => ({ isRequired: false, isNumeric: false, members: new Map() })

/** `include` gives the template that an inclusion means. */
export function valuesOf(
  template: Definition,
  options: Options,
  include?: (node: Include, from: Source) => Definition | undefined,
): Values {
  const values: Values = { positional: [], names: newShape() }
  const entered = new Set<Definition>()

  function shapeAt(node: Expression, isRequired: boolean, names: Shape): Shape | undefined {
    let shape: Shape | undefined
    if (node.type === 'Context' && node.name === 'names') shape = names
    else if (node.type === 'Argument' && !node.tentative) shape = values.positional[node.index] ??= newShape()
    else if (node.type === 'Member') {
      const members = shapeAt(node.object, isRequired, names)?.members
      // An index says nothing of an object's names.
      if (members && typeof node.key === 'string')
        shape = members.get(node.key) ?? members.set(node.key, newShape()).get(node.key)
    } else if (node.type === 'Optional') shapeAt(node.value, false, names)
    else if (node.type === 'Piped' && isUnchanged(node.steps)) return shapeAt(node.value, isRequired, names)
    else if (node.type === 'Piped') readChain(node.value, node.steps, isRequired, names)
    else for (const inner of operandsOf(node)) shapeAt(inner, isRequired && node.type !== 'Conditional', names)
    if (shape) shape.isRequired ||= isRequired
    return shape
  }

  function readChain(value: Expression, steps: Step[], isRequired: boolean, names: Shape): void {
    const isNeeded = isRequired && !steps.some((step) => recordOf(options, step)?.role === 'fallback')
    const shape = shapeAt(value, isNeeded, names)
    if (shape && isNeeded && !options.types && needsNumber(steps[0])) shape.isNumeric = true
    for (const inner of steps.flatMap(argumentsOf)) shapeAt(inner, isNeeded, names)
  }

  /** Inside a block a field may never run, so it is not required. */
  function readBody({ body, source }: Definition, isRequired: boolean, names: Shape): void {
    for (const node of body) {
      if (node.type === 'Field') readChain(node.value, node.steps, isRequired && !node.optional, names)
      if (node.type === 'Span') readChain(literal(''), node.steps, isRequired, names)
      if (node.type === 'Effect') shapeAt(node.value, false, names)
      if (node.type === 'Each') shapeAt(node.collection, isRequired && node.otherwise.length === 0, names)
      if (node.type === 'If') for (const { test } of node.branches) shapeAt(test, false, names)
      if (node.type === 'Include') {
        const includedNames = shapeAt(node.value, isRequired, names)
        const included = includedNames && include?.(node, source)
        if (!included || entered.has(included)) continue
        entered.add(included)
        readBody(included, isRequired, includedNames)
        entered.delete(included)
      }
      for (const inner of bodiesOf(node)) readBody({ body: inner, source }, isRequired && node.type === 'Span', names)
    }
  }

  const isLenient = (options.missing ?? (options.syntax?.name.startsWith('go') ? 'empty' : 'error')) !== 'error'
  readBody(template, !isLenient, values.names)
  return values
}

const isUnchanged = (steps: Step[]) => steps.every((step) => step.type === 'Call' && step.helper === 'uncallable')

function needsNumber(written: Step | undefined): boolean {
  const step = written && plainStep(written)
  if (step?.type !== 'Format' || step.printf) return false
  return step.spec.type ? !'sxX'.includes(step.spec.type) : hasNumberFlags(step.spec)
}
