// One cheap test for an ordinary value, with the general code behind it. The engine spends its inlining only on
// what runs, so a line of such fields stays quick however much the general code calls.
import type { Fixed, Value } from '../program/program.ts'
import { call, choose, constant, isText } from '../program/values.ts'
import type { Format } from '../tree/ast.ts'
import { baseOf, fillOf, isFixedType, needsNumber, numberAlignOf, plusOf, type Spec } from '../tree/spec.ts'
import type { Scope } from './scope.ts'

/** The general code, for a value that may be read more than once. */
type General = (value: Value) => Value

/** In one template. */
const MOST_TABLES = 32
/** Of a number with decimals, whose pad is kept in each entry of its table. */
const MOST_FIXED_WIDTH = 32

/** Takes one of the template's tables, if there is one left. */
export const claimTable = (scope: Scope): boolean => !scope.isInTable && ++scope.unit.tables <= MOST_TABLES

/** The general code has to give the same text whenever it is given the same number or word. */
export function tabled(scope: Scope, value: Value, general: General, isNumber: boolean, fixed?: Fixed): Value {
  if (isText(value) || value.kind === 'constant' || !claimTable(scope)) return general(value)
  const [first, again] = scope.hold(value)
  scope.isInTable = true
  const written = general(again)
  scope.isInTable = false
  return { kind: 'tabled', first, again, value: written, isNumber, fixed }
}

/** For a spec in whose text all before the point follows from the sign and the whole part, and all after it from the decimals. */
function fixedOf(spec: Spec): Fixed | undefined {
  const { type, width = 0, precision: places = 6 } = spec
  if (!isFixedType(type) || places > 3 || spec.z || spec.alternate || !'=>'.includes(numberAlignOf(spec))) return
  if (width > MOST_FIXED_WIDTH) return
  const tail = constant((places && places + 1) + Number(type === '%'))
  return { scale: 10 ** places, factor: type === '%' ? 100 : 1, tail }
}

/** The limit of a spec that writes bare digits with leading zeros, if that is past a table's size. */
function runLimitOf(spec: Spec): number | undefined {
  const { type, width = 0, precision } = spec
  const limit = (baseOf(type) ?? 10) ** width
  const isWhole = !type || type === 'd' || (!!baseOf(type) && type !== 'X')
  const isBare = isWhole && !plusOf(spec) && !spec.alternate && !spec.grouping && precision === undefined
  return isBare && fillOf(spec) === '0' && '=>'.includes(numberAlignOf(spec)) && limit > 1024 && limit <= 2 ** 32
    ? limit
    : undefined
}

/** A wider column is for longer texts than a table keeps. */
const WIDEST_FOR_WORDS = 16
/** More leading zeros are for larger numbers than a table keeps. */
const WIDEST_FOR_SMALL = 8

/** Whether a spec is made for fractions, large numbers or long texts, so that a table of its values would be in the way. */
export const seesManyValues = (spec: Spec): boolean =>
  /[efga%]/i.test(spec.type ?? '') ||
  spec.precision !== undefined ||
  spec.width! > (spec.zero ? WIDEST_FOR_SMALL : WIDEST_FOR_WORDS) ||
  !!runLimitOf(spec)

export function withShortcut(scope: Scope, value: Value, step: Format, general: General): Value {
  const { spec } = step
  if (step.width || step.precision || spec.type === 'n' || isText(value) || scope.isInTable) return general(value)
  if (!seesManyValues(spec)) return tabled(scope, value, general, needsNumber(spec) || !!spec.zero)
  const [fixed, limit] = [fixedOf(spec), runLimitOf(spec)]
  if (fixed) return tabled(scope, value, general, true, fixed)
  if (!limit) return general(value)
  const [first, again] = scope.hold(value)
  const digits: Value = {
    kind: 'digits',
    parts: [{ first: again, again, count: spec.width!, base: baseOf(spec.type) ?? 10 }],
  }
  return choose(call('isBelow', first, constant(limit)), digits, general(again))
}
