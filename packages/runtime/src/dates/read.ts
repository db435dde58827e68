// From a value to its clock.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import { expected } from '../base/expect.ts'
import { DAY, dateOfDay } from '../values/calendar.ts'
import { isDecimalObject, timeOf } from '../values/foreign.ts'
import { readDate } from '../values/iso.ts'
import { zoneOffsets } from '../values/zones.ts'
import { Clock } from './clock.ts'
import { nanosecondOf, ownZoneOf, plainTextOf, zoneOfDate } from './libraries.ts'

/** Each getter of a Date is a call into the engine, so a pattern that shows only one half of a clock says which. */
type Half = 'day' | 'time'

/** A Date, the ISO 8601 text that JSON has in its place, or a date library's value, as the clocks of a zone show it. */
export function clockOf(value: unknown, zone?: string, only?: Half): Clock {
  const time = value instanceof Date ? value.getTime() : Number.NaN
  if (Number.isNaN(time)) return otherClock(value, zone)
  const nanosecond = ((time - Math.floor(time / 1000) * 1000) * 1e6) | 0
  const shownIn = zoneOfDate(value as Date) ?? zone
  return shownIn === undefined ? localClock(value as Date, nanosecond, only) : zonedClock(time, nanosecond, shownIn)
}

/** For a zone that the template names. Unlike the option, it overrides a value's own. */
export function clockIn(value: unknown, zone: unknown, otherwise?: string): Clock {
  if (zone == null) return clockOf(value, otherwise)
  const named = typeof zone === 'string' ? zone : expected('the name of a time zone', zone)
  const clock = clockOf(value, named)
  return clock.zone === named ? clock : zonedClock(clock.time, clock.nanosecond, named)
}

function otherClock(value: unknown, zone: string | undefined): Clock {
  if (typeof value === 'string') return clockOfText(value, zone)
  if (value instanceof Date) expected('a valid date', value)
  if (typeof value === 'number' || typeof value === 'bigint')
    fail('type', 'expected a valid date, got a number. For milliseconds since 1970, use the filter date')
  const plain = plainTextOf(value)
  if (plain) return withoutParts(clockOfText(plain.text, zone), plain.lacks)
  const time = timeOf(value)
  if (Number.isNaN(time)) expected('a valid date', value)
  const nanosecond = nanosecondOf(value, time)
  const shownIn = ownZoneOf(value, time) ?? zone
  return shownIn === undefined ? localClock(new Date(time), nanosecond) : zonedClock(time, nanosecond, shownIn)
}

/** A time has no day, and to print that of the stand-in would be a wrong result. */
function withoutParts(clock: Clock, parts: string[]): Clock {
  for (const part of parts) Object.defineProperty(clock, part, { get: () => fail('type', `this value has no ${part}`) })
  return clock
}

function localClock(date: Date, nanosecond: number, only?: Half): Clock {
  const hasDay = only !== 'time'
  const hasTime = only !== 'day'
  return new Clock(
    hasDay ? date.getFullYear() : 0,
    hasDay ? date.getMonth() + 1 : 0,
    hasDay ? date.getDate() : 0,
    hasTime ? date.getHours() : 0,
    hasTime ? date.getMinutes() : 0,
    hasTime ? date.getSeconds() : 0,
    nanosecond,
    date.getTime(),
  )
}

const zonedClock = (time: number, nanosecond: number, zone: string) =>
  clockShowing(time + zoneOffsets(zone)(time), nanosecond, time, zone)

function clockShowing(wall: number, nanosecond: number, time: number, zone?: string): Clock {
  const dayNumber = Math.floor(wall / DAY)
  const date = dateOfDay(dayNumber)
  const seconds = ((wall - dayNumber * DAY) / 1000) | 0
  const minutes = (seconds / 60) | 0
  return new Clock(date[0], date[1], date[2], (minutes / 60) | 0, minutes % 60, seconds % 60, nanosecond, time, zone)
}

/** Text without an offset is a wall-clock time, and shows the same in every zone. */
function clockOfText(text: string, zone: string | undefined): Clock {
  const [wall, nanosecond, offset] = readDate(text) ?? expected('a valid date', text, text && ' that is not ISO 8601')
  if (Number.isNaN(wall)) fail('type', 'expected a valid date, got a day or a time that does not exist')
  if (offset === undefined) {
    // A zone that does not exist is an error whatever the value.
    if (zone !== undefined) zoneOffsets(zone)
    return clockShowing(wall, nanosecond, Number.NaN, zone)
  }
  return zone === undefined
    ? localClock(new Date(wall - offset), nanosecond)
    : zonedClock(wall - offset, nanosecond, zone)
}

/** For filters that also take milliseconds since 1970. */
export function fromEpoch(value: unknown): unknown {
  if (typeof value === 'number') return new Date(value)
  if (typeof value === 'string' || value instanceof Date) return value
  return typeof value === 'bigint' || isDecimalObject(value) ? new Date(Number(String(value))) : value
}
