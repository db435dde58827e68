// What a time zone's clocks show, from Intl. One answer serves all the time until the zone's next change.

import { remembered } from '../base/cache.ts'
import { intl } from '../base/intl.ts'
import { DAY } from './calendar.ts'

/** No zone has changed twice within these three days: the shortest period in the database is about a week. */
const SPAN = 259_200_000
/** Of these spans, about 160 years. */
const MOST_SPANS = 20_000
const LAST_TIME = 8.64e15

interface Span<T> {
  before: T
  /** The time from which `after` holds. */
  change: number
  after: T
}

/** `read`, with its answers kept. It must change only when a zone does. */
function timeline<T>(read: (time: number) => T): (time: number) => T {
  const spans = new Map<number, Span<T>>()
  const readWithin = (time: number) => read(Math.min(Math.max(time, -LAST_TIME), LAST_TIME))

  function learn(index: number): Span<T> {
    let [from, change] = [index * SPAN, (index + 1) * SPAN]
    const before = spans.get(index - 1)?.after ?? readWithin(from)
    const after = spans.get(index + 1)?.before ?? readWithin(change)
    while (before !== after && change - from > 1000) {
      const middle = from + Math.floor((change - from) / 2000) * 1000
      if (readWithin(middle) === before) from = middle
      else change = middle
    }
    if (spans.size === MOST_SPANS) spans.clear()
    return spans.set(index, { before, change, after }).get(index)!
  }

  return (time) => {
    const index = Math.floor(time / SPAN) | 0
    const span = spans.get(index) ?? learn(index)
    return time < span.change ? span.before : span.after
  }
}

/** Such as `+05:30`, which older engines do not take for a zone. */
export const isFixedZone = (zone = ''): boolean => /^[-+](?:[01]\d|2[0-3]):[0-5]\d$/.test(zone)

/** Settings for Intl. It ignores `TZ`, which keeps apart the formats that were made for the machine's zone. */
interface ZoneSettings {
  timeZone?: string
  TZ?: string | undefined
}

function machineZone(): string | undefined {
  try {
    return (globalThis as { process?: { env: ZoneSettings } }).process?.env.TZ
  } catch {
    // Deno may forbid it.
    return undefined
  }
}

/** `make`, called once for each zone. For the machine's own, it is called again when `TZ` changes. */
export function perZone<T>(make: (settings: ZoneSettings) => T): (zone: string | undefined) => T {
  const named = remembered((timeZone: string) => make({ timeZone }))
  const local = remembered((TZ: string | undefined) => make({ TZ }))
  return (zone) => (zone === undefined ? local(machineZone()) : named(zone))
}

function nameReader(zone: ZoneSettings, timeZoneName: 'short' | 'longOffset'): (time: number) => string {
  const { timeZone } = zone
  if (isFixedZone(timeZone)) return () => `GMT${timeZone!.replace(/(?<=^.)0|:00/g, '')}`
  const settings: Intl.DateTimeFormatOptions = { ...zone, timeZoneName }
  const format = intl(Intl.DateTimeFormat, 'en-US', settings)
  return (time) => format.format(time).split(' ').pop()!
}

/** For a zone, its abbreviation at each time. */
export const zoneNames = /* @__PURE__ */ perZone((zone) => timeline(nameReader(zone, 'short')))

/** For a zone, the milliseconds that it is east of UTC at each time. */
export const zoneOffsets = /* @__PURE__ */ remembered((zone: string): ((time: number) => number) => {
  // Making the first Intl.DateTimeFormat takes longer than all the rest of a short program.
  if (zone === 'UTC') return () => 0
  const nameAt = nameReader({ timeZone: zone }, 'longOffset')
  return timeline((time) => {
    const name = nameAt(time)
    const [hours = 0, minutes = 0, seconds = 0] = name.match(/\d+/g)?.map(Number) ?? []
    return (hours * 3600 + minutes * 60 + seconds) * (name.includes('+') ? 1000 : -1000) + 0
  })
})

/** When a zone's clocks show `wall`. One that they show twice is the first; one that they skip is moved on. */
export function instantOf(wall: number, zone: string | undefined): number {
  const offsetAt =
    zone === undefined ? (time: number) => new Date(time).getTimezoneOffset() * -60_000 : zoneOffsets(zone)
  const [before, after] = [offsetAt(wall - DAY), offsetAt(wall + DAY)]
  return wall - (offsetAt(wall - before) !== before && offsetAt(wall - after) === after ? after : before)
}
