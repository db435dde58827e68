import { PGlite } from '@electric-sql/pglite'
import { and, database, join, json, or, raw, sql } from 'prefmt/sql'
import { goTemplate } from 'prefmt/syntaxes'
import initSqlJs from 'sql.js'
import { afterAll, describe, expect, test } from 'vitest'
import { cases, fails, thrownBy } from '../support/cases.ts'
import { compileSql } from '../support/modes.ts'

const flat = ({ text, values }) => [text, ...values]
const queries = (title, rows, options = undefined) =>
  cases(title, rows, undefined, (template, values) => flat(compileSql(template, options)(...values)))

const postgres = new PGlite()
const sqlite = new (await initSqlJs()).Database()
afterAll(() => postgres.close())

/** Enough of better-sqlite3 for statements that give no rows. */
const sqliteClient = {
  pragma() {},
  exec: (text) => sqlite.exec(text),
  prepare: (text) => ({
    reader: false,
    run: (...values) => ({ changes: sqlite.run(text, values.flat()).getRowsModified() }),
  }),
}

const ROWS = "select '1' as s union all select '2' union all select '3' union all select 'z'"
const finders = {
  async postgres(test, values) {
    const query = compileSql(`select s from (${ROWS}) t where ${test}`)(values)
    return (await postgres.query<{ s: string }>(query.text, query.values)).rows.map(({ s }) => s).join('')
  },
  async sqlite(test, values) {
    const text = `select s from (select cast(s as text) as s from (${ROWS})) t where ${test}`
    const query = compileSql(text, { dialect: 'sqlite' })(values)
    return sqlite.exec(query.text, query.values)[0]?.values.join('') ?? ''
  },
}

const LISTS = {
  array: (items) => items,
  Set: (items) => new Set(items),
  "Map's keys": (items) => new Map(items.map((item) => [item, 0])).keys(),
  *generator(items) {
    yield* items
  },
  iterable: (items) => ({ [Symbol.iterator]: () => items.values() }),
  Int32Array: (items) => Int32Array.from(items),
}

describe.each(Object.entries(LISTS))('a list that is a %s', (_, listOf) => {
  test.each(Object.entries(finders))('finds the right rows in %s', async (_, find) => {
    for (const [condition, some, none] of [
      ['s not in (:l)', '3z', '123z'],
      ['s in (:l)', '12', ''],
      ["s not in ('z', :l)", '3', '123'],
      ["s not in (:l /* , */ , 'z')", '3', '123'],
      ["s in ('3', :l, 'z')", '123z', '3z'],
      ['s not in (:l, :l)', '3z', '123z'],
      ['s in (:l, :l)', '12', ''],
      ["s not in ({l|spread}, 'z')", '3', '123'],
      ["s not in ('z'{#if on}, :l{/if})", '3', '123'],
      ['s not in ({#if on}:l{:else}0{/if})', '3z', '123z'],
      ['s in (:l) or s not in (:l)', '123z', '123z'],
      ['s in (:l) and s not in (:l)', '', ''],
    ]) {
      const found = [
        await find(condition, { l: listOf([1, 2]), on: 1 }),
        await find(condition, { l: listOf([]), on: 1 }),
      ]
      expect([condition, ...found]).toEqual([condition, some, none])
    }
  })

  test("is an array in Postgres's ANY and ALL", async () => {
    const found = []
    for (const comparison of ['<> all(:l)', '= ANY (:l::int[])', '{#if 1 > 0}<> all(:l){/if}'])
      found.push(await finders.postgres(`replace(s, 'z', '9')::int ${comparison}`, { l: listOf([1, 2]) }))
    expect(found).toEqual(['3z', '12', '3z'])
  })
})

const bytes = Uint8Array.of(1, 2)
const vector = Float32Array.of(1, 2)
const range = { toPostgres: () => '[1,2]', [Symbol.iterator]: () => [1, 2].values() }

queries('what stays one value', [
  ['in (:a) in (0, :a)', ['in ($1) in (0, $2)', bytes, bytes], { a: bytes }],
  ['in (0, :a)', ['in (0, $1)', range], { a: range }],
  ['in (0, :a)', ['in (0, $1)', 'ab'], { a: 'ab' }],
  ['set v = :a', ['set v = $1', vector], { a: vector }],
  ['in (0, :a::int[])', ['in (0, $1::int[])', [1]], { a: [1] }],
  ['in (0, f(0, :a))', ['in (0, f(0, $1))', [1]], { a: [1] }],
  ['in (array[0, :a, 0])', ['in (array[0, $1, 0])', [1]], { a: [1] }],
  ['in (select 0, :a, 0)', ['in (select 0, $1, 0)', [1]], { a: [1] }],
  ["f(' in (', $$ in ($$, :a)", ["f(' in (', $$ in ($$, $1)", [1]], { a: [1] }],
  ['min(0, :a)', ['min(0, $1)', [1]], { a: [1] }],
])

queries('lists elsewhere', [
  ['tags @> :a', ['tags @> $1', [1, 2]], { a: new Set([1, 2]) }],
  ["in (')', :a) = any(:a)", ["in (')', $1, $2) = any($3)", 1, 2, [1, 2]], { a: [1, 2] }],
  ['in ((0, 0), :a)', ['in ((0, 0), ($1, $2))', 1, 2], { a: [new Set([1, 2])] }],
  ['in (0, $1) all($2)', ['in (0, $1, $2) all($3)', 1, 2, [3]], [[1, 2], new Set([3])]],
])

