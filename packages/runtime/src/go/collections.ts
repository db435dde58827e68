import { fail } from '@prefmt/compiler/entries/shared.ts'
import { expected, isIterable } from '../base/expect.ts'
import { isNumber } from '../values/conditions.ts'
import { isForbidden } from '../values/lookup.ts'
import { compareStrings, isInt } from './compare.ts'

export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text)

export const fromUtf8 = (bytes: Uint8Array): string => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)

const isKeyed = (value: unknown): value is object =>
  value instanceof Map || (typeof value === 'object' && !!value && !isIterable(value))

const compareKeys = (left: unknown, right: unknown) =>
  isNumber(left) && isNumber(right)
    ? Number(left > right) - Number(left < right)
    : compareStrings(String(left), String(right))

/** The keys of a Map or an object, in order. */
export function sortedKeys(value: object): unknown[] {
  if (value instanceof Map) return [...value.keys()].sort(compareKeys)
  const keys = Object.keys(value)
  // For a few keys, this is several times quicker than `sort` with a function.
  if (keys.length > 16) return keys.sort(compareStrings)
  for (let i = 1; i < keys.length; i++) {
    const key = keys[i]!
    let at = i
    for (; at > 0 && compareStrings(keys[at - 1]!, key) > 0; at--) keys[at] = keys[at - 1]!
    keys[at] = key
  }
  return keys
}

export const entryOf = (keyed: object, key: unknown): unknown =>
  keyed instanceof Map ? keyed.get(key) : (keyed as Record<string, unknown>)[key as string]

/** What `range` runs over. */
export const goItems = (value: unknown): Iterable<unknown> => (Array.isArray(value) ? value : otherItems(value))

function otherItems(value: unknown): Iterable<unknown> {
  if (isKeyed(value)) return sortedKeys(value).map((key) => entryOf(value, key))
  if (isIterable(value)) return value
  return value == null ? [] : isInt(value) ? countTo(value) : expected('something to range over', value)
}

function* countTo(end: number | bigint): Iterable<number> {
  for (let i = 0; i < end; i++) yield i
}

export function goKeys(value: unknown): unknown[] | undefined {
  if (isNumber(value)) fail('type', 'a range over a number has one variable')
  return isKeyed(value) ? sortedKeys(value) : undefined
}

/** An array, or a string's bytes. */
function sequenceOf(value: unknown): unknown[] | Uint8Array {
  if (typeof value === 'string') return utf8(value)
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return value as unknown[]
  return value instanceof Set ? [...value] : expected('a string, an array or a map', value)
}

export const goLen = (value: unknown): number => (Array.isArray(value) ? value.length : otherLength(value))

const otherLength = (value: unknown) =>
  typeof value === 'string' && !/[^\0-\x7f]/.test(value)
    ? value.length
    : value instanceof Map
      ? value.size
      : isKeyed(value)
        ? Object.keys(value).length
        : sequenceOf(value).length

function position(index: unknown, most: number): number {
  if (!isInt(index)) expected('an integer as the index', index)
  return index < 0 || index > most ? fail('type', `index out of range: ${index}`) : Number(index)
}

export function goIndex(value: unknown, ...keys: unknown[]): unknown {
  const whole = value ?? expected('something to index', value)
  return keys.length === 1 ? itemAt(whole, keys[0]) : keys.reduce(itemAt, whole)
}

const itemAt = (value: unknown, key: unknown): unknown =>
  Array.isArray(value) && typeof key === 'number' && key >>> 0 === key && key < value.length
    ? value[key]
    : otherItemAt(value, key)

function otherItemAt(value: unknown, key: unknown): unknown {
  if (value instanceof Map) return value.get(key)
  if (isKeyed(value)) {
    if (typeof key !== 'string') expected('a string as the key', key)
    return Object.hasOwn(value, key) && !isForbidden(key) ? (value as Record<string, unknown>)[key] : undefined
  }
  const sequence = sequenceOf(value)
  return sequence[position(key, sequence.length - 1)]
}

export function goSlice(value: unknown, ...indexes: unknown[]): unknown {
  const sequence = sequenceOf(value)
  const [from = 0, to = sequence.length, capacity = to] = indexes.map((index) => position(index, sequence.length))
  if (from > to || to > capacity)
    fail('type', `invalid slice index: ${from > to ? `${from} > ${to}` : `${to} > ${capacity}`}`)
  if (typeof value !== 'string') return sequence.slice(from, to)
  return indexes.length > 2
    ? fail('type', 'a string cannot be sliced with three indexes')
    : fromUtf8(sequence.slice(from, to) as Uint8Array)
}
