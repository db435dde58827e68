// Most text is printable ASCII, in which each character is one column and none is a control. Where several steps would
// each look for what else it holds, one test does that for all.
import { recordOf } from '../filters/index.ts'
import type { Value } from '../program/program.ts'
import { call, choose, constant, plainCall } from '../program/values.ts'
import type { Format, Step } from '../tree/ast.ts'
import { fillOf, needsNumber } from '../tree/spec.ts'
import { plainStep } from '../tree/walk.ts'
import type { Scope } from './scope.ts'

/** The first steps of a chain and their count, if they gain by it. `general` lowers so many steps for any value. */
export function lowerOnPlainText(
  scope: Scope,
  subject: Value,
  steps: Step[],
  general: (value: Value, count: number) => Value,
): [Value, count: number] | undefined {
  const { live } = scope
  const [first, held] = scope.hold(subject)
  let value = held
  let [count, scans] = [0, 0]
  /** A step that cuts looks one character further, which could be an accent on its last. */
  let seen: number | undefined
  for (const step of steps.map(plainStep)) {
    const record = recordOf(scope.unit.options, step)
    const args = step.type === 'Filter' ? step.arguments.map((arg) => (arg.type === 'Literal' ? arg.value : arg)) : []
    const isSized = step.type === 'Format' && !step.width && !step.precision && !needsNumber(step.spec)
    const next = isSized ? withSpec(value, step) : record?.onPlain?.(value, args)
    if (record?.role === 'style') scans++
    if (!next) break
    if (isSized && count === 0 && step.spec.precision !== undefined) seen = step.spec.precision + 1
    scans += isSized ? Number(!!step.spec.width) + Number(step.spec.precision !== undefined) : 1
    value = next
    count++
  }
  if (count === 0 || (scans < 2 && seen === undefined)) {
    scope.live = live
    return undefined
  }
  return [choose(call('isPlain', first, constant(seen)), value, general(held, count)), count]
}

function withSpec(value: Value, { spec, printf }: Format): Value | undefined {
  const { width, precision, align = printf ? '>' : '<' } = spec
  if (fillOf(spec) !== ' ' || align === '^') return undefined
  const shown = precision === undefined ? value : plainCall('clipPlain', value, constant(precision))
  return width ? plainCall(align === '<' ? 'padEnd' : 'padStart', shown, constant(width)) : shown
}
