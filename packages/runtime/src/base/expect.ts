import { fail } from '@prefmt/compiler/entries/shared.ts'

/** Fails over a value of the wrong kind. The value itself stays out of the message, which may well be logged. */
export function expected(wanted: string, value: unknown, detail = ''): never {
  return fail('type', `expected ${wanted}, got ${described(value)}${detail}`)
}

function described(value: unknown): string {
  if (value == null) return `${value}`
  if (value instanceof Date) return Number.isNaN(+value) ? 'an invalid Date' : 'a Date'
  if (typeof value === 'object') return Array.isArray(value) ? 'an array' : 'an object'
  return value === '' ? 'an empty string' : `a ${typeof value}`
}

/** A filter's argument that counts something. */
export function countOf(value: unknown, most: number): number {
  if (!Number.isInteger(value) || (value as number) < 0) expected('a whole number, 0 or more', value)
  return (value as number) > most ? fail('limit', `the count may be ${most} at most`) : (value as number)
}

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value

/** A filter's argument that is one of a few words. */
export const oneOf = <Word extends string>(value: unknown, words: readonly Word[]): Word =>
  words.includes(value as Word) ? (value as Word) : fail('type', `expected one of ${words.join(', ')}`)
