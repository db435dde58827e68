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
  const { takes, isLossless } = factsOf(options, step)
  if (step.type === 'Call') return !!isLossless
  const isSettled = (name: keyof Options) => name === 'color' || options[name] === undefined
  // What takes a date reads the machine's zone, or its clock.
  return (takes === 'text' || takes === 'number') && !!recordOf(options, step)?.options.every(isSettled)
}
