// The one order of values. `placeOf` and `comparePlaces` sort; `compare` is the part of that order that a condition sees.

import { type Amount, amountOf, compareAmounts, digitsOf } from './amounts.ts'
import { isNumeric, isWord, kindOf, textOf, writtenDate } from './kinds.ts'
import { instantOf } from './zones.ts'

// The groups, first to last. An invalid value is NaN or a Date that has no time.
const AMOUNTS = 0
const TEXTS = 1
const BOOLEANS = 2
const INVALID = 3
const ABSENT = 4

/** Where a value stands. Reading a date or a decimal takes time, so a sort does it once for each value. */
export interface Place {
  group: number
  key: Amount
  /** The double nearest to the key, which settles most comparisons. 0 for a text. */
  near: number
}

const place = (group: number, key: Amount = 0, near = 0): Place => ({ group, key, near })

/** A date without an offset is a time on the clocks of `zone`. Undefined for a list or an object, which has no place. */
export function placeOf(value: unknown, zone?: string): Place | undefined {
  if (value == null) return place(ABSENT)
  if (typeof value === 'boolean') return place(BOOLEANS, 0, Number(value))
  if (isWord(value)) return place(TEXTS, value)
  const text = textOf(value)
  const key = text === undefined ? amountOf(value) : (digitsOf(text) ?? amountOfDate(text, zone))
  if (key === undefined) return place(TEXTS, text)
  const near = Number(key)
  if (!Number.isNaN(near)) return place(AMOUNTS, key, near)
  return ['number', 'date'].includes(kindOf(value)) ? place(INVALID) : undefined
}

function amountOfDate(text: string, zone: string | undefined): Amount | undefined {
  const date = writtenDate(text)
  if (!date) return undefined
  const [wall, nanosecond, offset] = date
  const time = offset === undefined ? instantOf(wall, zone) : wall - offset
  return nanosecond % 1e6 ? `${BigInt(Math.round(time)) * 1_000_000n + BigInt(nanosecond)}e-6` : time + nanosecond / 1e6
}

/** The places of a list that is about to be sorted. */
export function placesOf(values: unknown[], zone?: string): (Place | undefined)[] {
  const asText = areMixedDates(values.filter((value) => value != null))
  return Array.from(values, (value) => (asText && value ? place(TEXTS, value as string) : placeOf(value, zone)))
}

export const natural = <Key extends number | string>(left: Key, right: Key): number =>
  left < right ? -1 : left > right ? 1 : 0

/** A total order: negative, zero or positive. */
export const comparePlaces = (left: Place, right: Place, collate: (a: string, b: string) => number = natural): number =>
  left.group - right.group ||
  left.near - right.near ||
  (left.group === TEXTS ? collate(left.key as string, right.key as string) : compareAmounts(left.key, right.key))

/** A blank is not more than every number, and neither is NaN or an absent value. */
const lateness = ({ group, key }: Place) => (group >= INVALID ? group : Number(key === ''))

/** The greatest first. What has no value to compare is last here too. */
export const comparePlacesDown: typeof comparePlaces = (left, right, collate) =>
  lateness(left) - lateness(right) || comparePlaces(right, left, collate)

const startsWithYear = (text: unknown): boolean => typeof text === 'string' && /^\d{4}(?:-|$)/.test(text)

/** Whether these are years, months and days together, as in `day < "2024-03"`. Only their text puts them in order. */
export const areMixedDates = (values: unknown[]): boolean =>
  values.every(startsWithYear) && values.some((value) => kindOf(value) !== kindOf(values[0]))

/** As `comparePlaces`, but NaN where neither is the greater in any plain sense, as with 5 and `'n/a'`. */
export function compare(left: unknown, right: unknown, zone?: string): number {
  if (isNumeric(left) || isNumeric(right)) return compareAmounts(amountOf(left), amountOf(right))
  const [a, b] = [placeOf(left, zone), placeOf(right, zone)]
  if (!a || !b || a.group > TEXTS || b.group > TEXTS) return Number.NaN
  const [first, second] = [textOf(left), textOf(right)]
  if (areMixedDates([first, second])) return natural(first!, second!)
  // A blank is not more than every number, though it sorts after them.
  return a.group === b.group || (first && second) ? comparePlaces(a, b) : Number.NaN
}
