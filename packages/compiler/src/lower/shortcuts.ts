// One cheap test for an ordinary number, with the general code behind it. The engine spends its inlining only on
// what runs, so a line of such fields stays quick however much the general code calls.
import type { Fixed, Value } from '../program/program.ts'
import { call, choose, constant, hasControls, isText } from '../program/values.ts'
import type { Format } from '../tree/ast.ts'
import { baseOf, fillOf, isFixedType, numberAlignOf, plusOf, type Spec } from '../tree/spec.ts'
import type { Scope } from './scope.ts'

/** The general code, for a value that may be read more than once. */
type General = (value: Value) => Value

/** Together these bound the memory of a template's tables. */
const MOST_TABLES = 32
const MOST_TABLED_WIDTH = 32

export const takesTable = (scope: Scope): boolean => ++scope.unit.tables <= MOST_TABLES

/** The general code has to give the same short text whenever it is given the same number. */
export function tabled(scope: Scope, value: Value, general: General, isPlain?: boolean, fixed?: Fixed): Value {
  if (isText(value) || value.kind === 'constant' || !takesTable(scope)) return general(value)
  const [first, again] = scope.hold(value)
  return { kind: 'tabled', first, again, value: general(again), isPlain, fixed }
}

/** For a spec in whose text all before the point follows from the sign and the whole part, and all after it from the decimals. */
function fixedOf(spec: Spec): Fixed | undefined {
  const { type, precision: places = 6 } = spec
  if (!isFixedType(type) || places > 3 || spec.z || spec.alternate || !'=>'.includes(numberAlignOf(spec))) return
  return { scale: 10 ** places, factor: type === '%' ? 100 : 1, tail: (places && places + 1) + Number(type === '%') }
}

export function withShortcut(scope: Scope, value: Value, { spec, ...step }: Format, general: General): Value {
  const { type, width = 0, precision } = spec
  const isWhole = type ? type === 'd' || !!baseOf(type) : spec.align !== '<' && precision === undefined
  const fixed = fixedOf(spec)
  if (
    !(isWhole || fixed) ||
    step.width ||
    step.precision ||
    width + (precision ?? 0) > MOST_TABLED_WIDTH ||
    isText(value)
  )
    return general(value)
  const isPlain = !hasControls(fillOf(spec))
  if (fixed) return tabled(scope, value, general, isPlain, fixed)
  const base = baseOf(type) ?? 10
  const isBare = !plusOf(spec) && !spec.alternate && !spec.grouping && precision === undefined && type !== 'X'
  const limit = base ** width
  // Past a table's size, digits with leading zeros are made in one go.
  if (!isBare || fillOf(spec) !== '0' || !'=>'.includes(numberAlignOf(spec)) || limit <= 1024 || limit > 2 ** 32)
    return tabled(scope, value, general, isPlain)
  const [first, again] = scope.hold(value)
  const digits: Value = { kind: 'digits', parts: [{ first: again, again, count: width, base }] }
  return choose(call('isBelow', first, constant(limit)), digits, general(again))
}
