import type { Reading } from '@prefmt/compiler/entries/shared.ts'
import { paddedDigits } from '../base/digits.ts'
import { DAY, dateOfDay, dayNumberOf } from '../values/calendar.ts'
import { instantOf, zoneNames } from '../values/zones.ts'

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday']
// biome-ignore format: twelve lines would say no more
const MONTHS = ['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October', 'November', 'December']

const SHORT_WEEKDAYS: string[] = []
const SHORT_MONTHS: string[] = []

/** A date and a time as a wall clock shows them. Precompiled code reads these properties, so none is ever removed. */
export class Clock implements Record<Reading, number | string> {
  declare readonly year: number
  declare readonly month: number
  declare readonly day: number
  declare readonly hour: number
  declare readonly minute: number
  declare readonly second: number
  declare readonly nanosecond: number
  /** Milliseconds since 1970. NaN for a wall-clock time, whose instant is worked out only if it is asked for. */
  declare readonly time: number
  declare readonly zone: string | undefined

  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    nanosecond: number,
    time: number,
    zone?: string,
  ) {
    this.year = year
    this.month = month
    this.day = day
    this.hour = hour
    this.minute = minute
    this.second = second
    this.nanosecond = nanosecond
    this.time = time
    this.zone = zone
  }

  get dayNumber(): number {
    return dayNumberOf(this.year, this.month, this.day)
  }
  /** The whole seconds that it shows, as milliseconds since 1970 on a clock in UTC. */
  get wall(): number {
    return this.dayNumber * DAY + ((this.hour * 60 + this.minute) * 60 + this.second) * 1000
  }
  get epochSeconds(): number {
    return Math.floor((Number.isNaN(this.time) ? instantOf(this.wall, this.zone) : this.time) / 1000)
  }

  get shortYear(): number {
    return this.year % 100
  }
  get century(): number {
    return Math.floor(this.year / 100)
  }
  get hour12(): number {
    return this.hour % 12 || 12
  }
  get millisecond(): number {
    return (this.nanosecond / 1e6) | 0
  }
  get microsecond(): number {
    return (this.nanosecond / 1000) | 0
  }
  get dayOfYear(): number {
    return this.dayNumber - dayNumberOf(this.year, 1, 0)
  }
  /** From 0 for Sunday. */
  get weekday(): number {
    return (((this.dayNumber | 0) % 7) + 11) % 7
  }
  get isoWeekday(): number {
    return this.weekday || 7
  }

  get sundayWeek(): number {
    return Math.floor((this.dayOfYear + 6 - this.weekday) / 7)
  }
  get mondayWeek(): number {
    return Math.floor((this.dayOfYear + 7 - this.isoWeekday) / 7)
  }
  /** An ISO week belongs to the year of its Thursday. */
  get isoYear(): number {
    return dateOfDay(this.dayNumber + 4 - this.isoWeekday)[0]
  }
  get shortIsoYear(): number {
    return this.isoYear % 100
  }
  get isoWeek(): number {
    return Math.floor((this.dayNumber + 11 - this.isoWeekday - dayNumberOf(this.isoYear, 1, 1)) / 7)
  }

  get weekdayName(): string {
    return WEEKDAYS[this.weekday]!
  }
  get shortWeekdayName(): string {
    return (SHORT_WEEKDAYS[this.weekday] ??= this.weekdayName.slice(0, 3))
  }
  get monthName(): string {
    return MONTHS[this.month - 1]!
  }
  get shortMonthName(): string {
    return (SHORT_MONTHS[this.month] ??= this.monthName.slice(0, 3))
  }
  get meridiem(): string {
    return this.hour < 12 ? 'AM' : 'PM'
  }
  get lowerMeridiem(): string {
    return this.hour < 12 ? 'am' : 'pm'
  }

  get zoneName(): string {
    return zoneNames(this.zone)(this.epochSeconds * 1000)
  }
  get offset(): string {
    return offsetText(this, '')
  }
  get colonOffset(): string {
    return offsetText(this, ':')
  }
}

function offsetText({ wall, epochSeconds }: Clock, separator: string): string {
  const seconds = wall / 1000 - epochSeconds
  const minutes = (Math.abs(seconds) / 60) | 0
  return (seconds < 0 ? '-' : '+') + paddedDigits((minutes / 60) | 0, 2) + separator + paddedDigits(minutes % 60, 2)
}
