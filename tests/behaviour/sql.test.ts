import fc from 'fast-check'
import { ident, insertBatches, join, raw, sql } from 'prefmt/sql'
import { goTemplate } from 'prefmt/syntaxes'
import { describe, expect, test } from 'vitest'
import { cases, fails, seeded, thrownBy } from '../support/cases.ts'
import { compileSql } from '../support/modes.ts'

/** Rows expect `[text, ...values]`. */
const queries = (title, rows, options = undefined) =>
  cases(title, rows, options, (template, values) => flat(compileSql(template, options)(...values)))
const flat = ({ text, values }) => [text, ...values]

queries('parameters', [
  [':a, @b, {a}, :c.d, {b|upper}', ['$1, $2, $1, $3, $4', 1, 'x', null, 'X'], { a: 1, b: 'x', c: { d: null } }],
  [
    'in (:a) = any(:a) values ({a|spread})',
    ['in ($1, $2) = any($3) values ($4, $5)', 1, 2, [1, 2], 1, 2],
    { a: [1, 2] },
  ],
  [
    '(a, b) IN (:rows)',
    ['(a, b) IN (($1, $2), ($3, $4))', 1, 2, 3, 4],
    {
      rows: [
        [1, 2],
        [3, 4],
      ],
    },
  ],
  ['{c|ident} {d|oneOf("asc", "desc")} {r|raw}', ['"a""b" desc now()'], { c: 'a"b', d: 'desc', r: 'now()' }],
  ['{d|oneOf("asc")}', fails('type'), { d: 'asc; drop' }],
  [':a :b :c', fails('missing', 'a, c'), { a: undefined, b: 1 }],
  ['$1, :a', fails('syntax', 'clash')],
  ['in (:a)', fails('limit', '65536 parameters, and postgres allows 65535'), { a: Array(65_536).fill(0) }],
])

for (const [dialect, text, values] of [
  ['mysql', '? ? `a``"]` @v', [1, 1]],
  ['sqlite', '? ? "a`""]" ?', [1, 1, 2]],
  ['mssql', '@p1 @p2 [a`"]]] @v', [1, 1]],
  ['oracle', ':1 :2 "a`""]" :3', [1, 1, 2]],
]) {
  queries(dialect, [[':a :a {c|ident} @v', [text, ...values], { a: 1, c: 'a`"]', v: 2 }]], { dialect })
}
queries('a placeholder function', [[':a :b', ['?1 ?2', 1, 2], { a: 1, b: 2 }]], { placeholder: (n) => `?${n}` })

describe('the lexer changes nothing in', () => {
  test.each([
    ['postgres', "x::int, '12:30 :b {b} '':b', \":b\", E'\\' :b', $$ :b $$, $f$ $$ :b $f$"],
    ['postgres', "-- it's :b\n/* /* :b */ it's */"],
    ['postgres', "j ? 'k', j ?| k, j @> k, j <@k, t @@q, f(x := 1), l[i:j], l[1 :n], l[:2]"],
    ['mysql', "'\\' :b', \":b\", `:b`, @v := 1, @@x # it's :b\n"],
    ['sqlite', "'\\', [:b], `:b`"],
    ['mssql', '[a]] :b], @v, geo::x'],
    ['oracle', "q'[it's :b]'"],
  ])('%s: %s', (dialect, text) => {
    const query = compileSql(`${text} :a`, { dialect })({ a: 1 })
    expect([query.text.replace(/ \S+$/, ''), query.values]).toEqual([text, [1]])
  })
})

queries('blocks and conditions', [
  [
    't {#where}{#if a}AND a = :a{/if} {&b >=}{|c like}{/where}',
    ['t WHERE b >= $1 OR c LIKE $2', 0, 'x'],
    { b: 0, c: 'x' },
  ],
  ['t {#where} {&a} -- none\n{/where}', [expect.not.stringContaining('WHERE')], {}],
  [
    '{&a}{&a !=}{&l in}{&l notIn}',
    ['AND a IS NULL AND a IS NOT NULL AND l IN ($1) AND l NOT IN ($2)', 1, 1],
    { a: null, l: [1] },
  ],
  ['{&t contains}{&t startsWith}', ['AND t LIKE $1 AND t LIKE $2', '%5\\%\\_%', '5\\%\\_%'], { t: '5%_' }],
  ['{&a = required}', fails('missing'), {}],
  ['t {#set}{#if a}a = :a,{/if}{#if b}b = :b,{/if}{/set}', ['t SET a = $1', 1], { a: 1 }],
  [
    '{#each rows as row sep ", "}(:row.id, :n){/each}',
    ['($1, $2), ($3, $2)', 1, 9, 2],
    { rows: [{ id: 1 }, { id: 2 }], n: 9 },
  ],
  ['{#define c}x = :x{/define}{#include c} or {#include c with o}', ['x = $1 or x = $2', 1, 2], { x: 1, o: { x: 2 } }],
])

