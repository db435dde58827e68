// What the values of Temporal, Luxon, dayjs, Moment and date-fns say about their zone and their wall clock.

import { paddedDigits } from '../base/digits.ts'
import { temporalKind } from '../values/foreign.ts'
import { zoneOffsets } from '../values/zones.ts'

/** A plain value of Temporal's as the ISO text of a whole date, and the parts of that which are only stand-ins. */
export function plainTextOf(value: unknown): { text: string; lacks: string[] } | undefined {
  const kind = temporalKind(value)
  if (!kind?.startsWith('Plain')) return undefined
  const text = (value as { toString(options: object): string }).toString({ calendarName: 'never' })
  if (kind === 'PlainTime') return { text: `2000-01-01T${text}`, lacks: ['year', 'month', 'day'] }
  if (kind === 'PlainYearMonth') return { text: `${text.slice(0, 7)}-01`, lacks: ['day'] }
  if (kind === 'PlainMonthDay') return { text: `2000-${text.slice(-5)}`, lacks: ['year'] }
  return { text, lacks: [] }
}

export function nanosecondOf(value: unknown, time: number): number {
  const { epochNanoseconds } = value as { epochNanoseconds?: bigint }
  const second = Math.floor(time / 1000)
  return typeof epochNanoseconds === 'bigint'
    ? Number(epochNanoseconds - BigInt(second) * 1_000_000_000n)
    : (time - second * 1000) * 1e6
}

interface Zoned {
  timeZoneId?: string
  /** Luxon's. */
  zone?: { type?: string; name?: string }
  offset?: number
  /** dayjs sets one of these unless the value is in local time. */
  $u?: boolean
  $offset?: number
  $x?: { $timezone?: string }
  /** Moment's. */
  _z?: { name: string } | null
  _isUTC?: boolean
  utcOffset?(): number
}

/** The zone that a value was given. Undefined for an instant, and for a value in the machine's own zone. */
export function ownZoneOf(value: unknown, time: number): string | undefined {
  const zoned = value as Zoned
  if (zoned.timeZoneId) return zoned.timeZoneId
  if (zoned.zone?.type === 'iana') return zoned.zone.name
  if (zoned.zone?.type === 'fixed') return fixedZone(zoned.offset!)
  if (zoned._z) return zoned._z.name
  const name = zoned.$x?.$timezone
  if (!name && !zoned._isUTC && !zoned.$u && zoned.$offset === undefined) return undefined
  const minutes = zoned.utcOffset!()
  // A dayjs value keeps its zone's name after it is moved to another offset.
  return name && zoneOffsets(name)(time) === minutes * 60_000 ? name : fixedZone(minutes)
}

/** The zone of date-fns's TZDate, which may also spell an offset `+09` or `+0900`. */
export function zoneOfDate(date: Date): string | undefined {
  const { timeZone } = date as { timeZone?: unknown }
  if (typeof timeZone !== 'string') return undefined
  return /^[-+]/.test(timeZone) ? fixedZone(-date.getTimezoneOffset()) : timeZone
}

function fixedZone(minutes: number): string {
  const size = Math.abs(minutes)
  return size ? `${minutes < 0 ? '-' : '+'}${paddedDigits((size / 60) | 0, 2)}:${paddedDigits(size % 60, 2)}` : 'UTC'
}
