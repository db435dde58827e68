// What a value is to a query: one parameter, a list, or something that cannot be bound.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import { isIterable } from '../base/expect.ts'
import { SHAPE } from './fragment.ts'

/** Whether a value binds as it is: it is present, and no fragment, promise, Set or iterator. */
export const sqlIsValue = (value: unknown): boolean =>
  typeof value === 'object' ? isPlainObject(value) : value !== undefined

const isPlainObject = (value: object | null) =>
  value === null || !(SHAPE in value || holdsPromise(value) || isSetOrIterator(value))

export const holdsPromise = (value: unknown): boolean =>
  Array.isArray(value) ? value.some(isPromise) : isPromise(value)

export const isPromise = (value: unknown): boolean =>
  typeof value === 'object' && typeof (value as Promise<unknown> | null)?.then === 'function'

const tagOf = (value: object) => (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]

const isIterator = (value: object) => typeof (value as Iterator<unknown>).next === 'function'

/** Bytes, a boxed text, a fragment, or an object that tells its driver how to send it. */
const isOneValue = (value: object) =>
  tagOf(value) === 'Uint8Array' ||
  value instanceof String ||
  SHAPE in value ||
  'toPostgres' in value ||
  'toSqlString' in value

/** Whether a value is meant to have items, where the text calls for a list. pg would send a function's source as one. */
export const isList = (value: unknown): value is object =>
  typeof value === 'object'
    ? value !== null &&
      (Array.isArray(value) || ((Symbol.iterator in value || Symbol.asyncIterator in value) && !isOneValue(value)))
    : typeof value === 'function'

/** No driver reads these: they would go as `{}`, which to Postgres is an empty array. */
export const isSetOrIterator = (value: unknown): value is object =>
  isIterable(value) && !Array.isArray(value) && (tagOf(value) === 'Set' || isIterator(value)) && !isOneValue(value)

/** An iterator can be read once. Read again it would be empty, and `NOT IN` would find every row. */
const drained = /* @__PURE__ */ new WeakMap<object, unknown[]>()

export function arrayOf(list: object): unknown[] {
  if (Array.isArray(list)) return list
  if (tagOf(list) === 'Map') fail('type', 'A Map cannot be a list. Give its keys() or its values()')
  if (typeof list === 'function') fail('type', 'A function cannot be a list. Call it')
  if (!isIterable(list)) return fail('type', 'An async iterable cannot be a list. Gather its items first')
  if (!isIterator(list)) return [...list]
  const items = [...(drained.get(list) ?? []), ...list]
  drained.set(list, items)
  return items.slice()
}

export const asBindable = (value: unknown): unknown => (isSetOrIterator(value) ? arrayOf(value) : value)
