import { fail } from '@prefmt/compiler/entries/shared.ts'

/** Fails over a value of the wrong kind. The value itself stays out of the message, which may well be logged. */
export function expected(wanted: string, value: unknown, detail = ''): never {
  const kind = value === null ? 'null' : Array.isArray(value) ? 'array' : value === '' ? 'empty string' : typeof value
  return fail(
    'type',
    `expected ${wanted}, got ${value == null ? kind : `${/^[aeo]/.test(kind) ? 'an' : 'a'} ${kind}`}${detail}`,
  )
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
