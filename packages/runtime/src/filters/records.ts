// Filters over a list of records. Each makes a new list, and leaves the caller's as it is.

import { MAX_NESTING } from '@prefmt/compiler/limits.ts'
import { remembered } from '../base/cache.ts'
import { expected } from '../base/expect.ts'
import { intl } from '../base/intl.ts'
import { isDecimalText } from '../numbers/decimal.ts'
import { wholeNumber } from '../numbers/operands.ts'
import { clustersOf, isSimple } from '../text/cut.ts'
import { StyledText } from '../text/visible.ts'
import { isNumber, isNumeric, rank } from '../values/conditions.ts'
import { isAbsent, isForbidden, isSettled, lookUp, orUndefined, required, uncallable } from '../values/lookup.ts'
import { minus, plus } from './arithmetic.ts'
import { listOf } from './lists.ts'

/** As for `#each`, null is an empty list. */
export const recordsOf = (value: unknown): unknown[] => (value == null ? [] : listOf(value))

/** The value under a key or a path such as `user.name`. */
function valueAt(item: unknown, key: unknown): unknown {
  const found = lookUp(uncallable(item), key)
  if (!isAbsent(found) || typeof key !== 'string' || !key.includes('.')) return found
  return key.split('.', MAX_NESTING).reduce((source, part) => lookUp(uncallable(source), part), item)
}

/** An item may lack the key. Where all do, it is a slip. */
export function map(value: unknown, key: unknown): unknown[] {
  const items = recordsOf(value)
  const isPlainKey = typeof key === 'string' && !isForbidden(key)
  const values: unknown[] = []
  let absent = 0
  for (const item of items) {
    const read = isPlainKey && typeof item === 'object' ? (item as Record<string, unknown> | null)?.[key] : undefined
    const found = isSettled(read, item) ? read : valueAt(item, key)
    if (isAbsent(found) && ++absent === items.length) required(found, key as string, items[0])
    values.push(orUndefined(found))
  }
  return values
}

/** As in SQL, null adds nothing. */
export function sum(value: unknown, key?: unknown): unknown {
  let total: unknown = 0
  for (const item of key === undefined ? recordsOf(value) : map(value, key)) if (item != null) total = plus(total, item)
  return total
}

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
export function sort(value: unknown, key?: unknown, locale?: string): unknown[] {
  const items = recordsOf(value)
  const [compare, keys] = orderOf(key === undefined ? items : map(items, key), locale)
  const [ordered, last]: [number[], number[]] = [[], []]
  for (let i = 0; i < keys.length; i++) (keys[i] == null || Number.isNaN(keys[i]) ? last : ordered).push(i)
  return ordered
    .sort((a, b) => compare(keys[a] as never, keys[b] as never))
    .concat(last)
    .map((index) => items[index])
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
