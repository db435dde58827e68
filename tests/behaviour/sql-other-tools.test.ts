import { PGlite } from '@electric-sql/pglite'
import { database, raw } from 'prefmt/sql'
import { loadQueries } from 'prefmt/sql/node'
import { expect, test } from 'vitest'
import { cases, fails, thrownBy } from '../support/cases.ts'
import { folderWith } from '../support/folder.ts'
import { compileSql, mode } from '../support/modes.ts'

const flat = ({ text, values }) => [text, ...values]
const queries = (title, rows, options = undefined) =>
  cases(title, rows, undefined, (template, values) => flat(compileSql(template, options)(...values)))
// prefmt-ignore
const load = (files) => loadQueries(folderWith(files), { codegen: mode !== 'closures' })

queries('sqlc', [
  [`sqlc.arg(a), SQLC.ARG( 'a' )::int, sqlc.narg("b c"), @a`, ['$1, $1::int, $2, $1', 1, null], { a: 1, 'b c': null }],
  ['in (sqlc.slice(a)) any(sqlc.slice(a)::int[])', ['in ($1, $2) any($3::int[])', 1, 2, [1, 2]], { a: [1, 2] }],
  ["'sqlc.arg(a)', mysqlc.arg(a), x.sqlc.arg(a), sqlc.id", ["'sqlc.arg(a)', mysqlc.arg(a), x.sqlc.arg(a), sqlc.id"]],
  ['sqlc.arg(a), sqlc.narg(b)', fails('missing', 'a, b'), {}],
  ['select sqlc.embed(t)', fails('syntax', 'sqlc.embed(…)'), {}],
  ['select sqlc.embed(t), $1', fails('syntax', 'sqlc.embed(…)'), [1]],
  ['select sqlc.arg(a, b)', fails('syntax', 'sqlc.arg(…)'), {}],
  ['select $1, sqlc.narg(a)', fails('syntax', 'sqlc.narg(…) beside a placeholder'), [1, 2]],
])
queries(
  'sqlc in MySQL',
  [
    ["in (sqlc.slice('a')) field(id, sqlc.slice(a))", ['in (?, ?) field(id, ?, ?)', 1, 2, 1, 2], { a: [1, 2] }],
    ["IN sqlc.slice('a')", ['IN (?, ?)', 1, 2], { a: [1, 2] }],
    ['not in sqlc.slice(a)', ['not in (SELECT NULL FROM DUAL WHERE 1 = 0)'], { a: [] }],
    ['in (sqlc.slice(a))', ['in (SELECT NULL FROM DUAL WHERE 1 = 0)'], { a: [] }],
    ['? in (sqlc.slice(a))', fails('syntax', 'sqlc.slice(…) beside'), { a: [1] }],
  ],
  { dialect: 'mysql' },
)

const annotated = (form, text, result, p) => {
  const comment = `/* @name Q @param p -> ${form} */`
  return [comment + text, Array.isArray(result) ? [comment + result[0], ...result.slice(1)] : result, { p }]
}
const ROW = { a: 1, b: [2], c: 3 }
queries('pgtyped', [
  annotated('(...)', 'in :p!', ['in ($1, $2)', 1, 2], [1, 2]),
  ['/* @name Q */array[:p!], :p!+1, :p!=1, :p!~a', ['/* @name Q */array[$1], $1+1, $1!=1, $1!~a', 1], { p: 1 }],
  annotated('( ... )', 'values :p', ['values ($1, $2)', 1, 2], new Set([1, 2])),
  annotated('(...)', 'not in :p', ['not in (NULL) IS NOT FALSE'], []),
  annotated('(...)', 'in (:p) any(:p) :p::int[]', ['in ($1) any($2) $2::int[]', 1, [1]], [1]),
  annotated('(b!, a,)', 'values :p, :p.c', ['values ($1, $2), $3', [2], 1, 3], ROW),
  annotated('((a, b!)...)', 'values :p', ['values ($1, $2), ($3, $4)', 1, [2], 1, [2]], [ROW, ROW]),
  annotated('((a, c)...)', 'in (:p)', ['in (($1, $2))', 1, 3], [ROW]),
  annotated('(a, d)', ':p', fails('missing', 'p.d'), ROW),
  annotated('((a, d)...)', ':p', fails('missing', 'item 0 has no "d"'), [ROW]),
  annotated('((a)...)', ':p', fails('type', 'a list of objects'), ROW),
  annotated('((a)...)', ':p', fails('type', 'an object as item 0'), [1]),
  annotated('((a)...)', 'values :p', fails('type', 'empty list'), []),
  annotated('(a::int)', ':p', fails('syntax', '@param p -> (a::int)'), ROW),
])

