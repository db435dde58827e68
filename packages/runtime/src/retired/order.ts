import type { Reader } from '../filters/records.ts'
import { sortBy } from '../filters/sorting.ts'
import { isDecimalObject, temporalKind, timeOf } from '../values/foreign.ts'
import { isNumber } from '../values/kinds.ts'

export const sort = (value: unknown, key?: unknown, locale?: string, read?: Reader): unknown[] =>
  sortBy(value, key, locale, undefined, read)

export function rank(value: unknown): number {
  if (isNumber(value) || typeof value === 'string') return value as number
  if (isDecimalObject(value)) return Number(`${value}`)
  return temporalKind(value)?.startsWith('Plain') ? (`${value}` as never) : timeOf(value)
}
