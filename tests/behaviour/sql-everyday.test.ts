import { json, set, sql } from 'prefmt/sql'
import { loadQueries } from 'prefmt/sql/node'
import { goTemplate } from 'prefmt/syntaxes'
import { describe, expect, test } from 'vitest'
import { cases, fails, thrownBy } from '../support/cases.ts'
import { folderWith } from '../support/folder.ts'
import { compileSql } from '../support/modes.ts'

const partsOf = ({ text, values }) => [text, ...values]
const queries = (title, rows, options) =>
  cases(title, rows, undefined, (template, values) => partsOf(compileSql(template, options)(...values)))

queries('assignments', [
  ['{#set}{&a}{&b}{&c}{/set}', ['SET a = $1, c = $2', null, 3], { a: null, c: 3 }],
  ['{#set}{&a}, {&b}, at = now(){/set}', ['SET b = $1, at = now()', 2], { b: 2 }],
  ['{#set}at = now() {&t.a = :x}{/set}', ['SET at = now(), t.a = $1', 1], { x: 1 }],
  ['{#define p}{&a}{&b}{/define}{#set}{#include p}{/set}', ['SET a = $1, b = $2', 1, 2], { a: 1, b: 2 }],
  ['{#set}n = (select 1 {#where}{&a}{/where}){/set}', ['SET n = (select 1 WHERE a = $1)', 1], { a: 1 }],
  ['{#set}{&a >}{/set}', fails('syntax', 'must be an assignment')],
])

queries('conditions', [
  ['{#where}{&b.owner}{/where}', ['WHERE b.owner = $1', 7], { b: { owner: 7 } }],
  [
    '{#where}{&b.a = :a}{&b.n in :l}{|b.t contains :q.t}{&b.x > :x}{/where}',
    ['WHERE b.a IS NULL AND b.n IN ($1) OR b.t LIKE $2', 1, '%t%'],
    { a: null, l: [1], q: { t: 't' } },
  ],
  ['{#where}{&b.a = :a required}{/where}', fails('missing', 'a'), {}],
  ['{#where}{&a ilike}{/where}', ['WHERE a ILIKE $1', 'x'], { a: 'x' }],
  ['limit{n}offset{m}', ['limit $1 offset $2', 1, 2], { n: 1, m: 2 }],
  [':a', fails('type', 'Await it'), { a: Promise.resolve() }],
  ['in (:a)', fails('type', 'Await it'), { a: [Promise.resolve()] }],
])

const late = Promise.resolve({ id: 1 })
const unawaited = fails('type', 'Await it')

queries('a promise is refused wherever a query reads it', [
  ['{#where}{#if id}id = :id{/if}{/where}', unawaited, late],
  ['{#where}{#if u.id}id = :u.id{/if}{/where}', unawaited, { u: late }],
  ['{#if a.b.c > 1}1{/if}', unawaited, { a: { b: late } }],
  ['{#if may}1{:else}0{/if}', unawaited, { may: Promise.resolve(false) }],
  ['{#if 0.id}1{/if}', unawaited, late],
  ['{#where}{#each ids as i}{|id = :i}{/each}{/where}', unawaited, { ids: late }],
  ['{#each us as u}{#if u.id}1{/if}{/each}', unawaited, { us: [late] }],
  ['{#define p}{#if id}1{/if}{/define}{#include p with u}', unawaited, { u: late }],
  ['{a|json}', unawaited, { a: late }],
  ['{a|join}', unawaited, { a: [late] }],
  ['{u.id|default(0)}', unawaited, { u: late }],
  ['{id|default(0)}', unawaited, late],
  ['{#if a}:a{/if}', ['$1', 1], { a: 1, unread: late }],
])

queries(
  'and in Go actions',
  [
    ['{{if .id}}1{{end}}', unawaited, late],
    ['{{with .u}}{{.id}}{{end}}', unawaited, { u: late }],
    ['{{range .us}}{{if .id}}1{{end}}{{end}}', unawaited, { us: [late] }],
  ],
  { syntax: goTemplate },
)

queries("prefmt's words stay apart from the template's", [
  ['{#where}{&a}{#if t}AND b{/if}{/where}', ['WHERE a IS NULL AND b'], { a: null, t: 1 }],
  ['{#where}{&a !=}{/where}order by a', ['WHERE a IS NOT NULL order by a'], { a: null }],
  ['from b{#where}{&a}{/where}order by a', ['from b WHERE a = $1 order by a', 1], { a: 1 }],
  ['from b{#where}{&a}{/where}order by a', ['from b order by a'], {}],
  ['update b{#set}a = b{/set}where c', ['update b SET a = b where c']],
  ['({#where}{&a}{/where});', ['(WHERE a IS NULL);'], { a: null }],
  ['t{#if a}_old{/if}', ['t_old'], { a: 1 }],
])

