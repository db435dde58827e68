// Filters over a list of records. Each makes a new list, and leaves the caller's as it is.

import { MAX_NESTING } from '@prefmt/compiler/entries/shared.ts'
import { wholeNumber } from '../numbers/operands.ts'
import { afterClusters, countClusters, isSimple } from '../text/cut.ts'
import { listOf } from '../text/items.ts'
import { StyledText } from '../text/visible.ts'
import { isAbsent, isSettled, lookUp, orUndefined, required, uncallable } from '../values/lookup.ts'
import { plus } from './arithmetic.ts'

/** As for `#each`, null is an empty list. */
export const recordsOf = (value: unknown): unknown[] => (value == null ? [] : listOf(value))

/** The value under a key or a path such as `user.name`. */
export function valueAt(item: unknown, key: unknown): unknown {
  const found = lookUp(uncallable(item), key)
  if (!isAbsent(found) || typeof key !== 'string' || !key.includes('.')) return found
  return key.split('.', MAX_NESTING).reduce((source, part) => lookUp(uncallable(source), part), item)
}

/** Compiled code brings one where the key is a constant, so that the engine can learn the read there. */
export type Reader = (item: unknown) => unknown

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

const position = (index: unknown) => (index === undefined ? index : Number(wholeNumber(index)))

/** Of a list, or of the graphemes of a text. A negative position counts from the end. */
export function slice(value: unknown, start: unknown, end?: unknown): unknown {
  const [from, to] = [position(start), position(end)]
  if (typeof value !== 'string') return recordsOf(value).slice(from, to)
  if (isSimple(value)) return value.slice(from, to)
  const styled = new StyledText(value)
  const { plain } = styled
  const offsetOf = (index: number) => afterClusters(plain, index < 0 ? index + countClusters(plain) : index)
  const offset = offsetOf(from ?? 0)
  return styled.pieces([plain.slice(offset, to === undefined ? to : offsetOf(to))], 0, offset)[0]
}
