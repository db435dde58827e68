import { fail } from '@prefmt/compiler/entries/shared.ts'
import { expected } from '../base/expect.ts'
import { text } from '../values/text.ts'

/** Calls a user's filter. */
export const apply = (filter: unknown, ...args: unknown[]): unknown =>
  typeof filter === 'function' ? filter(...args) : expected('a function as the filter', filter)

export const escapeWith = (value: unknown, escaper: unknown): string => text(apply(escaper, text(value)))

/** Ends a field whose spec only a value's own formatter could have read. */
export const refuseSpec = (_: unknown, message: string): never => fail('spec', message)
