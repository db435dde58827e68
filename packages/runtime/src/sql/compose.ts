import { fail } from '@prefmt/compiler/entries/shared.ts'
import { type Binding, HOLE } from '@prefmt/compiler/entries/syntaxes.ts'
import { expected, isIterable } from '../base/expect.ts'
import { json as jsonText } from '../filters/json.ts'
import { itemsOf } from '../values/collections.ts'
import { asBindable, isPromise, sqlIsValue } from './bindable.ts'
import type { Origin } from './draft.ts'
import { Draft } from './draft.ts'
import { sqlValues } from './forms.ts'
import type { Shape } from './fragment.ts'
import { type Fragment, fragment, fragmentOf, isFragment } from './fragment.ts'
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
    if (isFragment(item) && isBlank(item)) {
      draft.inherit(item)
      continue
    }
    if (count > 0) draft.put(between, SEPARATOR)
    if (sqlIsValue(item)) draft.put(item, ITEM)
    else draft.put(item, { name: `item ${count}` })
    count++
  }
  return draft.finish()
}

function connected(items: Iterable<Fragment>, word: string, whenNone: string): Query {
  if (!isIterable(items) || isFragment(items)) expected('a list of conditions', items)
  // To skip `undefined` or `false` would let a slip drop a condition, and a string would be bound as a value.
  const given = Array.from(items, (item) =>
    isFragment(item) ? item : expected('each condition to be a query, such as sql`a = 1` or the empty sql``', item),
  )
  const draft = new Draft(JOINED)
  for (const blank of given.filter(isBlank)) draft.inherit(blank)
  const conditions = given.filter((condition) => !isBlank(condition))
  const [open, close] = conditions.length > 1 ? ['((', '))'] : ['(', ')']
  draft.add(conditions.length > 0 ? open : open + whenNone)
  for (const [i, condition] of conditions.entries()) {
    if (i > 0) draft.add(`) ${word} (`)
    draft.put(condition, ITEM)
  }
  draft.add(close)
  return draft.finish()
}

/**
 * A condition that holds when all of these do, in parentheses of its own. Empty queries are skipped. With none, it is true.
 * @example
 * and([sql`a = ${1}`, sql``, sql`b or c`]).text // '((a = $1) AND (b or c))'
 */
export const and = (conditions: Iterable<Fragment>): Query => connected(conditions, 'AND', '1 = 1')

/**
 * A condition that holds when any of these does, in parentheses of its own. Empty queries are skipped. With none, it is false.
 * @example
 * sql`tenant = 1 and ${or([sql`a = ${1}`, sql`b`])}`.text // 'tenant = 1 and ((a = $1) OR (b))'
 */
export const or = (conditions: Iterable<Fragment>): Query => connected(conditions, 'OR', '1 = 0')

const SET = /* @__PURE__ */ fragment(HOLE, ['set'])

/**
 * The assignments of an UPDATE. Keys whose value is undefined are left out. With `columns`, so are all other keys.
 * @example
 * sql`update books ${set({ title: 'Emma' })} where id = ${7}`.text // 'update books SET "title" = $1 where id = $2'
 */
export function set(changes: object, columns?: readonly string[]): Query {
  if (typeof changes !== 'object' || !changes || Array.isArray(changes) || !sqlIsValue(changes))
    expected('an object of changes', changes)
  if (columns !== undefined && !Array.isArray(columns)) expected('a list of columns', columns)
  const source = sqlValues(changes) as object
  const entries = (source instanceof Map ? [...source] : Object.entries(source)).filter(
    ([column, value]) => value !== undefined && (!columns || columns.includes(column)),
  )
  if (entries.length === 0) fail('missing', 'There is nothing to set: no column has a value')
  const draft = new Draft(JOINED)
  draft.put(SET, ITEM)
  for (const [i, [column, value]] of entries.entries()) {
    if (i > 0) draft.add(', ')
    draft.put(sqlIdent(column), ITEM)
    draft.add(' = ')
    draft.put(value, sqlIsValue(value) ? ITEM : { name: column })
  }
  return draft.finish()
}

const ONE_VALUE: Shape = { source: HOLE, holes: [0] }

/**
 * A parameter that holds a value as JSON text. Drivers would send an array as one of SQL's, or refuse it.
 * @example
 * sql`update books set tags = ${json([])}`.values // ['[]']
 */
export function json(value: unknown): Query {
  value = asBindable(value)
  if (value === undefined) fail('missing', 'The value for json is undefined')
  if (!sqlIsValue(value)) fail('type', 'The value for json is a promise or a query. Await it first')
  const text = jsonText(value)
  // A promise is written as an empty object.
  if (text.includes('{}') && holdsPromise(value, new Set()))
    fail('type', 'The value for json holds a promise. Await it first')
  return queryOf(fragmentOf(ONE_VALUE, [text]), 'postgres')
}

function holdsPromise(value: unknown, seen: Set<unknown>): boolean {
  if (typeof value !== 'object' || !value || seen.has(value) || 'toJSON' in value) return false
  seen.add(value)
  return isPromise(value) || [...itemsOf(value)].some((item) => holdsPromise(item, seen))
}
