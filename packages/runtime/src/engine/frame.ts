// What a program's closures work on. A call of a closure is slow, since the engine cannot inline it, so the commonest
// values and statements are plain data.
import type { ErrorMark } from '@prefmt/compiler/entries/engine.ts'
import { named } from '../values/lookup.ts'

// biome-ignore lint/suspicious/noExplicitAny: lowering has checked what each slot holds
export type Slot = any
/** The locals of one running routine. Each call has its own, so a template may call itself, and they go when it ends. */
export type Frame = Slot[]
export type Evaluate = (frame: Frame) => Slot

/** The locals that every frame starts with, and their slots. `unused` takes a result that nothing reads. */
export const FIXED_LOCALS = ['unused', 'at', 'error', 'out', 'props', 'values']
export const UNUSED = 0
export const AT = 1
export const ERROR = 2
export const OUT = 3
const PROPS = 4
const VALUES = 5

/** In place of a slot. A step whose target is `JUMP` may give a `break` or a `continue`. */
export const NONE = -1
export const JUMP = -2

/**
 * A value. All have one shape, so that it is quick to tell them apart:
 * - `evaluate`: what that closure gives
 * - `slot`: a local
 * - `constant`: itself
 * - `slot` and `constant`: the call's value of that name, which is also assigned to the slot
 */
export interface Operand {
  evaluate: Evaluate | undefined
  slot: number
  constant: Slot
}

export const operand = (evaluate?: Evaluate, slot = NONE, constant?: unknown): Operand => ({ evaluate, slot, constant })

export function read({ evaluate, slot, constant }: Operand, frame: Frame): Slot {
  if (evaluate !== undefined) return evaluate(frame)
  if (slot < 0) return constant
  return constant === undefined ? frame[slot] : (frame[slot] = named(frame[PROPS][constant], frame[VALUES], constant))
}

/** A statement, or one part of its text. */
export interface Step {
  errorMark: ErrorMark
  value: Operand
  /** Whether the value is added to the result of the step before. */
  continues: boolean
  /** The slot for the result so far. */
  target: number
}

export function execute(steps: Step[], frame: Frame): 'break' | 'continue' | undefined {
  let result: Slot
  for (let i = 0; i < steps.length; i++) {
    const { errorMark, value, continues, target } = steps[i]!
    if (errorMark !== undefined) frame[AT] = errorMark
    const part = read(value, frame)
    result = continues ? result + part : part
    if (target >= 0) frame[target] = result
    else if (target === JUMP && result) return result
  }
  return undefined
}
