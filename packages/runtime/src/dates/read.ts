// From a value to its clock.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import { expected } from '../base/expect.ts'
import { timeOf } from '../values/foreign.ts'
import { DAY, dateOfDay, dayNumberOf } from './calendar.ts'
import { Clock } from './clock.ts'
import { nanosecondOf, ownZoneOf, plainTextOf } from './libraries.ts'
import { zoneOffsets } from './zones.ts'

/** A Date, the ISO 8601 text that JSON has in its place, or a date library's value, as the clocks of a zone show it. */
export function clockOf(value: unknown, zone?: string): Clock {
  if (typeof value === 'string') return clockOfText(value, zone)
  if (!(value instanceof Date)) return foreignClock(value, zone)
  const time = value.getTime()
  if (Number.isNaN(time)) expected('a valid date', value)
  const nanosecond = ((time - Math.floor(time / 1000) * 1000) * 1e6) | 0
  return zone === undefined ? localClock(value, nanosecond) : zonedClock(time, nanosecond, zone)
}

function foreignClock(value: unknown, zone: string | undefined): Clock {
  if (typeof value === 'number')
    fail('type', 'expected a valid date, got a number. For milliseconds since 1970, use the filter date')
  const plain = plainTextOf(value)
  if (plain) return withoutParts(clockOfText(plain.text, zone), plain.lacks)
  const time = timeOf(value)
  if (Number.isNaN(time)) expected('a valid date', value)
  const nanosecond = nanosecondOf(value, time)
  const shownIn = ownZoneOf(value) ?? zone
  return shownIn === undefined ? localClock(new Date(time), nanosecond) : zonedClock(time, nanosecond, shownIn)
}

/** A time has no day, and to print that of the stand-in would be a wrong result. */
function withoutParts(clock: Clock, parts: string[]): Clock {
  for (const part of parts) Object.defineProperty(clock, part, { get: () => fail('type', `this value has no ${part}`) })
  return clock
}

function localClock(date: Date, nanosecond: number): Clock {
  const seconds = (date.getHours() * 60 + date.getMinutes()) * 60 + date.getSeconds()
  return new Clock(date.getFullYear(), date.getMonth() + 1, date.getDate(), seconds, nanosecond, date.getTime())
}

const zonedClock = (time: number, nanosecond: number, zone: string) =>
  clockShowing(time + zoneOffsets(zone)(time), nanosecond, time, zone)

function clockShowing(wall: number, nanosecond: number, time: number, zone?: string): Clock {
  const dayNumber = Math.floor(wall / DAY)
  const date = dateOfDay(dayNumber)
  return new Clock(date[0], date[1], date[2], ((wall - dayNumber * DAY) / 1000) | 0, nanosecond, time, zone)
}

const ISO = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?(?:Z|[-+]\d\d(?::?\d\d)?))?)?$/i
const DATE = /^\d{4}-\d\d-\d\d/
const NAMES_ZONE = /Z|UTC?|GMT|[CEMP][DS]T|:\d\d[.\d\s]*(?:[AP]M\s*)?[-+]\d/i

const isDigit = (text: string, at: number) => at < text.length && (text.charCodeAt(at) - 48) >>> 0 < 10

const pairAt = (text: string, at: number) => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48

/** Text without an offset is a wall-clock time, and shows the same in every zone. */
function clockOfText(text: string, zone: string | undefined): Clock {
  const isIso = ISO.test(text)
  if (!isIso && !DATE.test(text)) expected('a valid date', text)
  const [year, month, day] = [pairAt(text, 0) * 100 + pairAt(text, 2), pairAt(text, 5), pairAt(text, 8)]
  const dayNumber = dayNumberOf(year, month, day)
  // Date would take 30 February for a day in March.
  const exists = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || dateOfDay(dayNumber)[2] === day)
  const [wall, nanosecond, offset] = isIso ? readTime(text, dayNumber * DAY) : readLooseTime(text)
  if (!exists || Number.isNaN(wall)) fail('type', 'expected a valid date, got a day or a time that does not exist')
  if (offset === undefined) {
    // A zone that does not exist is an error whatever the value.
    if (zone !== undefined) zoneOffsets(zone)
    return clockShowing(wall, nanosecond, Number.NaN, zone)
  }
  return zone === undefined
    ? localClock(new Date(wall - offset), nanosecond)
    : zonedClock(wall - offset, nanosecond, zone)
}

type Time = [wall: number, nanosecond: number, offset: number | undefined]

function readTime(text: string, midnight: number): Time {
  if (text.length === 10) return [midnight, 0, undefined]
  const hasSeconds = text.length > 16 && text[16] === ':'
  const [hour, minute, second] = [pairAt(text, 11), pairAt(text, 14), hasSeconds ? pairAt(text, 17) : 0]
  let at = hasSeconds ? 19 : 16
  let nanosecond = 0
  if (at < text.length && (text[at] === '.' || text[at] === ',')) {
    for (let worth = 1e8; isDigit(text, ++at); worth = (worth / 10) | 0)
      nanosecond += (text.charCodeAt(at) - 48) * worth
  }
  const offset = at < text.length ? readOffset(text, text[at] === ' ' ? at + 1 : at) : undefined
  const exists = minute < 60 && second < 60 && (hour < 24 || (hour === 24 && minute + second + nanosecond === 0))
  const wall = midnight + ((hour * 60 + minute) * 60 + second) * 1000
  return [exists && !Number.isNaN(offset) ? wall : Number.NaN, nanosecond, offset]
}

function readOffset(text: string, at: number): number {
  if (at === text.length - 1) return 0
  const [hours, minutes] = [pairAt(text, at + 1), text.length > at + 3 ? pairAt(text, text.length - 2) : 0]
  return hours < 24 && minutes < 60 ? (hours * 60 + minutes) * (text[at] === '-' ? -60_000 : 60_000) : Number.NaN
}

/** What follows the date is left to the engine, which also reads `9:05 PM` and `GMT+1`. */
function readLooseTime(text: string): Time {
  const hasZone = NAMES_ZONE.test(text)
  const time = Date.parse(hasZone ? text : `${text} UTC`)
  const fraction = /:\d\d\.(\d{1,9})/.exec(text)?.[1] ?? ''
  return [Math.floor(time / 1000) * 1000, Number(fraction.padEnd(9, '0')), hasZone ? 0 : undefined]
}

/** For filters that also take milliseconds since 1970. */
export const fromEpoch = (value: unknown): unknown => (typeof value === 'number' ? new Date(value) : value)