test('files of both tools run, and a form that is not read spoils only its own query', async () => {
  const all = load({
    'c.sql': `-- name: Find :many
      select id from t where id in (sqlc.slice(ids)) and s = coalesce(sqlc.narg('s'), s) order by id; -- sorted

      -- Counts them.
      -- name: Count :one
      select count(*)::int as n from ({#include Find}) f;
      -- name: Embed :many
      select sqlc.embed(t) from t;
      -- name: Mixed :many
      select $1, sqlc.arg(a);`,
    'p.SQL': `/*\r\n * @name Add\r\n * @param rows -> (\r\n *   (id!, s)...\r\n * )\r\n */\r\ninsert into t values :rows;
      /* @name Echo */
      select :rows::int[] as list;`,
  })
  const client = new PGlite()
  const db = database(client)
  await db.exec(raw('create table t (id int, s text)'))
  await db.exec(all.get('p/Add')({ rows: [1, 2, 3].map((id) => ({ id, s: `s${id}` })) }))
  expect(await db.all(all.get('c/Find')({ ids: [1, 3], s: null }))).toEqual([{ id: 1 }, { id: 3 }])
  expect(await db.one(all.get('c/Count')({ ids: [1, 3], s: 's3' }))).toEqual({ n: 1 })
  expect(await db.one(all.get('p/Echo')({ rows: [7] }))).toEqual({ list: [7] })
  await client.close()
  expect(thrownBy(all.get('c/Embed'))).toMatchObject({ message: expect.stringContaining('sqlc.embed'), line: 8 })
  expect(thrownBy(all.get('c/Mixed')).message).toContain('sqlc.arg')
})

test("in a query of sqlc's, a name beside a placeholder spoils only that query", () => {
  const all = load({ 'q.sql': '-- name: A :one\nselect $1, @a;\n-- name: B :one\nselect @a' })
  expect(() => all.get('q/A')({ a: 1 })).toThrow('@a beside a placeholder')
  expect(all.get('q/B')({ a: 1 }).text).toBe('select $1')
  expect(() => load({ 'q.sql': '-- name: A\nselect $1, @a' })).toThrow('would clash')
})

test.each([
  ['-- name: A\na;\n/* name: B :exec */\nb;\n/* @name C */ c;\n-- name: D\nd', { A: 'a;', D: 'd', B: 'b;', C: 'c;' }],
  ['/* @name A */\n:a;\n-- name: B\nb $1', { B: 'b $1', A: '$1;' }],
  ['/* @name A */ a; /* @name B */ b', { A: 'a;', B: 'b' }],
  ['-- name: A\n/* @name B */\na', { A: '/* @name B */\na' }],
  ['-- name: A\na\n/* @name B */\nb', { A: 'a\n/* @name B */\nb' }],
  ['-- name: A\na; :a\n/* @name B */\nb', { A: 'a; $1\n/* @name B */\nb' }],
  ['-- name: A\na;\n/* name: B */\nb', { A: 'a;\n/* name: B */\nb' }],
  ['-- name: A\na; -- name: B\nb', { A: 'a; -- name: B\nb' }],
  ['/* name: A */\na; /* name: B */ b', { A: 'a; /* name: B */ b' }],
])('%j has the queries %j', (text, expected) => {
  const all = load({ 'q.sql': text })
  const textOf = (name) => all.get(name)(name === 'q/A' ? { a: 1 } : {}).text
  expect(Object.fromEntries(all.names.map((name) => [name.slice(2), textOf(name)]))).toEqual(expected)
})

test.each([
  ['a;', '(a)'],
  ['a; -- b;', '(a -- b;\n)'],
  ['a;;\n/* b; */ ;\n', '(a\n/* b; */ )'],
  ['a -- b\n;', '(a -- b\n)'],
  ["a ';' -- b", "(a ';' -- b\n)"],
  ['a; b', '(a; b)'],
  ['{#if 1 > 0}a{/if}; /* b */', '(a /* b */)'],
])('%j is included without its semicolon', (text, expected) => {
  const all = load({ 'q.sql': `-- name: a\n${text}\n-- name: b\n({#include a})` })
  expect(all.get('q/b')().text).toBe(expected)
})

test('an extension can be in capitals', () => {
  const all = load({ 'a.SQL': 'select 1', 'b.GOTSQL': 'select {{.B}}', 'c.sql': '({#include a})' })
  expect(['a', 'b', 'c'].map((name) => all.get(name)({ B: 1 }).text)).toEqual(['select 1', 'select $1', '(select 1)'])
})

test('a .SQL file that is no template fails when it is called, and its folder loads', () => {
  const all = load({ 'DUMP.SQL': 'select {', 'a.sql': 'select 1' })
  expect(all.get('a')().text).toBe('select 1')
  expect(() => all.get('DUMP')()).toThrow('DUMP.SQL:1:')
  expect(() => load({ 'dump.sql': 'select {' })).toThrow('dump.sql:1:')
})
