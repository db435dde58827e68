import { expected, isIterable } from '../base/expect.ts'

/** What `#each` runs over: an iterable's items, or the values of a Map or an object. */
export const itemsOf = (value: unknown): Iterable<unknown> => (Array.isArray(value) ? value : otherItems(value))

function otherItems(value: unknown): Iterable<unknown> {
  if (value instanceof Map) return value.values()
  if (isIterable(value) || typeof value === 'string') return value
  if (value == null) return []
  // A Date has no keys, and would pass for an empty list.
  return typeof value === 'object' && !(value instanceof Date) ? Object.values(value) : expected('a collection', value)
}

/** The keys that go with `itemsOf`, or undefined where they are 0, 1, 2… */
export function keysOf(value: unknown): unknown[] | undefined {
  if (value instanceof Map) return [...value.keys()]
  return typeof value === 'object' && value && !isIterable(value) ? Object.keys(value) : undefined
}

export const keyAt = (keys: unknown[] | undefined, index: number): unknown => (keys ? keys[index] : index)
