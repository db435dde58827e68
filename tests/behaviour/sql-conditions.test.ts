import { and, join, sql } from 'prefmt/sql'
import { goTemplate } from 'prefmt/syntaxes'
import initSqlJs from 'sql.js'
import { describe, expect, test } from 'vitest'
import { cases, fails, thrownBy } from '../support/cases.ts'
import { compileSql } from '../support/modes.ts'

const partsOf = ({ text, values }) => [text, ...values]
const queries = (title, rows, options = undefined) =>
  cases(title, rows, undefined, (template, values) => partsOf(compileSql(template, options)(...values)))
const meant = (name) => fails('missing', `"${name}" is given and never read`)
const removing = (conditions) => `delete from t {#where}${conditions}{/where}`
const ALL = ['delete from t ']

describe('a name that was meant for a lost condition', () => {
  const pairs = (text) => text.split(' ').map((pair) => pair.split('/'))
  const slips = `owner/ownr owner/onwer owner/Owner owner/owners owner/owmer owner/ownner owner/owne id/ID id/ids ids/id
    created_at/createdAt category/categories category/catagory name/nmae name/nme owner/ownerId owner_id/owner ids/ids[]
    tag/tga tag/tagg tag/ttag owner/owber status/statuss sender/sander category/catexory`
  const strangers = `date/data age/page id/ip id/uid name/game role/rule state/stage price/prize order/border line1/line2 line1/line11 address1a/address2a
    owner/owned count/county archived/archive createdAt/createdBy minYear/maxYear a/b status/state owner/ownerName
    a/as id/di id/idd tag/tang name/nam sender/sexder sender/senxxer sender/seer owner/ownxyr address1a/addressxa form/fromm
    category/catexxory category/catexry`
  test.each(pairs(slips.replace(/\s+/g, ' ')))('%s is refused with %s', (name, given) => {
    const { code, message } = thrownBy(() => compileSql(removing(`{&${name}}`))({ [given]: 7 }))
    expect([code, message]).toEqual(['missing', expect.stringMatching(`"${name}".*"${given.replace('[]', '..')}"`)])
  })
  test.each(pairs(strangers.replace(/\s+/g, ' ')))('%s is left out with %s', (name, given) => {
    expect(partsOf(compileSql(removing(`{&${name}}`))({ [given]: 7 }))).toEqual(ALL)
  })
})

const slip = { ownr: 7 }
queries('a write that loses a condition', [
  [
    removing('{&owner}'),
    meant('ownr'),
    new Map([
      [1, 1],
      ['ownr', 7],
    ]),
  ],
  [removing('{&id}'), meant('ID'), { ID: 7, other: 1 }],
  [removing('{&t.owner}'), ALL, { t: null }],
  ['update t set a = 1 where b {&owner}', meant('ownr'), slip],
  [removing('{&tenant}{|owner}'), meant('ownr'), { tenant: 1, page: 2, ownr: null }],
  [removing('{&owner}'), meant('ownr'), new Map([['ownr', 7]])],
  [removing('{&owner}'), meant('ownr'), new URLSearchParams('ownr=7')],
  [removing('{&t.owner}'), meant('owner'), { owner: 7, page: 2 }],
  [removing('{&t.owner}'), meant('t.owner'), { 't.owner': 7, page: 2 }],
  [removing('{&t.owner}'), meant('t.ownr'), { t: slip }],
  [removing('{&owner = :user.id}'), meant('usr'), { usr: { id: 7 } }],
  [removing('{&owner = :user}'), meant('owner'), { owner: 7 }],
  ...[7, 0, 7n, 'a7', [{ id: 7 }]].map((user) => [removing('{&owner = :user.id}'), meant('user'), { user, page: 2 }]),
  [removing('{#if a.user.id}b{/if}'), fails('missing', 'Give "a.user" as an object that has "id"'), { a: { user: 7 } }],
  [removing('{&owner}'), meant('where.owner'), { where: { owner: 7 } }],
  ['merge into t using u on a when matched {&owner} then delete', meant('ownr'), slip],
  [removing('{&owner = :0.owner}'), meant('ownr'), slip],
  [removing('{#if owner}owner = :owner{/if}'), meant('ownr'), slip],
  [removing('{#if filter}{&owner = :filter.owner}{/if}'), meant('filtr'), { filtr: { owner: 7 } }],
  [removing('{#each rows as row}{|owner = :row.owner}{/each}'), meant('ownr'), { rows: [slip] }],
  ['delete from t {#if owner}where owner = :owner{/if}', meant('ownr'), slip],
  ['delete from t where {#if owner > 0}owner = :owner and{/if} b', meant('ownr'), slip],
  [`/* a */ WITH x AS (select ')') ${removing('{&owner}').replace('delete', 'DELETE')}`, meant('ownr'), slip],
  [`with x as (${removing('{&owner}')} returning id) select * from x`, meant('ownr'), slip],
  [`select 1; ${removing('{&owner}')}`, meant('ownr'), slip],
  ['delete from t where id in (select id from u {#where}{&owner}{/where})', meant('ownr'), slip],
  ['insert into t values (1) on conflict (id) do update set a = 1 {#where}{&owner}{/where}', meant('ownr'), slip],
  [`{#define p}{&owner}{/define}${removing('{#include p}')}`, meant('ownr'), slip],
  [`{#define p}{&owner}{/define}${removing('{#include p with f}')}`, meant('ownr'), { f: slip }],
  [`{#define p}{&owner}{/define}${removing('{#each l as i}{#include p}{/each}')}`, meant('ownr'), { ...slip, l: [1] }],
  ['{#define p}delete from t{/define}{#include p} {#where}{&owner}{/where}', meant('ownr'), slip],
])

