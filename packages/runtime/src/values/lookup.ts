import { fail, suggest } from '@prefmt/compiler/entries/shared.ts'

// Compiled code reads `source?.[key]` itself and passes the result as `found`. These helpers decide whether that read
// is the answer. Their first test is small enough for the engine to inline, and almost always settles it.

type Key = string | number

/** What `find` gives for an absent value. It has no properties, so a path through it is absent too. */
const ABSENT: object = /* @__PURE__ */ Object.create(null)

export const names = (source: unknown): unknown => source ?? ABSENT

/** What a template reads its names from. A Map or a function has none as properties, so each of its reads is undefined. */
export const propertiesOf = (source: unknown): unknown =>
  source == null || typeof source === 'function' || source instanceof Map ? ABSENT : source

/** `field` for a read from `propertiesOf`, which has looked at the source once for all. */
export const named = (found: unknown, source: unknown, key: Key): unknown =>
  found !== undefined && typeof found !== 'function' ? found : resolveRequired(found, source, key)

export const isSettled = (found: unknown, source: unknown): boolean =>
  found !== undefined && typeof found !== 'function' && typeof source === 'object' && !(source instanceof Map)

export const field = (found: unknown, source: unknown, key: Key): unknown =>
  isSettled(found, source) ? found : resolveRequired(found, source, key)

const resolveRequired = (found: unknown, source: unknown, key: Key) =>
  required(resolve(found, source, key), key, source)

export const find = (found: unknown, source: unknown, key: Key): unknown =>
  isSettled(found, source) ? found : resolve(found, source, key)

/** Where absent and undefined are the same, a read of undefined is an answer too. */
const isSettledOrAbsent = (found: unknown, source: unknown) => isSettled(found ?? null, source)

export const optional = (found: unknown, source: unknown, key: Key): unknown =>
  isSettledOrAbsent(found, source) ? found : orUndefined(resolve(found, source, key))

/** A value that a template has reached by itself. Were it a function, a look-up would pass it the template's text. */
export const uncallable = (value: unknown): unknown => (typeof value === 'function' ? undefined : value)

export const fieldIn = (found: unknown, source: unknown, key: Key): unknown =>
  isSettled(found, source) ? found : required(resolveIn(found, source, key), key, source)

export const findIn = (found: unknown, source: unknown, key: Key): unknown =>
  isSettled(found, source) ? found : resolveIn(found, source, key)

export const optionalIn = (found: unknown, source: unknown, key: Key): unknown =>
  isSettledOrAbsent(found, source) ? found : orUndefined(resolveIn(found, source, key))

/** For a key such as `size`. An object may be without it, but to ask an array that has items is a mistake. */
export const optionalUnlessArray = (found: unknown, source: unknown, key: Key): unknown =>
  Array.isArray(source) && source.length > 0 ? fieldIn(found, source, key) : optionalIn(found, source, key)

const resolveIn = (found: unknown, source: unknown, key: Key) =>
  typeof source === 'function' ? ABSENT : resolve(found, source, key)

function resolve(found: unknown, source: unknown, key: Key): unknown {
  if (typeof source === 'function') {
    const value = source(key)
    return value === undefined ? ABSENT : value
  }
  if (source instanceof Map) {
    const entry = source.has(key) ? key : `${key}`
    return source.has(entry) ? source.get(entry) : ABSENT
  }
  if (typeof found === 'function') return Object.hasOwn(source!, key) ? found.call(source) : ABSENT
  return key in Object(source) || found !== undefined ? found : ABSENT
}

export const isForbidden = (key: Key): boolean => key === '__proto__' || key === 'constructor' || key === 'prototype'

/** `find` for a key that comes from a value, or that is not safe to read unseen. */
export function lookUp(source: unknown, key: unknown): unknown {
  if (typeof key !== 'string' && typeof key !== 'number') fail('type', 'a key must be a string or a number')
  if (typeof source === 'function' || source instanceof Map) return resolve(undefined, source, key)
  return isForbidden(key) ? ABSENT : resolve((source as Record<Key, unknown> | undefined)?.[key], source, key)
}

export function required(value: unknown, key: Key, source?: unknown): unknown {
  if (value !== ABSENT) return value
  const known = source instanceof Map ? source.keys() : Object.keys(Object(source))
  return fail('missing', `"${key}" is missing${suggest(`${key}`, known)}`)
}

export const isAbsent = (value: unknown): boolean => value === ABSENT

export const anyOf = (tests: boolean[]): boolean => tests.includes(true)

export const orUndefined = (value: unknown): unknown => (value === ABSENT ? undefined : value)

export const argument = (args: unknown[], index: number): unknown =>
  index < args.length ? args[index] : tooFew(args.length)

const tooFew = (count: number) => fail('missing', `no argument for it; the call has ${count}`)

export const findArgument = (args: unknown[], index: number): unknown => (index < args.length ? args[index] : ABSENT)

/** The source of names: the argument after the first `count`, or after the last of the `tentative` ones that the call has. */
export const namesAfter = (args: unknown[], count: number, tentative: number[]): unknown =>
  args[(tentative.findLast((index) => index < args.length) ?? count - 1) + 1]

/** A source of names that tries the given names and values, last first, before `outer`. */
export function withNames(outer: unknown, ...entries: unknown[]): Map<unknown, unknown> {
  const names = new Overlay(outer)
  for (let i = 0; i < entries.length; i += 2) names.set(entries[i], entries[i + 1])
  return names
}

/** The names that a source was given, where it can list them. */
export function keysOf(source: unknown): string[] {
  if (source instanceof Overlay) return keysOf(source.outer)
  if (source instanceof Map) return [...source.keys()].filter((key) => typeof key === 'string')
  return typeof source === 'object' && source ? Object.keys(source) : []
}

/** A Map rather than a function, which could not tell an absent name from one that is undefined. */
class Overlay extends Map<unknown, unknown> {
  declare readonly outer: unknown

  constructor(outer: unknown) {
    super()
    this.outer = outer
  }

  override has(): boolean {
    return true
  }

  override get(key: unknown): unknown {
    return super.has(key) ? super.get(key) : lookUp(this.outer, key)
  }
}
