// A condition takes a missing value as empty. These are the operands for which that would give a wrong answer in silence.
import { factsOf, isLocal } from '../../filters/facts.ts'
import { recordOf } from '../../filters/index.ts'
import type { Expression } from '../../tree/ast.ts'
import { callStep, isPassedByCaller, NAMES, option } from '../../tree/build.ts'
import type { Parser } from './parser.ts'

/** Names that other languages provide, anywhere or in a loop. */
const CONSTANT = /^(?:True|False)$/
const OF_LOOP = /^(?:this|(?:for)?loop\.(?:first|last|index0?|counter0?|length))(?:[\s.[]|$)/
/** What other languages can read from any list. */
const OF_LIST = /^(?:size|first|last|-\d+)$/

/** Makes a path fail where only another language would have a value for it. */
export function requireHabits({ options, tree, reader }: Parser, path: Expression, written: string): void {
  if (path.type !== 'Member' || (options.missing ?? 'error') !== 'error') return
  let root = path
  while (root.object.type === 'Member') root = root.object
  if (root.object === NAMES && (CONSTANT.test(written) || (OF_LOOP.test(written) && tree.variables().length > 0)))
    root.helper = 'field'
  else if (OF_LIST.test(`${path.key}`) && !isPassedByCaller(path.object) && !alsoReadsLength(reader.text, written))
    path.helper = 'optionalUnlessArray'
}

/** As in `{#if items.size || items.length}`, which is meant for a Set or an array. */
const alsoReadsLength = (template: string, path: string) =>
  /\.size\s*$/.test(path) && template.includes(path.replace(/size\s*$/, 'length'))

/** Makes an operand read back what a locale wrote, as arithmetic does. */
export function readAsNumber({ options }: Parser, operand: Expression): void {
  if (operand.type !== 'Optional' || operand.value.type !== 'Piped') return
  const { steps } = operand.value
  // A `default` at the end gives its own value, which no locale wrote.
  const last = steps.findLastIndex((step) => recordOf(options, step)?.role !== 'fallback')
  if (last >= 0 && isLocal(factsOf(options, steps[last]!).gives))
    steps.splice(last + 1, 0, callStep('readBack', option('locale')))
}