queries('a value that is left over for another reason', [
  [removing('{&owner}'), ALL, { ownr: undefined }],
  ...[null, false, '', [], {}].map((user) => [removing('{&owner = :user.id}'), ALL, { user }]),
  [removing('{#each l as i}{|owner = :i.id}{/each}'), ALL, { l: [7] }],
  [removing('{#if s.length > 5}b{/if}{#if l.length > 5}b{/if}'), ALL, { s: 'a', l: [1] }],
  [removing('{&owner = :users.1}'), ALL, { users: [7] }],
  [removing('{&id = :user.id}{&name = :user}'), ['delete from t WHERE name = $1', 'al'], { user: 'al' }],
  [removing('{&owner}'), ALL, { book: { owner: 7 }, page: 2 }],
  [removing('{&owner}{&a = :book.a}'), ALL, { book: { owner: 7 } }],
  [removing('{&owner}'), ALL, { book: { title: 'a' } }],
  ...['a', ['a']].map((note) => [removing('{&length}'), ALL, { note }]),
  [removing('{&status}'), ALL, { stats: { rows: 1 } }],
  [removing('{&version = :expected}'), ALL, { version: 1, title: 'a' }],
  [removing('{&owner = :user.id}'), ALL, { id: 1, title: 'a' }],
  [removing('{#if owner}owner = :owner{/if}'), ALL, { owner: 0, owners: 1 }],
  [removing('{&id}{&id in :ids}'), ['delete from t WHERE id IN ($1)', 1], { ids: [1] }],
  [removing('{&id}{#if no}:ids{/if}'), ALL, { ids: [1] }],
  [
    `{#define p}{&id in :ids}{/define}${removing('{&id}{#include p}')}`,
    ['delete from t WHERE id IN ($1)', 1],
    { ids: 1 },
  ],
  [`{#define p}{&id}{/define}${removing('{#include p with f}{#if no}:f.ids{/if}')}`, ALL, { f: { ids: 1 } }],
  ['update t set a = :owner {#where}{&t.owner}{/where}', ['update t set a = $1 ', 7], { owner: 7 }],
  ['update t {#set}a = 1{&owner}{/set}', ['update t SET a = 1'], slip],
  ['{#define p}{&owner}{/define}update t {#set}a = 1{#include p}{/set}', ['update t SET a = 1'], slip],
  ['delete from t where {#if owner}a{:else}b{/if}', ['delete from t where b'], slip],
  ...[
    'select 1 for update skip locked',
    "select 'delete from t', $$ update t $$, e'\\' delete from t'",
    'select "update" a, t.delete b -- delete from t\n',
    'insert into t select 1 on duplicate key update a = 1',
  ].map((text) => [`${text}{&owner}`, [text], slip]),
])

queries(
  "a lost condition in Go's actions",
  [
    ['delete from t {{if .Owner}}where o = {{.Owner}}{{end}}', meant('owner'), { owner: 7 }],
    ['delete from t {{if .Old}}where old{{end}}', ALL, Object.assign(Object.create({ Old: () => false }), { old: 0 })],
  ],
  {
    syntax: goTemplate,
  },
)

test('a fragment brings its lost conditions to the write that holds it', () => {
  const condition = compileSql('{&owner}')(slip)
  const subquery = compileSql('select id from u {#where}{&owner}{/where}', { placeholder: (n) => `?${n}` })(slip)
  for (const write of [
    () => sql`delete from t where b ${condition}`,
    () => sql`delete from t where b ${join([sql`${condition}`], ' ')}`,
    () => sql`delete from t where ${and([condition])}`,
    () => sql`delete from t where id in (${sql`${subquery} and a = any(${new Set([1])})`})`,
    () => compileSql('delete from t where id in (:subquery)')({ subquery }),
  ])
    expect(write).toThrow('"ownr" is given')
  expect(sql`select 1 where b${condition}`.text).toBe('select 1 where b')
  expect(compileSql('delete from t where :ownr{condition}')({ ...slip, condition }).values).toEqual([7])
})

