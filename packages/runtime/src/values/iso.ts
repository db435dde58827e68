// The text of a date: ISO 8601, and what databases and logs make of it.

import { DAY, dateOfDay, dayNumberOf } from './calendar.ts'

const ISO = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?(?:Z|[-+]\d\d(?::?\d\d)?))?)?$/i
const DATE = /^\d{4}-\d\d-\d\d/
const NAMES_ZONE = /Z|UTC?|GMT|[CEMP][DS]T|:\d\d[.\d\s]*(?:[AP]M\s*)?[-+]\d/i

const isDigit = (text: string, at: number) => at < text.length && (text.charCodeAt(at) - 48) >>> 0 < 10

const pairAt = (text: string, at: number) => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48

/** Whether a text begins as a date does. `readDate` tells whether it is one. */
export const startsAsDate = (text: string): boolean => DATE.test(text)

/** `wall` is the whole seconds shown, as milliseconds since 1970 in UTC. It is NaN for a day or a time that does not exist. */
export type Time = [wall: number, nanosecond: number, offset: number | undefined]

/** Undefined for a text that does not begin as a date does. */
export function readDate(text: string): Time | undefined {
  const isIso = ISO.test(text)
  if (!isIso && !startsAsDate(text)) return undefined
  const [year, month, day] = [pairAt(text, 0) * 100 + pairAt(text, 2), pairAt(text, 5), pairAt(text, 8)]
  const dayNumber = dayNumberOf(year, month, day)
  // Date would take 30 February for a day in March.
  const exists = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || dateOfDay(dayNumber)[2] === day)
  return !exists ? [Number.NaN, 0, undefined] : isIso ? readTime(text, dayNumber * DAY) : readLooseTime(text)
}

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