queries('placeholders written by hand', [
  ["select $2, $1, '$3'", ["select $1, $2, '$3'", 'b', 'a'], ['a', 'b']],
  ['select $1', ['select $1']],
  ['select $1', fails('type', 'as one array'), 7],
  ['select $1', fails('type', 'as one array'), { id: 7 }],
  ['select $1, $2', fails('missing', 'takes 2 values, not 1'), [1]],
  ['select $1', fails('type', 'takes 1 value, not 2'), [1, 2]],
  ['select $1', fails('missing', 'undefined'), [undefined]],
  ['select ?', fails('type', "another dialect's"), [1]],
  ['select $1 {#if a}x{/if}', fails('type', 'Name its parameters'), [1]],
])
queries('and in SQLite', [['select ?, ?, ?1', ['select ?, ?, ?', 'a', 'b', 'a'], ['a', 'b']]], { dialect: 'sqlite' })

test('set() writes the keyword where it is lacking', () => {
  const changes = set({ a: 1, 'b"': sql`now()`, c: undefined })
  expect(
    [sql`update t ${changes}`, sql`update t set ${changes}`, sql.mysql`on duplicate key update x = 1, ${changes}`].map(
      partsOf,
    ),
  ).toEqual([
    ['update t SET "a" = $1, "b""" = now()', 1],
    ['update t set "a" = $1, "b""" = now()', 1],
    ['on duplicate key update x = 1, `a` = ?, `b"` = now()', 1],
  ])
  const bad = [
    () => set({ a: undefined }),
    () => set({ a: 1 }, []),
    () => set([1]),
    () => set({ a: Promise.resolve() }),
  ]
  expect(bad.map((action) => thrownBy(action).code)).toEqual(['missing', 'missing', 'type', 'type'])
})

test('json() binds text', () => {
  expect(partsOf(sql`select ${json([])}, ${json({ n: 1n })}`)).toEqual(['select $1, $2', '[]', '{"n":"1"}'])
  expect([undefined, Promise.resolve()].map((value) => thrownBy(() => json(value)).code)).toEqual(['missing', 'type'])
})

describe('query files from other tools', () => {
  // prefmt-ignore
  const load = (text) => loadQueries(folderWith({ 'q.sql': text }))

  test('aiosql', () => {
    const all = load(
      '-- name: get-user(id, b)^\nselect :id\n-- name: save!\nsave\n-- name: add<!\nadd\n-- name: n$\nsigned\n-- name: n\nplain',
    )
    expect(all.names).toEqual(['q/get-user', 'q/save', 'q/add', 'q/n$', 'q/n'])
    expect(['save', 'save!', 'n', 'n$'].map((name) => all.get(`q/${name}`)().text)).toEqual([
      'save',
      'save',
      'plain',
      'signed',
    ])
  })

  test('sqlc', () => {
    const lines = load('-- name: GetUser :one\nselect $1;\n/* name: no */\n')
    const blocks = load('/* name: GetUser :one */\nselect $1;\n\n/* name: All */\nselect :a;')
    expect([lines.names, blocks.names, partsOf(blocks.get('q/GetUser')([7]))]).toEqual([
      ['q/GetUser'],
      ['q/GetUser', 'q/All'],
      ['select $1;', 7],
    ])
  })

  test('pgtyped', () => {
    const all = load('/*\n  @name Find\n*/\nselect :id!::int where :a!=1;\n/* @name Other */\nselect 2')
    expect([all.names, all.get('q/Find')({ id: 1, a: 2 }).text]).toEqual([
      ['q/Find', 'q/Other'],
      'select $1::int where $2!=1;',
    ])
    expect(all.get('q')({ id: 1, a: 2 }).text).toContain('select 2')
  })
})

test('a forgotten await is refused wherever it hides', () => {
  const remove = compileSql('delete from a {#where}{&id}{&n = :u.n}{/where}')
  for (const action of [() => remove(late), () => remove({ u: late }), () => sql`${[late]}`, () => json({ a: [late] })])
    expect(action).toThrow('Await it')
  for (const values of [7, [7]]) expect(() => remove(values)).toThrow('an object of values')
  expect([remove().text, remove({}).text, json({ a: {} }).values]).toEqual([
    'delete from a ',
    'delete from a ',
    ['{"a":{}}'],
  ])
})

test('a condition cannot join an assignment', () => {
  for (const text of ['update a set n = :n {&id}', 'update a {#set}{&n}{/set} {&id}'])
    expect(() => compileSql(text)).toThrow('last assignment')
  for (const text of [
    'update a set n = 1 where b {&id}',
    'update a set n = (b {&id})',
    'update a set n = case when b {&id} then 1 end',
  ])
    expect(compileSql(text)({ id: 1 }).text).toContain('b AND id = $1')
})

test('set() in an upsert, and json() for a placeholder of your own', () => {
  expect(sql`on conflict do update ${set({ n: 1 })}`.text).toBe('on conflict do update SET "n" = $1')
  expect(partsOf(compileSql('select $1::jsonb')([json([])]))).toEqual(['select $1::jsonb', '[]'])
})

test("pgtyped's name can stand anywhere in its comment", () => {
  const root = folderWith({ 'q.sql': '/* @name A */\nselect 1;\n/*\n Removes all\n @name B\n*/\ndelete from a;' })
  // prefmt-ignore
  expect(loadQueries(root).get('q/A')().text).toBe('select 1;')
})

test('set() takes the listed columns of a form', () => {
  const { text, values } = set(new URLSearchParams('a=1&b=2'), ['a'])
  expect([text, values]).toEqual([set({ a: '1' }).text, ['1']])
})
