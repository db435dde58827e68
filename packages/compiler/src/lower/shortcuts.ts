// One cheap test for an ordinary whole number, with the general code behind it. The engine spends its inlining only on
// what runs, so a line of such fields stays quick however much the general code calls.
import type { Value } from '../program/program.ts'
import { call, choose, constant, isText } from '../program/values.ts'
import type { Format } from '../tree/ast.ts'
import { baseOf, fillOf, numberAlignOf, plusOf } from '../tree/spec.ts'
import type { Scope } from './scope.ts'

/** The general code, for a value that may be read more than once. */
type General = (value: Value) => Value

/** Together these bound the memory of a template's tables. */
const MOST_TABLES = 32
const MOST_TABLED_WIDTH = 32

/** The general code has to give the same short text whenever it is given the same number. */
export function tabled(scope: Scope, value: Value, general: General): Value {
  if (isText(value) || value.kind === 'constant' || ++scope.unit.tables > MOST_TABLES) return general(value)
  const [first, again] = scope.hold(value)
  return { kind: 'tabled', first, again, value: general(again) }
}

export function withShortcut(scope: Scope, value: Value, { spec, ...step }: Format, general: General): Value {
  const { type, width = 0, precision } = spec
  const isWhole = type ? type === 'd' || !!baseOf(type) : spec.align !== '<' && precision === undefined
  if (!isWhole || step.width || step.precision || width + (precision ?? 0) > MOST_TABLED_WIDTH || isText(value))
    return general(value)
  const base = baseOf(type) ?? 10
  const isBare = !plusOf(spec) && !spec.alternate && !spec.grouping && precision === undefined && type !== 'X'
  const limit = base ** width
  // Past a table's size, digits with leading zeros are made in one go.
  if (!isBare || fillOf(spec) !== '0' || !'=>'.includes(numberAlignOf(spec)) || limit <= 1024 || limit > 2 ** 32)
    return tabled(scope, value, general)
  const [first, again] = scope.hold(value)
  const digits: Value = { kind: 'digits', parts: [{ first: again, again, count: width, base }] }
  return choose(call('isBelow', first, constant(limit)), digits, general(again))
}