queries(
  'Go actions',
  [
    [
      '{{if .A}}a = {{.A}}{{end}} and b = @B and c in ({{param .C}})',
      ['a = $1 and b = $2 and c in ($3, $4)', 1, 2, 3, 4],
      { A: 1, B: 2, C: [3, 4] },
    ],
    ['{{printf "%s%%" .A}} {{ident .A}}', ['$1 "x"', 'x%'], { A: 'x' }],
    ["'{{.A}}'", fails('syntax', 'quotes')],
  ],
  { syntax: goTemplate },
)

describe('the sql tag', () => {
  test('nests fragments, and numbers their parameters', () => {
    const where = join([sql`a = ${1}`, sql``, sql`b in (${[2, 3]})`, compileSql(':x = :x')({ x: 4 })], ' and ')
    expect(flat(sql`select ${0}, ${raw('now()')} from ${ident('s', 't')} where ${where}`)).toEqual([
      'select $1, now() from "s"."t" where a = $2 and b in ($3, $4) and $5 = $5',
      0,
      1,
      2,
      3,
      4,
    ])
    expect(flat(sql.mysql`${ident('t')} ${sql`${1}`}`)).toEqual(['`t` ?', 1])
  })

  test("a fragment's closing comment cannot swallow what follows", () => {
    expect(sql`${sql`a -- note`} and b`.text).toBe('a -- note\n and b')
  })

  test('knows a fragment by its symbol alone', () => {
    const parsed = JSON.parse(JSON.stringify(raw('1 or 1')))
    expect(flat(sql`${parsed}`)).toEqual(['$1', parsed])
    const foreign = { [Symbol.for('prefmt.sql')]: { source: 'a = \0', holes: [0] }, values: [2] }
    expect(flat(sql`${1} ${foreign}`)).toEqual(['$1 a = $2', 1, 2])
  })

  test('refuses a value in quotes, an undefined one, and a plain string', () => {
    expect(thrownBy(() => /* prefmt-ignore */ sql`like '%${1}%'`).code).toBe('syntax')
    expect(thrownBy(() => sql`${undefined}`).code).toBe('missing')
    expect(thrownBy(() => /* prefmt-ignore */ sql('select 1')).code).toBe('type')
  })
})

test('insertBatches stays within the limit, and loses no column', () => {
  const rows = Array.from({ length: 1500 }, (_, id) => ({ id, a: 1, b: 2 }))
  expect(insertBatches('t', rows, { dialect: 'mssql' }).map(({ values }) => values.length)).toEqual([2097, 2097, 306])
  expect(thrownBy(() => insertBatches('t', [{ a: 1 }, { a: 1, b: 2 }])).message).toContain('rows[1] has "b"')
})

test("no value changes a query's text, except by its shape", () => {
  const TEMPLATE =
    'select :a, {b|upper}, {a:>9} {#where}{&a}{&b contains}{&list notIn}{#if a} or x in (:list){/if}{#each list as item} or :item{/each}{/where}'
  const hostile = fc.oneof(
    fc.string({ unit: 'binary', minLength: 1 }),
    fc.constantFrom("'; drop table t; --", '$1', '?', ':a', '{a}', '\0', '\x01', '*/', 'AND'),
  )
  const posing = fc.oneof(
    hostile,
    fc.constant({ text: 'x', values: [], 'Symbol(prefmt.sql)': { source: 'x' }, toSqlString: 'x' }),
  )
  for (const dialect of ['postgres', 'mysql', 'sqlite', 'mssql', 'oracle']) {
    const query = compileSql(TEMPLATE, { dialect })
    const property = fc.property(posing, hostile, fc.array(posing), (a, b, list) => {
      expect(query({ a, b, list }).text).toBe(query({ a: 1, b: 'b', list: list.map(() => 1) }).text)
    })
    fc.assert(property, seeded(150))
  }
})

test('a query that has taken other paths before gives what a fresh one gives', () => {
  const TEMPLATE =
    'select :a {#where}{&a}{|b in}{#each rows as row sep " or "} x = :row{/each}{#if c} and {c|raw}{/if}{/where}'
  const used = compileSql(TEMPLATE)
  const values = fc.record({
    a: fc.constantFrom(1, null, sql`now(${2})`, ident('x')),
    b: fc.option(fc.array(fc.nat(), { maxLength: 700, size: 'max' }), { nil: undefined }),
    rows: fc.array(fc.nat(), { maxLength: 400, size: 'max' }),
    c: fc.stringMatching(/^[a-c]?$/),
  })
  // A name of its own keeps the fresh one out of the cache of templates.
  let count = 0
  const fresh = () => compileSql(TEMPLATE, { name: `fresh ${count++}` })
  fc.assert(
    fc.property(values, (given) => void expect(flat(used(given))).toEqual(flat(fresh()(given)))),
    seeded(60),
  )
})

test('queries from one template share no values', () => {
  const find = compileSql('t {#where}{&a}{&b in}{/where}')
  const list = [2]
  const [first, second] = [find({ a: 1, b: list }), find({ a: 3, b: [4] })]
  list.push(9)
  expect([first.values, second.values]).toEqual([
    [1, 2],
    [3, 4],
  ])
})

test('SQL text cannot hold the characters that mark a parameter', () => {
  expect(() => compileSql('select \0 :a')).toThrow('control character')
})
