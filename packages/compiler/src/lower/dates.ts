import { MOST_LOOSE_PIECES } from '../base/limits.ts'
import type { Digits, Value } from '../program/program.ts'
import { call, concat, constant, isText, partsOf, property, textCall } from '../program/values.ts'
import { TIME_ZONE } from '../tree/build.ts'
import type { Directive, Reading } from '../tree/date-pattern.ts'
import { isName, parseDatePattern, showsDay } from '../tree/date-pattern.ts'
import { lowerExpression } from './expressions.ts'
import type { Scope } from './scope.ts'

/** A longer pattern would make more code than it saves. */
const LONGEST_PATTERN = 500

/** A constant pattern as straight-line code: the value is read into a clock once, and each directive prints a part. */
export function lowerDate(scope: Scope, value: Value, pattern: Value | undefined, isLocal = false): Value | undefined {
  if (pattern?.kind !== 'constant' || typeof pattern.value !== 'string' || pattern.value.length > LONGEST_PATTERN)
    return
  const pieces = parseDatePattern(pattern.value)
  const at = pieces.findIndex((piece) => typeof piece !== 'string')
  if (at < 0) return
  const [first, clock] = scope.hold(call('clockOf', value, lowerExpression(scope, TIME_ZONE)), 'time')
  const besideDay = constant(showsDay(pieces))
  const read = (from: Value, reading: Reading) =>
    isLocal && isName(reading)
      ? textCall('localName', from, constant(reading), besideDay, scope.option('locale'))
      : property(from, reading)
  const texts: Value[] = []
  for (const [i, piece] of pieces.entries()) {
    if (typeof piece === 'string') {
      texts.push(constant(piece))
      continue
    }
    const { reading, width = 0, fill } = piece
    const part = read(i === at ? first : clock, reading)
    // Only a year can be negative, or longer than its place.
    const isFixed = width > 1 && fill === '0' && !/year$|century/i.test(reading.replace('dayOfYear', ''))
    const digits: Digits = { first: part, again: read(clock, reading), count: width, base: 10 }
    texts.push(isFixed ? { kind: 'digits', parts: [digits] } : lowerDirective(part, piece))
  }
  const date = concat(...texts)
  return partsOf(date).length > MOST_LOOSE_PIECES ? textCall('flattened', date) : date
}

function lowerDirective(value: Value, { width, fill, upper }: Directive): Value {
  if (!width) return isText(value) && !upper ? value : textCall(upper ? 'upper' : 'text', value)
  if (width === 1) return textCall('text', value)
  return textCall(fill === '0' ? 'zeroPadded' : 'alignRight', value, constant(width))
}
