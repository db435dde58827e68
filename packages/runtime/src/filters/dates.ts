import { datePatternFault, fail, isDatePattern } from '@prefmt/compiler/entries/shared.ts'
import { decimals, paddedDigits } from '../base/digits.ts'
import { clockIn, clockOf, fromEpoch } from '../dates/read.ts'
import { piecesOf, writeClock } from '../dates/strftime.ts'
import { text } from '../values/text.ts'

export const date = (value: unknown, pattern: unknown, zone?: string): string => dateIn(value, pattern, undefined, zone)

/** `date` with its second argument. */
export function dateIn(value: unknown, pattern: unknown, zone: unknown, otherwise?: string): string {
  const written = text(pattern)
  const fault = !isDatePattern(written) && datePatternFault(written.slice(0, 1000))
  return fault
    ? fail('spec', `"date" ${fault}`)
    : writeClock(clockIn(fromEpoch(value), zone, otherwise), piecesOf(written))
}

const two = (number: number) => paddedDigits(number, 2)

/** As `toISOString`, but with all the digits of a second that a text has. Text without an offset is taken for UTC. */
export function iso(value: unknown): string {
  const own = clockOf(fromEpoch(value), 'UTC')
  const { year, month, day, hour, minute, second, time } = own.zone === 'UTC' ? own : clockOf(new Date(own.time), 'UTC')
  const { nanosecond } = own
  if (year < 0 || year > 9999) return new Date(time).toISOString()
  const places = nanosecond % 1000 ? 9 : nanosecond % 1e6 ? 6 : 3
  const fraction = decimals(places === 9 ? nanosecond : nanosecond / (places === 6 ? 1000 : 1e6), places)
  return `${paddedDigits(year, 4)}-${two(month)}-${two(day)}T${two(hour)}:${two(minute)}:${two(second)}${fraction}Z`
}
