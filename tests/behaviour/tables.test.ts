import Decimal from 'decimal.js'
import fc from 'fast-check'
import { displayWidth, stripAnsi } from 'prefmt'
import { expect, test } from 'vitest'
import { cases, fails, seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const rows = [
  { name: 'tea', qty: 3 },
  { name: '東京', qty: 120 },
]
const body = 'name\tqty\n{#each rows as r}{r.name}\t{r.qty}\n{/each}{/}'

cases('#table', [
  [`{#table}${body}`, 'name  qty\ntea   3\n東京  120\n', { rows }],
  [`{#table(">^")}${body}`, 'name  qty\n tea   3\n東京  120\n', { rows }],
  [
    `{#table("<>", "box")}${body}`,
    '┌──────┬─────┐\n│ name │ qty │\n├──────┼─────┤\n│ tea  │   3 │\n│ 東京 │ 120 │\n└──────┴─────┘\n',
    { rows },
  ],
  [`{#table("", "box")}${body}`, '┌──────┬─────┐\n│ name │ qty │\n└──────┴─────┘\n', { rows: [] }],
  [`{#table("^>", "markdown")}${body}`, '| name | qty |\n| :--: | --: |\n| tea  |   3 |\n| 東京 | 120 |\n', { rows }],
  ['{#table}\na\tb\n\nlong title\nc\t\td\n{/}\nend', 'a           b\n\nlong title\nc              d\nend'],
  ['{#table}a\tb\r\ncc\td\r\n{/}', 'a   b\r\ncc  d\r\n'],
  ['{#table}{0:<5}\t\n{0:<5}\t{0:<5}{/}', 'a\na      a', 'a'],
  ['[{#table("", "box")}{#each 0 as r}{r}{/each}{/}]', '[]', []],
  [
    '{#table}{#each 0 as r}{#each r as c sep "\\t"}{c}{/each}\n{/each}{/}',
    '1   2\n30  4\n',
    [
      [1, 2],
      [30, 4],
    ],
  ],
  ['{#table|indent(2)}a\tb{/}', '  a  b'],
  ['{#table(a, s, w)}one two\t1{/}', 'one  1\ntwo', { a: '<', s: 'plain', w: 7 }],
  [
    '{#table("", "box", 17)}id\tnote\n7\t{}{/}',
    '┌────┬──────────┐\n│ id │ note     │\n├────┼──────────┤\n│ 7  │ one two  │\n│    │ fourteen │\n└────┴──────────┘',
    'one two fourteen',
  ],
  ['{#table("box")}{/}', fails('filter', 'for each column')],
  ['{#table("", "grid")}{/}', fails('filter', 'plain, box, markdown')],
  ['{#table("", s)}{/}', fails('type', 'plain, box, markdown'), { s: 'grid' }],
])

cases('a value makes no cell and no row', [
  ['{#table}{}\tb{/}', 'a b c  b', 'a\tb\tc'],
  ['{#table}{}\tb\nx\ty{/}', 'one  b\ntwo\n3\nx    y', 'one\r\ntwo\r3'],
  ['{#table}{|raw}\t{|join("\\t")}{/}', 'a b  1 2', 'a\tb', [1, 2]],
  ['{#table}{#wrap(3)}{}{/}\tb\nx\ty{/}', 'one  b\ntwo\nx    y', 'one two'],
  ['{#table}{#upper}{}\tb\nx\ty{/}{/}', 'A C  B\nX    Y', 'a\tc'],
  ['{#table}{#replace("a", v)}a\tb{/}{/}', '1 2  b', { v: '1\t2' }],
  ['{#table}{#table}a\tb\ncc\td{/}\te{/}', 'a   b  e\ncc  d'],
  ['{#table("", "markdown")}h\n{}{/}', '| h              |\n| -------------- |\n| a\\|b\\\\\\|<br>cd |', 'a|b\\|\ncd'],
  ['{#define r}{v}\tb{/define}{#table}{#include r}\nx\ty{/}|{#include r}', '1 2  b\nx    y|1\t2\tb', { v: '1\t2' }],
])

cases('styles stay in their cells', [
  ['{#table}{#bold}a\tb{/}\ncc\td{/}', '\x1b[1ma\x1b[22m   \x1b[1mb\x1b[22m\ncc  d'],
  ['{#table}{}\tb{/}', '\x1b[31ma\x1b[39m  b\n\x1b[31mc\x1b[39m', '\x1b[31ma\nc'],
  ['{#red}{#table}a\tb{/}{/}', '\x1b[31ma  b\x1b[39m'],
  ['{#table}{#red}a \t\n{/}{/}', '\x1b[31ma\x1b[39m\n'],
  ['{|table}', '\x1b[31ma\x1b[39m  b', [['\x1b[31ma', 'b']]],
])

cases(
  'with an escape',
  [
    ['{#table(a)}{v}\tb\nxyz\ty{/}', '&lt;    b\nxyz  y', { v: '<', a: '<' }],
    [
      '{|table}',
      '&lt;    b\nxyz  y',
      [
        ['<', 'b'],
        ['xyz', 'y'],
      ],
    ],
    ['{#table("", "plain", 9)}{}{/}', fails('filter', 'could break')],
  ],
  { escape: 'html' },
)

cases('the filter table', [
  ['{|table}', 'name  qty\ntea     3\n東京  120', rows],
  ['{|table(">")}', 'name  qty\n tea    3\n東京  120', rows],
  ['{|table("<<", "markdown")}', '| name | qty |\n| ---- | --- |\n| tea  | 3   |\n| 東京 | 120 |', rows],
  ['{|table}', ' a  b\n 1\n    x\n22', [{ a: 1 }, { b: 'x', a: null }, new Map([['a', 22n]])]],
  [
    '{|table}',
    'n    m\n1  1.5\nx   10',
    [
      ['n', 'm'],
      [1, new Decimal('1.5')],
      ['x', 10],
    ],
  ],
  ['{|table}', 'a\nb c', new Set(['a', 'b\tc'])],
  ['{|table}', '__proto__  a\n        2  1', [JSON.parse('{"__proto__": 2, "a": 1}')]],
  ['[{|table("", "box")}]', '[]', []],
  ['{|table}', fails('type', 'a list of rows'), 'a\tb'],
  ['{|table}', fails('limit', 'cells'), Array(3000).fill(Array(1000).fill(0))],
])

cases(
  'with the types option',
  [
    ['{|table}', 'at\nsoon', [{ at: new Date(0) }]],
    ['{#table}{}\tb{/}', 'soon  b', new Date(0)],
  ],
  { types: [[Date, () => 'soon']] },
)

test('100,000 rows fit the limits', () => {
  const many = Array.from({ length: 100_000 }, (_, qty) => ({
    name: 'a name of some fifty characters, as real ones have',
    qty,
  }))
  expect(compile(`{#table("<>", "box")}${body}`)({ rows: many }).split('\n')).toHaveLength(100_005)
  expect(compile('{|table}')(many).split('\n')).toHaveLength(100_001)
})

test('every line of a box is as wide as its border, within the most width, and no text is lost', () => {
  const content = fc
    .array(fc.constantFrom('a', 'word', ' ', '\t', '\n', '東京', '👩‍🍳', 'é', '\x1b[31m', '\x1b[39m'))
    .map((parts) => parts.join(''))
  const render = compile('{#table("<>^", "box", most)}{#each rows as r}{#each r as c sep "\\t"}{c}{/each}\n{/each}{/}')
  const letters = (text) => [...stripAnsi(text).replace(/[\s─-╿]/g, '')].sort()
  const grid = fc.array(fc.array(content, { minLength: 1, maxLength: 3 }), { minLength: 1 })
  fc.assert(
    fc.property(grid, fc.integer({ min: 16, max: 60 }), (rows, most) => {
      const text = render({ rows, most })
      const widths = new Set(text.trimEnd().split('\n').map(displayWidth))
      expect([widths.size, Math.max(...widths) <= most]).toEqual([1, true])
      expect(letters(text)).toEqual(letters(rows.flat().join('')))
      expect(text).not.toMatch(/\x1b\[31m[^\x1b]*[│\n]/)
    }),
    seeded(200),
  )
})

cases(
  'controls are disarmed before the widths are taken',
  [
    [
      '{|table}',
      'a␇  b\nc   d',
      [
        ['a\x07', 'b'],
        ['c', 'd'],
      ],
    ],
  ],
  { escape: 'terminal' },
)
