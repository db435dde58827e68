// Filters over a list of records. Each makes a new list, and leaves the caller's as it is.

import { MAX_NESTING } from '@prefmt/compiler/entries/shared.ts'
import { remembered } from '../base/cache.ts'
import { expected } from '../base/expect.ts'
import { intl } from '../base/intl.ts'
import { isDecimalText } from '../numbers/decimal.ts'
import { wholeNumber } from '../numbers/operands.ts'
import { clustersOf, isSimple } from '../text/cut.ts'
import { listOf } from '../text/items.ts'
import { StyledText } from '../text/visible.ts'
import { isNumber, isNumeric, rank } from '../values/conditions.ts'
import { isAbsent, isSettled, lookUp, orUndefined, required, uncallable } from '../values/lookup.ts'
import { minus, plus } from './arithmetic.ts'

/** As for `#each`, null is an empty list. */
export const recordsOf = (value: unknown): unknown[] => (value == null ? [] : listOf(value))

/** The value under a key or a path such as `user.name`. */
function valueAt(item: unknown, key: unknown): unknown {
  const found = lookUp(uncallable(item), key)
  if (!isAbsent(found) || typeof key !== 'string' || !key.includes('.')) return found
  return key.split('.', MAX_NESTING).reduce((source, part) => lookUp(uncallable(source), part), item)
}

/** Compiled code brings one where the key is a constant, so that the engine can learn the read there. */
type Reader = (item: unknown) => unknown

/** An item may lack the key. Where all do, it is a slip. */
export function map(value: unknown, key: unknown, read?: Reader): unknown[] {
  const items = recordsOf(value)
  const values: unknown[] = Array(items.length)
  let absent = 0
  for (let i = 0; i < items.length; i++) {
    values[i] = read?.(items[i])
    if (isSettled(values[i], items[i])) continue
    const found = valueAt(items[i], key)
    if (isAbsent(found) && ++absent === items.length) required(found, key as string, items[0])
    values[i] = orUndefined(found)
  }
  return values
}

export function sum(value: unknown, key?: unknown, read?: Reader): unknown {
  const items = recordsOf(value)
  let total = 0
  for (let i = 0; i < items.length; i++) {
    const item = items[i]
    const amount = key === undefined ? item : read?.(item)
    if (typeof amount !== 'number' || item instanceof Map)
      return sumOfAny(key === undefined ? items : map(items, key, read))
    total += amount
  }
  return total
}

/** As in SQL, null adds nothing. */
const sumOfAny = (amounts: unknown[]) =>
  amounts.reduce((total, amount) => (amount == null ? total : plus(total, amount)), 0)

type Compare = (left: never, right: never) => number

const natural: Compare = (left, right) => (left < right ? -1 : left > right ? 1 : 0)
const exactly: Compare = (left, right) =>
  Number(`${left}`) - Number(`${right}`) || natural(Number(`${minus(left, right)}`) as never, 0 as never)
const collators = /* @__PURE__ */ remembered((locale: string) => intl(Intl.Collator, locale).compare)

/** How to order these values, and what to order them by. */
function orderOf(values: unknown[], locale: string | undefined): [Compare, unknown[]] {
  const all = (test: (value: unknown) => boolean) => values.every((value) => value == null || test(value))
  if (all(isNumber)) return [natural, values]
  if (all((value) => isNumeric(value) || isDecimalText(value))) return [exactly, values]
  const ranks = values.map((value) =>
    value == null ? value : typeof value === 'boolean' ? Number(value) : rank(value),
  )
  const unordered = ranks.findIndex(
    (ranked, i) => Number.isNaN(ranked) && !isNumber(values[i]) && !(values[i] instanceof Date),
  )
  if (unordered >= 0) expected('numbers, texts or dates to sort. For objects, name a key', values[unordered])
  if (!ranks.some((ranked) => typeof ranked === 'string')) return [natural, ranks]
  return [locale ? collators(locale) : natural, ranks.map((ranked) => (ranked == null ? ranked : `${ranked}`))]
}

/** Equal items keep their order, and those without a value come last. */
export function sort(value: unknown, key?: unknown, locale?: string, read?: Reader): unknown[] {
  const items = recordsOf(value)
  const values = key === undefined ? items : map(items, key, read)
  if (values.length <= 32 && (values.every(Number.isFinite) || (!locale && values.every(isWord))))
    return sortFew(items, values as number[])
  const [compare, keys] = orderOf(values, locale)
  const [ordered, last]: [number[], number[]] = [[], []]
  for (let i = 0; i < keys.length; i++) (keys[i] == null || Number.isNaN(keys[i]) ? last : ordered).push(i)
  return ordered
    .sort((a, b) => compare(keys[a] as never, keys[b] as never))
    .concat(last)
    .map((index) => items[index])
}

/** A text that starts past the digits, and so is no number. */
const isWord = (value: unknown) => typeof value === 'string' && value.charCodeAt(0) > 57

/** By insertion, which for a few values takes less time than the engine's sort needs to start. */
function sortFew(items: unknown[], keys: number[]): unknown[] {
  const order: number[] = []
  for (let i = 0; i < items.length; i++) {
    let at = i
    for (; at > 0 && keys[order[at - 1]!]! > keys[i]!; at--) order[at] = order[at - 1]!
    order[at] = i
  }
  return order.map((index) => items[index])
}

const position = (index: unknown) => (index === undefined ? index : Number(wholeNumber(index)))

/** Of a list, or of the graphemes of a text. A negative position counts from the end. */
export function slice(value: unknown, start: unknown, end?: unknown): unknown {
  const [from, to] = [position(start), position(end)]
  if (typeof value !== 'string') return recordsOf(value).slice(from, to)
  if (isSimple(value)) return value.slice(from, to)
  const styled = new StyledText(value)
  const graphemes = clustersOf(styled.plain)
  const offset = graphemes.slice(0, from).join('').length
  return styled.pieces([[offset, offset + graphemes.slice(from, to).join('').length]])[0]
}
