// What the values of Temporal, Luxon and dayjs say about their zone and their wall clock.

import { paddedDigits } from '../base/digits.ts'
import { temporalKind } from '../values/foreign.ts'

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
  utcOffset?(): number
}

/** The zone that a value was given. Undefined for an instant, and for a value in the machine's own zone. */
export function ownZoneOf(value: unknown): string | undefined {
  const zoned = value as Zoned
  if (zoned.timeZoneId) return zoned.timeZoneId
  if (zoned.zone?.type === 'iana') return zoned.zone.name
  if (zoned.zone?.type === 'fixed') return fixedZone(zoned.offset!)
  return zoned.$u || zoned.$offset !== undefined ? fixedZone(zoned.utcOffset!()) : undefined
}

function fixedZone(minutes: number): string {
  const size = Math.abs(minutes)
  return size ? `${minutes < 0 ? '-' : '+'}${paddedDigits((size / 60) | 0, 2)}:${paddedDigits(size % 60, 2)}` : 'UTC'
}
