// How far apart two days are on the calendar.

import { dayNumberOf } from '../values/calendar.ts'
import { temporalKind } from '../values/foreign.ts'
import type { Clock } from './clock.ts'

/** Whether a date names a day, and no time in it. */
export const isPlainDate = (value: unknown): boolean =>
  typeof value === 'string' ? value.length === 10 : !(value instanceof Date) && temporalKind(value) === 'PlainDate'

const firstOf = (months: number) => dayNumberOf(Math.floor(months / 12), (months % 12) + 1, 1)

/** The months from one day to a later one, with a fraction. A month after 31 January is the last of February. */
export function monthsBetween(from: Clock, to: Clock): number {
  const start = from.year * 12 + from.month - 1
  const dayAfter = (count: number) => Math.min(firstOf(start + count) + from.day, firstOf(start + count + 1)) - 1
  const end = to.dayNumber
  let whole = to.year * 12 + to.month - 1 - start
  if (dayAfter(whole) > end) whole--
  return whole + (end - dayAfter(whole)) / (dayAfter(whole + 1) - dayAfter(whole))
}
