// Dates and times as Intl writes them.

import { DATE_STYLES, isDatePattern, showsDay } from '@prefmt/compiler/entries/shared.ts'
import { remembered } from '../base/cache.ts'
import { oneOf } from '../base/expect.ts'
import { intl } from '../base/intl.ts'
import type { Clock } from '../dates/clock.ts'
import { isPlainDate, monthsBetween } from '../dates/distance.ts'
import { localName } from '../dates/names.ts'
import { clockOf, fromEpoch } from '../dates/read.ts'
import { piecesOf, writeClock } from '../dates/strftime.ts'
import { DAY } from '../values/calendar.ts'
import { isFixedZone, perZone } from '../values/zones.ts'

type Length = (typeof DATE_STYLES)[number]

/** A style that names no zone shows only the wall clock, so one format in UTC serves all zones. */
const dayWriters = /* @__PURE__ */ remembered((locale: string | undefined) =>
  remembered((dateStyle: Length) => {
    const format = intl(Intl.DateTimeFormat, locale, { dateStyle, timeZone: 'UTC' })
    return remembered((dayNumber: number) => format.format(dayNumber * DAY))
  }),
)

export function localDate(value: unknown, style: unknown = 'medium', locale?: string, zone?: string): string {
  const clock = clockOf(fromEpoch(value), zone)
  if (typeof style !== 'string' || !isDatePattern(style))
    return dayWriters(locale)(oneOf(style, DATE_STYLES))(clock.dayNumber)
  const pieces = piecesOf(style)
  return writeClock(clock, pieces, (reading) => localName(clock, reading, showsDay(pieces), locale))
}

const timeFormats = /* @__PURE__ */ remembered((locale: string | undefined) =>
  remembered((timeStyle: Length) => perZone((zone) => intl(Intl.DateTimeFormat, locale, { timeStyle, ...zone }))),
)

export function localTime(value: unknown, style: unknown = 'medium', locale?: string, zone?: string): string {
  const clock = clockOf(fromEpoch(value), zone)
  const length = oneOf(style, DATE_STYLES)
  const onWall = (shown: Length) =>
    timeFormats(locale)(shown)('UTC').format(((clock.hour * 60 + clock.minute) * 60 + clock.second) * 1000)
  if (length === 'short' || length === 'medium') return onWall(length)
  if (isFixedZone(clock.zone)) return `${onWall('medium')} ${clock.zoneName}`
  return timeFormats(locale)(length)(clock.zone).format(clock.epochSeconds * 1000)
}

/** Each unit, its milliseconds, and the count of it at which the next unit takes over. */
const UNITS = [
  ['second', 1000, 60],
  ['minute', 60_000, 60],
  ['hour', 3_600_000, 24],
  ['day', 86_400_000, 7],
  ['week', 604_800_000, 5],
  ['month', 2_629_746_000, 12],
  ['year', 31_556_952_000, Infinity],
] as const

/** For each locale and unit, the phrase for each count. Only zero gets a word, since 20 hours ago may not be yesterday. */
const phrases = /* @__PURE__ */ remembered((locale: string | undefined) =>
  UNITS.map(([unit]) =>
    remembered((count: number) =>
      intl(Intl.RelativeTimeFormat, locale, { numeric: count ? 'always' : 'auto' }).format(count, unit),
    ),
  ),
)

function instantIn(value: unknown, zone: string | undefined): number {
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.getTime()
  const clock = clockOf(fromEpoch(value), zone)
  return clock.epochSeconds * 1000 + clock.millisecond
}

const DAYS = 3
const WEEKS = 4
const MONTHS = 5
const YEARS = 6

/** The index of a unit, and the count of it from one day to the same or a later one. */
function onCalendar(from: Clock, to: Clock): [unit: number, count: number] {
  const days = to.dayNumber - from.dayNumber
  if (days < 7) return [DAYS, days]
  const months = days < 28 ? 0 : monthsBetween(from, to)
  return months < 1 ? [WEEKS, days / 7] : months < 11.5 ? [MONTHS, months] : [YEARS, months / 12]
}

export function relative(value: unknown, now?: unknown, locale?: string, zone?: string): string {
  if (isPlainDate(value)) {
    const [day, today] = [clockOf(value, zone), clockOf(now === undefined ? new Date() : fromEpoch(now), zone)]
    const isPast = day.dayNumber < today.dayNumber
    const [unit, count] = isPast ? onCalendar(day, today) : onCalendar(today, day)
    return phrases(locale)[unit]!(Math.round(count) * (isPast ? -1 : 1))
  }
  const distance = instantIn(value, zone) - (now === undefined ? Date.now() : instantIn(now, zone))
  for (let i = 0; ; i++) {
    const count = Math.round(Math.abs(distance) / UNITS[i]![1])
    if (count < UNITS[i]![2]) return phrases(locale)[i]!(distance < 0 ? 0 - count : count)
  }
}
