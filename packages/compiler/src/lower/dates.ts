import { MOST_LOOSE_PIECES } from '../base/limits.ts'
import { joined } from '../program/pieces.ts'
import type { Value } from '../program/program.ts'
import { call, constant, isText, partsOf, property, textCall } from '../program/values.ts'
import { TIME_ZONE } from '../tree/build.ts'
import type { Directive, Reading } from '../tree/date-pattern.ts'
import { isName, parseDatePattern, showsDay } from '../tree/date-pattern.ts'
import { lowerExpression } from './expressions.ts'
import type { Scope } from './scope.ts'
import { claimTable } from './shortcuts.ts'

/** A longer pattern would make more code than it saves. */
const LONGEST_PATTERN = 500

/** A constant pattern as straight-line code: the value is read into a clock once, and each directive prints a part. */
export function lowerDate(
  scope: Scope,
  value: Value,
  pattern: Value | undefined,
  isLocal = false,
  zone?: Value,
): Value | undefined {
  if (pattern?.kind !== 'constant' || typeof pattern.value !== 'string' || pattern.value.length > LONGEST_PATTERN)
    return
  const pieces = parseDatePattern(pattern.value)
  const at = pieces.findIndex((piece) => typeof piece !== 'string')
  if (at < 0) return
  const chosen = lowerExpression(scope, TIME_ZONE)
  const [first, clock] = scope.hold(
    zone
      ? call('clockIn', value, zone, chosen)
      : call('clockOf', value, chosen, constant(isLocal ? undefined : halfOf(pieces))),
    'time',
  )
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
    const { reading, width = 0 } = piece
    const from = i === at ? first : clock
    const again = read(clock, reading)
    // A lone part is quicker from a table, and several are quicker made in one go.
    const isRun = isFixed(piece) && (width > 3 || [-2, -1, 1, 2].some((step) => isFixed(pieces[i + step])))
    const key = isLocal && isName(reading) ? undefined : keyOf(piece)
    if (isRun) texts.push({ kind: 'digits', parts: [{ first: read(from, reading), again, count: width, base: 10 }] })
    else if (key && claimTable(scope))
      texts.push({
        kind: 'tabled',
        first: property(from, key),
        again: property(clock, key),
        value: lowerDirective(again, piece),
        isNumber: true,
      })
    else texts.push(lowerDirective(read(from, reading), piece))
  }
  const date = joined(...texts)
  return partsOf(date).length > MOST_LOOSE_PIECES ? textCall('flattened', date) : date
}

/** Which half of a clock a pattern reads, if it reads only one. */
function halfOf(pieces: (string | Directive)[]): 'day' | 'time' | undefined {
  const readsOnly = (names: RegExp) => pieces.every((piece) => typeof piece === 'string' || names.test(piece.reading))
  return readsOnly(/year|month|day|week/i)
    ? 'day'
    : readsOnly(/^(?:hour|minute|(?:milli)?second|meridiem)/)
      ? 'time'
      : undefined
}

/** Only a year can be negative, or longer than its place. */
const isFixed = (piece?: string | Directive) =>
  typeof piece === 'object' &&
  piece.width! > 1 &&
  piece.fill === '0' &&
  !/year$|century/i.test(piece.reading.replace('dayOfYear', ''))

/** The small number from which a directive's text follows, if there is one. */
function keyOf({ reading, width = 0 }: Directive): Reading | undefined {
  if (/monthName/i.test(reading)) return 'month'
  if (/weekdayName/i.test(reading)) return 'weekday'
  return width === 2 || width === 3 ? reading : undefined
}

function lowerDirective(value: Value, { width, fill, upper }: Directive): Value {
  if (!width) return isText(value) && !upper ? value : textCall(upper ? 'upper' : 'text', value)
  if (width === 1) return textCall('text', value)
  return textCall(fill === '0' ? 'zeroPadded' : 'alignRight', value, constant(width))
}
