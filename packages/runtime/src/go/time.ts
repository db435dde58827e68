// The methods of Go's `time.Time`, for a Date or a date library's value.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import type { TimeMethod } from '@prefmt/compiler/entries/syntaxes.ts'
import { expected } from '../base/expect.ts'
import type { Clock } from '../dates/clock.ts'
import { clockOf } from '../dates/read.ts'
import { wholeNumber } from '../numbers/operands.ts'
import { temporalKind, timeOf } from '../values/foreign.ts'
import { instantOf } from '../values/zones.ts'
import { writeLayout } from './layouts.ts'
import { NamedNumber } from './named-number.ts'

/** What a method gives. It keeps its zone, so that `.Local.Format` is in local time. */
export class ZonedDate extends Date {
  /** Undefined for the machine's own. */
  readonly zone: string | undefined

  constructor(time: number, zone: string | undefined) {
    super(time)
    this.zone = zone
  }
}

/** Whether a value is a time, and has no member of this name itself. The arguments are only there to be evaluated. */
export const goIsTime = (value: unknown, key: string, ..._: unknown[]): boolean =>
  typeof value === 'object' && !!value && !(key in value) && (!Number.isNaN(timeOf(value)) || !!temporalKind(value))

/** Go prints a Date in UTC, so its methods do too unless a zone is named. */
export const goClockOf = (value: unknown, zone = 'UTC'): Clock =>
  clockOf(value, value instanceof ZonedDate ? value.zone : zone)

const millisecondsOf = (clock: Clock) => clock.epochSeconds * 1000 + clock.millisecond
const nanosecondsOf = (clock: Clock) => BigInt(clock.epochSeconds) * 1_000_000_000n + BigInt(clock.nanosecond)
const whole = (value: unknown) => Number(wholeNumber(value))
const since = (clock: Clock, other: unknown) => nanosecondsOf(clock) - nanosecondsOf(goClockOf(other, clock.zone))

/** Of the first instant of the year 1. */
const ZERO_TIME = -62_135_596_800

export const goTimeText = (clock: Clock): string => writeLayout(clock, '2006-01-02 15:04:05.999999999 -0700 MST')

const METHODS: Record<TimeMethod, (clock: Clock, ...args: unknown[]) => unknown> = {
  Format: (clock, layout) => writeLayout(clock, typeof layout === 'string' ? layout : expected('a layout', layout)),
  String: goTimeText,
  Unix: (clock) => clock.epochSeconds,
  UnixMilli: millisecondsOf,
  UnixMicro: (clock) => nanosecondsOf(clock) / 1000n,
  UnixNano: nanosecondsOf,
  Year: (clock) => clock.year,
  Month: (clock) => new NamedNumber(clock.month, clock.monthName),
  Day: (clock) => clock.day,
  YearDay: (clock) => clock.dayOfYear,
  Weekday: (clock) => new NamedNumber(clock.weekday, clock.weekdayName),
  Hour: (clock) => clock.hour,
  Minute: (clock) => clock.minute,
  Second: (clock) => clock.second,
  Nanosecond: (clock) => clock.nanosecond,
  IsZero: (clock) => clock.epochSeconds === ZERO_TIME && clock.nanosecond === 0,
  Before: (clock, other) => since(clock, other) < 0,
  After: (clock, other) => since(clock, other) > 0,
  Equal: (clock, other) => since(clock, other) === 0n,
  Add: (clock, nanoseconds) => new ZonedDate(millisecondsOf(clock) + Math.floor(whole(nanoseconds) / 1e6), clock.zone),
  AddDate(clock, years, months, days) {
    const wall = new Date(clock.wall)
    wall.setUTCFullYear(clock.year + whole(years), clock.month - 1 + whole(months), clock.day + whole(days))
    return new ZonedDate(instantOf(wall.getTime(), clock.zone) + clock.millisecond, clock.zone)
  },
  UTC: (clock) => new ZonedDate(millisecondsOf(clock), 'UTC'),
  Local: (clock) => new ZonedDate(millisecondsOf(clock), undefined),
}

export function goTime(value: unknown, key: TimeMethod, zone?: string, ...args: unknown[]): unknown {
  const method = METHODS[key]
  if (args.length !== method.length - 1) fail('type', `wrong number of arguments for ${key}: ${args.length}`)
  const clock = goClockOf(value, zone)
  // A zone in the options says what is local.
  return key === 'Local' && zone ? new ZonedDate(millisecondsOf(clock), zone) : method(clock, ...args)
}
