// Filters that put records in the one order of values, or take one end of it.

import { DIRECTIONS } from '@prefmt/compiler/entries/shared.ts'
import { remembered } from '../base/cache.ts'
import { expected, oneOf } from '../base/expect.ts'
import { intl } from '../base/intl.ts'
import { isWord, kindOf } from '../values/kinds.ts'
import { isSettled } from '../values/lookup.ts'
import { comparePlaces, comparePlacesDown, natural, placesOf } from '../values/order.ts'
import { map, type Reader, recordsOf } from './records.ts'

const collators = /* @__PURE__ */ remembered((locale: string) => intl(Intl.Collator, locale).compare)

/** Whether `<` alone orders the values. Unlike `every`, `findIndex` visits the holes of a sparse array. */
const arePlain = (values: unknown[], locale: string | undefined): values is number[] =>
  values.findIndex((item) => !Number.isFinite(item)) < 0 || (!locale && values.findIndex((item) => !isWord(item)) < 0)

/** Compares two of the values by their indices. */
function comparerOf(values: unknown[], isDown: boolean, locale?: string, zone?: string) {
  const places = placesOf(values, zone).map(
    (place, i) => place ?? expected('numbers, texts or dates to sort. For objects, name a key', values[i]),
  )
  const collate = locale ? collators(locale) : undefined
  const compare = isDown ? comparePlacesDown : comparePlaces
  return (a: number, b: number) => compare(places[a]!, places[b]!, collate)
}

/** The filter `sort` with one argument at most. Plain values have no keys, so there a lone word is the direction. */
export function sortBy(value: unknown, key?: unknown, locale?: string, zone?: string, read?: Reader): unknown[] {
  const items = recordsOf(value)
  const isDirection = (key === 'asc' || key === 'desc') && !items.some(mayHaveKeys)
  return isDirection ? sortIn(items, null, key, locale, zone) : sortIn(items, key, 'asc', locale, zone, read)
}

const mayHaveKeys = (item: unknown) => typeof item === 'object' && ['list', 'other'].includes(kindOf(item))

/** The same with a direction. In both, equal items keep their order. */
export function sortIn(
  value: unknown,
  key: unknown,
  direction: unknown = 'asc',
  locale?: string,
  zone?: string,
  read?: Reader,
): unknown[] {
  const isDown = direction !== 'asc' && oneOf(direction, DIRECTIONS) === 'desc'
  const items = recordsOf(value)
  const values = key == null ? items : map(items, key, read)
  const isPlain = arePlain(values, locale)
  if (isPlain && values.length <= 32) return sortFew(items, values, isDown)
  const order: number[] = []
  for (let i = 0; i < values.length; i++) order.push(i)
  const sign = isDown ? -1 : 1
  order.sort(isPlain ? (a, b) => sign * natural(values[a]!, values[b]!) : comparerOf(values, isDown, locale, zone))
  return order.map((index) => items[index])
}

/** By insertion, which for a few values takes less time than the engine's sort needs to start. */
function sortFew(items: unknown[], keys: number[], isDown: boolean): unknown[] {
  const order: number[] = []
  for (let i = 0; i < items.length; i++) {
    const key = keys[i]!
    let at = i
    for (; at > 0 && (isDown ? keys[order[at - 1]!]! < key : keys[order[at - 1]!]! > key); at--)
      order[at] = order[at - 1]!
    order[at] = i
  }
  return order.map((index) => items[index])
}

export const min = (value: unknown, key?: unknown, locale?: string, zone?: string, read?: Reader): unknown =>
  foremost(recordsOf(value), key, false, locale, zone, read)

export const max = (value: unknown, key?: unknown, locale?: string, zone?: string, read?: Reader): unknown =>
  foremost(recordsOf(value), key, true, locale, zone, read)

/** In one pass. Undefined unless there are values, and all are finite numbers. */
function foremostNumber(items: unknown[], key: unknown, isDown: boolean, read?: Reader): number | undefined {
  let best = isDown ? -Infinity : Infinity
  for (let i = 0; i < items.length; i++) {
    const item = items[i]
    const value = key == null ? item : read?.(item)
    if (typeof value !== 'number' || !Number.isFinite(value) || (key != null && !isSettled(value, item)))
      return undefined
    if (isDown ? value > best : value < best) best = value
  }
  return items.length > 0 ? best : undefined
}

/** The value that a sort would put first. */
function foremost(items: unknown[], key: unknown, isDown: boolean, locale?: string, zone?: string, read?: Reader) {
  const number = foremostNumber(items, key, isDown, read)
  if (number !== undefined) return number
  const values = key == null ? items : map(items, key, read)
  let best = 0
  if (arePlain(values, locale)) {
    for (let i = 1; i < values.length; i++)
      if (isDown ? values[i]! > values[best]! : values[i]! < values[best]!) best = i
  } else {
    const compare = comparerOf(values, isDown, locale, zone)
    for (let i = 1; i < values.length; i++) if (compare(i, best) < 0) best = i
  }
  return values[best]
}
