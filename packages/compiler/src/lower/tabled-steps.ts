// Which steps of a chain one table can stand in for.
import { factsOf, isText } from '../filters/facts.ts'
import { recordOf } from '../filters/index.ts'
import type { Step } from '../tree/ast.ts'
import type { Options } from '../tree/options.ts'
import { argumentsOf, plainStep } from '../tree/walk.ts'
import { seesManyValues } from './shortcuts.ts'

/** How many of the first steps make a text from nothing but their value and the colour level. */
export function countTabled(options: Options, written: Step[]): number {
  const steps = written.map(plainStep)
  if (steps.some((step) => step.type === 'Format' && seesManyValues(step.spec))) return 0
  let count = 0
  for (const [i, step] of steps.entries()) {
    if (!readsValueAlone(options, step)) break
    if (isText(factsOf(options, step).gives)) count = i + 1
  }
  return count
}

function readsValueAlone(options: Options, step: Step): boolean {
  if (!argumentsOf(step).every(({ type }) => type === 'Literal')) return false
  if (step.type === 'Format') return step.spec.type !== 'n'
  const { takes, cost, isLossless } = factsOf(options, step)
  // The limits count the work of such a step, and must not depend on earlier calls.
  if (cost === 'grows') return false
  if (step.type === 'Call') return !!isLossless
  // Templates that differ only in the value of an option share their code, and so their tables.
  const isShared = (name: keyof Options) => name === 'color' || options[name] === undefined
  // What takes a date reads the machine's zone, or its clock.
  return (takes === 'text' || takes === 'number') && !!recordOf(options, step)?.options.every(isShared)
}
