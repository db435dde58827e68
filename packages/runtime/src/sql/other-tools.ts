// What the forms of sqlc and pgtyped need during a call.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import { expected } from '../base/expect.ts'
import { arrayOf, isList, sqlIsValue } from './bindable.ts'
import { sqlSpread } from './pieces.ts'

/** A row in parentheses for each object of a list, with the values of these keys. */
export function sqlRows(list: unknown, keys: string[]): unknown {
  if (!isList(list)) expected('a list of objects', list)
  const rows = Array.from(arrayOf(list), (row, i) => {
    if (typeof row !== 'object' || !row || !sqlIsValue(row)) expected(`an object as item ${i}`, row)
    return keys.map((key) => {
      const value = (row as Record<string, unknown>)[key]
      return value === undefined ? fail('missing', `item ${i} has no "${key}"`) : value
    })
  })
  return sqlSpread(rows)
}

export const sqlUnread = (message: string): never => fail('syntax', message)
