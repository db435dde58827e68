// The names of months and days in a locale, each asked of Intl once.

import { lazyPattern, type NameReading } from '@prefmt/compiler/entries/shared.ts'
import { remembered } from '../base/cache.ts'
import { intl } from '../base/intl.ts'
import type { Clock } from './clock.ts'

const hasLetter = /* @__PURE__ */ lazyPattern('\\p{L}', 'u')

function askName(locale: string | undefined, reading: NameReading, besideDay: boolean, index: number): string {
  const partOf = (type: string, settings: Intl.DateTimeFormatOptions, time: number) =>
    intl(Intl.DateTimeFormat, locale, { ...settings, timeZone: 'UTC', calendar: 'gregory' })
      .formatToParts(time)
      .filter((part) => !type || part.type === type)
      .map((part) => part.value)
      .join('')
  const length = reading.startsWith('short') ? 'short' : 'long'
  if (reading.endsWith('dayName')) return partOf('', { weekday: length }, Date.UTC(2023, 0, 1 + index))
  if (reading.endsWith('eridiem')) {
    const name = partOf('dayPeriod', { hour: 'numeric', hour12: true }, Date.UTC(2023, 0, 1, index))
    return reading === 'meridiem' ? name : name.toLowerCase()
  }
  const time = Date.UTC(2023, index - 1, 15)
  const inflected = besideDay && partOf('month', { month: length, day: 'numeric' }, time)
  // Where the month beside a day is a number, as in Japanese, its name is the form that stands alone.
  return inflected && hasLetter().test(inflected) ? inflected : partOf('', { month: length }, time)
}

const names = /* @__PURE__ */ remembered((_: string | undefined): Partial<Record<NameReading, string[]>> => ({}))

export function localName(clock: Clock, reading: NameReading, besideDay: boolean, locale?: string): string {
  const index =
    reading === 'monthName' || reading === 'shortMonthName'
      ? clock.month
      : reading === 'weekdayName' || reading === 'shortWeekdayName'
        ? clock.weekday
        : clock.hour
  const known = (names(locale)[reading] ??= [])
  return (known[2 * index + Number(besideDay)] ??= askName(locale, reading, besideDay, index))
}