const map = new Map([[1, 2]])
queries('what cannot be a list', [
  ['in (:a)', fails('type', 'keys()'), { a: map }],
  ['in (0, :a)', fails('type', 'keys()'), { a: map }],
  ['all(:a)', fails('type', 'keys()'), { a: map }],
  ['in (:a)', fails('type', 'async'), { a: (async function* () {})() }],
  ['in (0, :a)', fails('missing', 'undefined'), { a: [undefined] }],
  ['all(:a)', fails('type', 'promise'), { a: new Set([Promise.resolve()]) }],
])

for (const [dialect, text] of [
  ['mysql', 'in (0, ?, ?) in (SELECT NULL FROM DUAL WHERE 1 = 0)'],
  ['mssql', 'in (0, @p1, @p2) in (SELECT NULL WHERE 1 = 0)'],
  ['oracle', 'in (0, :1, :2) in (SELECT NULL FROM DUAL WHERE 1 = 0)'],
]) {
  queries(dialect, [['in (0, :a) in (:b, :b)', [text, 1, 2], { a: [1, 2], b: [] }]], { dialect })
}
queries('MySQL quotes', [["in ('\\')', :a)", ["in ('\\')', ?)", 1], { a: [1] }]], { dialect: 'mysql' })
queries('Go actions', [['in (0, {{.A}})', ['in (0, $1, $2)', 1, 2], { A: [1, 2] }]], { syntax: goTemplate })
queries('a placeholder function', [['in (0, :a)', ['in (0, ?1, ?2)', 1, 2], { a: [1, 2] }]], {
  placeholder: (n) => `?${n}`,
})

test('a list finds its place through fragments', () => {
  expect(flat(sql`not in (${join(['z', [1, 2], new Set()])})`)).toEqual(['not in ($1, $2, $3)', 'z', 1, 2])
  expect(sql`in (0, ${raw("/* it's */ -- )\n")}${[1, 2]}, 'z')`.values).toEqual([1, 2])
  expect(flat(sql`all(${sql`${Int32Array.of(1)}`})`)).toEqual(['all($1)', [1]])
  expect(flat(sql`in (0, ${json(new Set([1]))})`)).toEqual(['in (0, $1)', '[1]'])
})

test('a function that was not called is no list', () => {
  const { keys } = map
  for (const write of [() => sql`not in (${keys})`, () => sql`not in (0, ${keys})`, () => sql`all(${keys})`])
    expect(write).toThrow('Call it')
})

describe('and, or', () => {
  test('keep each condition to itself', async () => {
    const [one, two, either] = [sql`s = ${'1'}`, sql`s = ${'2'} -- note`, raw("s = '1' or s = '3'")]
    for (const [condition, rows] of [
      [or([one, sql``, two]), '2'],
      [or([either]), '3'],
      [and([either, sql`s <> ${'z'}`]), '3'],
      [and(new Set([or([two, either]), sql`/* none */`])), '23'],
      [and([]), '23z'],
      [or([sql``]), ''],
      [sql`not ${and([])}`, ''],
    ]) {
      for (const find of Object.values(finders)) expect(await find("s <> '1' and :condition", { condition })).toBe(rows)
    }
  })

  test.each([[[undefined]], [[false]], [['a = 1']], [sql`a`], [undefined]])('refuse %j', (items) => {
    expect([thrownBy(() => and(items as never)).code, thrownBy(() => or(items as never)).code]).toEqual([
      'type',
      'type',
    ])
  })
})

test('SQLite gets no placeholder without a value', async () => {
  const db = database(sqliteClient)
  sqlite.run("create table f (s); insert into f values ('kept')")
  const update = compileSql('update f set s = ?', { dialect: 'sqlite' })
  for (const query of [
    update(),
    update({}),
    sql.sqlite`${update()} where ${1}`,
    compileSql('update f set s = ? {#if a}where 1{/if}', { dialect: 'sqlite' })(),
    compileSql('update f set s = $s where :a', { dialect: 'sqlite' })({ a: 1 }),
    raw('update f set s = ?2'),
    raw('explain select 1; update f set s = :s'),
  ])
    await expect(db.exec(query)).rejects.toMatchObject({ code: 'missing' })
  expect([() => [...update()], () => update().args].map((send) => thrownBy(send).code)).toEqual(['missing', 'missing'])
  await db.exec(raw("update f set s = s where '?' = ':s' -- ?"))
  await db.exec(raw('explain update f set s = ?'))
  expect(sqlite.exec('select s from f')[0].values).toEqual([['kept']])

  sqlite.run(update().text, ['by the driver'])
  expect(sqlite.exec('select s from f')[0].values).toEqual([['by the driver']])
})

test("SQLite's julianday compares a Date with either form of stored time", () => {
  const find = sql.sqlite`select count(*) from (select '2024-03-05 12:00:00' as at union all select '2024-03-05T12:00:00.000Z')
    where julianday(at) < julianday(${'2024-03-05T11:00:00.000Z'})`
  expect(sqlite.exec(find.text, find.values)[0].values).toEqual([[0]])
})
