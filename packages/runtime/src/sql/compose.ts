import type { Binding } from '@prefmt/compiler/syntaxes/sql/drafting.ts'
import { expected, isIterable } from '../base/expect.ts'
import type { Origin } from './draft.ts'
import { Draft, sqlIsValue } from './draft.ts'
import { type Fragment, isFragment } from './fragment.ts'
import { isBlank, sqlIdent, sqlRaw } from './pieces.ts'
import { type Query, queryOf } from './query.ts'

/**
 * Text that goes into a query as it is. Never give it what a user typed.
 * @example
 * sql`select ${raw('now()')}`.text // 'select now()'
 */
export const raw = (text: string): Query => queryOf(sqlRaw(text) ?? expected('SQL text', text), 'postgres')

/**
 * A quoted name. Several parts make a qualified one.
 * @example
 * sql`select * from ${ident('shop', 'books')}`.text // 'select * from "shop"."books"'
 */
export const ident = (...parts: string[]): Query => queryOf(sqlIdent(parts)!, 'postgres')

const JOINED: Origin = { dialect: 'postgres' }
const SEPARATOR: Binding = { name: 'separator' }
const ITEM: Binding = { name: 'item' }

/**
 * Values and fragments with a separator between them. Empty fragments are skipped. A separator is SQL text.
 * @example
 * sql`where ${join([sql`a = ${1}`, sql``, sql`b = ${2}`], ' and ')}`.text // 'where a = $1 and b = $2'
 */
export function join(items: Iterable<unknown>, separator: string | Fragment = ', '): Query {
  if (!isIterable(items)) expected('a list to join', items)
  const draft = new Draft(JOINED)
  const between = sqlRaw(separator)
  let count = 0
  for (const item of items) {
    if (isFragment(item) && isBlank(item)) continue
    if (count > 0) draft.put(between, SEPARATOR)
    if (sqlIsValue(item)) draft.put(item, ITEM)
    else draft.put(item, { name: `item ${count}` })
    count++
  }
  return draft.finish()
}
