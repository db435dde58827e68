import { Temporal } from '@js-temporal/polyfill'
import Decimal from 'decimal.js'
import fc from 'fast-check'
import { DateTime } from 'luxon'
import { goTemplate } from 'prefmt/syntaxes'
import { expect, test } from 'vitest'
import { cases, fails, seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const OPERATORS = ['<', '<=', '==', '!=', '>=', '>']
const allOf = (left, right) => OPERATORS.map((sign) => `{#if ${left} ${sign} ${right}}${sign} {/if}`).join('')
const [LESS, SAME, MORE, TIED, APART] = ['< <= != ', '<= == >= ', '!= >= > ', '<= != >= ', '!= ']
const MIRRORED = { [LESS]: MORE, [MORE]: LESS }
const pairs = (rows) =>
  rows.flatMap(([a, result, b]) => [
    [allOf('a', 'b'), result, { a, b }],
    [allOf('b', 'a'), MIRRORED[result] ?? result, { a, b }],
  ])

cases(
  'comparisons',
  pairs([
    [1, LESS, 2],
    [2, SAME, 2],
    ['100.00', MORE, '20.00'],
    ['0.00', SAME, 0],
    ['-0', SAME, 0n],
    ['0.1', SAME, 0.1],
    ['1.10', TIED, '1.1'],
    ['1e3', SAME, new Decimal(1000)],
    ['9007199254740993', MORE, 2 ** 53],
    [2n ** 64n, SAME, 2 ** 64],
    ['1e23', SAME, 1e23],
    ['-1.00000000000000000001', LESS, new Decimal(-1)],
    ['1e-999', MORE, 0],
    ['1e999', LESS, Infinity],
    [new Decimal(Infinity), SAME, Infinity],
    [new Decimal('1e-99999'), LESS, '1e-9999'],
    [' 5', MORE, 3],
    ['5\n', SAME, 5n],
    ['  9', LESS, '10'],
    [' ', APART, 0],
    ['0x10', APART, 16],
    ['n/a', APART, 5],
    ['', APART, 0],
    ['', APART, '100.00'],
    ['1a', MORE, '9'],
    ['apple', LESS, 'pear'],
    ['pear', SAME, 'pear'],
    ['1a', SAME, '1a'],
    ['', LESS, '1a'],
    ['pear', APART, ['apple']],
    ['apple', APART, ['pear']],
    ['pear', APART, new Date(0)],
    [true, APART, false],
    [null, APART, 0],
    [true, APART, 1],
    [[1], APART, [1]],
    [Number.NaN, APART, Number.NaN],
    [new Date(5), MORE, 4],
    [new Date(5), APART, 'soon'],
    [new Date('2024-03-04T15:00Z'), SAME, '2024-03-05'],
    [DateTime.fromISO('2024-03-05T01:00Z'), SAME, '2024-03-05 10:00'],
    [Temporal.PlainDate.from('2024-03-05'), LESS, new Date('2024-03-04T15:01Z')],
    [Temporal.Instant.from('2024-03-05T00:00:00.000000001Z'), MORE, new Date('2024-03-05')],
    ['1960-03-05T00:00:00.000000002Z', MORE, '1960-03-05T01:00:00.000000001+01:00'],
    ['2024-03-05T00:00:00.25Z', SAME, new Date('2024-03-05T00:00:00.250Z')],
    ['2024-03-05T00:00:00.250001Z', MORE, new Date('2024-03-05T00:00:00.250Z')],
    ['2024-03-05T00:00:00.250999Z', LESS, new Date('2024-03-05T00:00:00.251Z')],
    ['2024-03-05 (2)', APART, new Date(0)],
    ['2024-02-30', LESS, 'a'],
    ['2024-03-05-2', APART, new Date(0)],
    [Temporal.PlainTime.from('09:00'), LESS, Temporal.PlainTime.from('10:00')],
    ['09:00', LESS, Temporal.PlainTime.from('10:00')],
    ['2024-03-05', LESS, '2025'],
    ['2024-03-05', MORE, '2024-03'],
    ['2023-03', LESS, '2024'],
    ['2025', MORE, '2024-04'],
    ['2024-02-30', APART, new Date(0)],
  ]),
  { timeZone: 'Asia/Tokyo' },
)

cases(
  'comparisons with a number in the template',
  [
    [0, LESS],
    [1, SAME],
    [2, MORE],
    ['1.0', SAME],
    ['  2\n', MORE],
    ['0.99999999999999999999', LESS],
    ['1.00000000000000000001', MORE],
    [null, APART],
    ['', APART],
    [true, APART],
  ].map(([a, result]) => [allOf('a', 1), result, { a }]),
)

cases('in Go, strings are text', [['{{lt .a .b}}', 'true', { a: '100', b: '20' }]], { syntax: goTemplate })

cases(
  'sort',
  [
    ['{|sort}', '[2024-03, 2024-04-01, 2025, null]', [null, '2025', '2024-04-01', '2024-03']],
    ['{|sort|join("/")}', '  9/ 10/100', ['100', '  9', ' 10']],
    ['{|sort|join(" ")}', '9 10 100 n/a', [10, 9, 'n/a', 100]],
    ['{|sort}', '[2, 2024-03-05, a, false, true, NaN, null]', [null, Number.NaN, true, 'a', false, '2024-03-05', 2]],
    ['{|sort|first}', '2024-03-05T10:00+09:00', ['2024-03-05T05:00Z', '2024-03-05T10:00+09:00']],
    ['{|sort("at")|map("at")|first}', '2024-03-05', [{ at: '2024-03-04T16:00Z' }, { at: '2024-03-05' }]],
    ['{|sort}', '[1, 3, undefined]', Object.assign([], { 0: 3, 2: 1 })],
    ['{|sort}', '[1, NaN, Invalid Date, null]', [null, Number.NaN, new Date(Number.NaN), 1]],
    ['{|sort}', '[2025, 2024-03]', ['2024-03', 2025]],
    [
      '{|sort("n", "desc")|map("n")}',
      '[b, a, 10, 9, , NaN, null]',
      [null, 9, '', 'a', Number.NaN, 10, 'b'].map((n) => ({ n })),
    ],
    ['{|sort("desc")}', '[2, 1, null]', [1, null, 2]],
    ['{|sort("desc")}', '[10:00:00, 09:00:00]', ['09:00', '10:00'].map((time) => Temporal.PlainTime.from(time))],
    ['{|sort}', fails('type', 'name a key'), [1, [2]]],
  ],
  { timeZone: 'Asia/Tokyo' },
)

const small = fc.integer({ min: -12, max: 12 })
const date = small.map((hours) => new Date(Date.UTC(2024, 2, 10, hours)))
const values = fc.oneof(
  small,
  small.map(BigInt),
  small.map((n) => `${n}.00`),
  small.map((n) => `${n}.00000000000000000001`),
  small.map((n) => new Decimal(n).div(4)),
  date,
  date.chain((at) => fc.constantFrom(10, 16, 24).map((length) => at.toISOString().slice(0, length))),
  fc.constantFrom('n/a', '1a', '', '-', 'Z', true, false, null, Number.NaN, Infinity),
)

test('sort and the conditions keep one order', () => {
  const options = { timeZone: 'America/New_York' }
  const compared = compile(allOf('a', 'b'), options)
  const sorting = compile('{#each 0|sort("value") as item}{item.at} {/each}', options)
  const sorted = (items) =>
    sorting(items)
      .match(/\d+/g)
      .map((at) => items.find((item) => item.at === Number(at)))
  fc.assert(
    fc.property(fc.array(values, { minLength: 2, maxLength: 40, size: 'max' }), (list) => {
      const items = sorted(list.map((value, at) => ({ value, at })))
      for (const [i, { value: a }] of items.entries())
        for (const { value: b } of items.slice(i + 1)) if (compared({ a, b }) === MORE) expect.fail(`${a} > ${b}`)
      // From another input order, only items that tie may change places.
      for (const [i, other] of sorted(items.toReversed()).entries()) {
        const pair = [other, items[i]]
        if (other !== items[i]) expect([sorted(pair), sorted(pair.toReversed())]).toEqual([pair, pair.toReversed()])
      }
    }),
    seeded(100),
  )
})

test.each([1, -2.5, '1.00', 'n/a', '', '2024-03-10', null, true])('the literal %j compares as that value does', (b) => {
  const literal = JSON.stringify(b)
  const written = compile(allOf('a', literal) + allOf(literal, 'a'))
  const given = compile(allOf('a', 'b') + allOf('b', 'a'))
  fc.assert(
    fc.property(values, (a) => written({ a }) === given({ a, b })),
    seeded(300),
  )
})

cases('numbers that are not finite', [
  ['{0|bytes} {1|bytes("iec")} {2|bytes}', 'inf -inf nan', Infinity, -Infinity, Number.NaN],
  ['{0|duration} {1|duration("clock")} {2|duration}', 'inf -inf nan', Infinity, -Infinity, Number.NaN],
  ['{0:P100} {1:P100} {0|bar(2)} {1|bar(2)}', 'inf% nan% ██ ░░', Infinity, Number.NaN],
])

const sale = { note: 'paid in full', sum: 1234567890.25 }
cases('values in a table', [
  ['{|table}', 'constructor  prototype\nLotus        x\n\nb', [{ constructor: 'Lotus', prototype: 'x' }, {}, ['b']]],
  ['{|table}', '   n\n   5\n\n1200', [{ n: 5 }, { n: '' }, { n: 1200 }]],
  ['{|table}', '  sum\n 0.50\n10.25', [{ sum: '0.50' }, { sum: '10.25' }]],
  ['{|table}', 'zip\n00501\n10001', [{ zip: '00501' }, { zip: '10001' }]],
  ['{|table}', 'n\n1\n\n2', Object.assign([], { 0: { n: 1 }, 2: { n: 2 } })],
  ['{|table("", "plain", 19)}', 'note            sum\npaid  1234567890.25\nin\nfull', [sale]],
  ['{#table("", "plain", 22)}{note}\t{sum:,}{/}', 'paid  1,234,567,890.25\nin\nfull', sale],
  ['{|table("", "plain", 6)}', 'a  123\nb  456', [['ab', 123456]]],
])