const empty = fails('missing', 'No condition is left in {#where required} (line 1, column 1)')
queries('{#where required}', [
  ['{#where required}{&a}{&b}{/where}', fails('missing', 'Give a value for a or b'), {}],
  ['{#where required} 1=1 and ({|a}) -- b\n{/where}', empty, {}],
  ['{#where required}{part}{/where}', empty, { part: sql`` }],
  ['{#where required}{part}{/where}', empty, { part: and([]) }],
  ['{#where required}{#each l as i}{|a = :i}{/each}{/where}', empty, { l: [] }],
  ['{#where required}{&a}{/where}', ['WHERE a IS NULL'], { a: null }],
  ['{#where required}{&a}{#if all}and true{/if}{/where}', ['WHERE true'], { all: true }],
  ['{#set required}{&a}{/set}', fails('filter'), {}],
])

queries('null in a condition', [
  ...['<', '<=', '>', '>=', 'like', 'ilike', 'in', 'notIn', 'contains', 'startsWith', 'endsWith'].map((operator) => [
    `{&a ${operator} :now required}`,
    fails('type', `null has no meaning after ${operator},`),
    { now: null },
  ]),
  ['{&a}{&a !=}{&"a" <>}', ['AND a IS NULL AND a IS NOT NULL AND "a" IS NOT NULL'], { a: null }],
])

queries('quoted columns', [
  ['{&"My T"."a""}.b" >= :n}', ['AND "My T"."a""}.b" >= $1', 0], { n: 0 }],
  [
    '{&t."A"}{|`b` in}{&[c d] ilike}',
    ['AND t."A" = $1 OR "b" IN ($2) AND "c d" ILIKE $3', 1, 2, 3],
    { t: { A: 1 }, b: [2], 'c d': 3 },
  ],
  ['{#set}{&"A"}{&"B"}{/set}', ['SET "A" = $1, "B" = $2', false, null], { A: false, B: null }],
  ['{&""}', fails('syntax', 'the name of a column')],
  ['{&"a}', fails('syntax', 'the name of a column')],
  ['{&a.}', fails('syntax', 'the name of a column')],
])

test.each([
  ['mysql', 'AND `a`.`b`.`c` = ? AND LOWER(`a`) LIKE LOWER(?)'],
  ['sqlite', 'AND "a".`b`.[c] = ? AND LOWER("a") LIKE LOWER(?)'],
  ['mssql', 'AND "a".[b].[c] = @p1 AND LOWER("a") LIKE LOWER(@p2)'],
])('%s gets quotes that it reads as those of a name', (dialect, text) => {
  expect(compileSql('{&"a".`b`.[c] = :n}{&"a" ilike :n}', { dialect })({ n: 1 }).text).toBe(text)
})

const form = new FormData()
for (const value of ['1', '2', '3']) form.append('a', value)
const params = new URLSearchParams('size=9&sort=a&a=')
queries('forms as values', [
  [':size {sort|ident}', ['$1 "a"', '9'], params],
  ['{&size}{&a}{&keys}{&b}', ['AND size = $1 AND a = $2', '9', ''], params],
  ['{&size}', [''], new URLSearchParams('a=1')],
  ['{&a in}', ['AND a IN ($1, $2, $3)', '1', '2', '3'], form],
  ['{&a !=}', fails('type', 'more than once'), form],
  ['{&q.size}:q.sort', [expect.any(String), '9', 'a'], { q: params }],
  ['{#define p}:size{/define}{#include p with q}', ['$1', '9'], { q: params }],
  ['{#define p}:size{/define}{#each 0 as i}{#include p}{/each}', ['$1', '9'], [1], params],
  [':b', fails('missing', 'b'), params],
])
queries("forms in Go's actions", [['{{.size}}', ['$1', '9'], params]], { syntax: goTemplate })

test('SQLite keeps the rows that a write was not meant for', async () => {
  const db = new (await initSqlJs()).Database()
  db.run(
    `create table t (id, owner, "created At"); insert into t values (1, 7, -1), (2, 7, 0), (3, 8, null), (4, 9, 5)`,
  )
  const remove = compileSql('delete from t {#where required}{&owner}{&t."created At" < :before}{/where}', {
    dialect: 'sqlite',
  })
  const leftBy = (values) => {
    db.run(...remove(values))
    return db.exec('select id from t')[0].values.flat()
  }
  for (const values of [{}, { before: null }, { ownr: 7, before: 9 }]) thrownBy(() => leftBy(values))
  expect(leftBy({ before: 0 })).toEqual([2, 3, 4])
  expect(leftBy(new URLSearchParams('before=x&page=2'))).toEqual([3])
  db.close()
})
