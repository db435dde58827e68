import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cases, fails, seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const column = (...values) => values.map((value) => [value, '|'])
const lines = (...all) => all.join('\n')

cases('the gap between columns', [
  ['{0|table("", 1)}', 'a   |\nbcd |', column('a', 'bcd')],
  ['{#table("<>", gap)}a\t1\nbc\t22{/}', 'a      1\nbc    22', { gap: 4 }],
  ['{|table("", 0)}', 'a|', column('a')],
  ['{|table("", 1, 5)}', 'one |\ntwo', column('one two')],
  ['{|table("", 1.5)}', fails('filter', 'spaces between columns'), []],
  ['{xs|table("", gap)}', fails('type', 'whole number'), { xs: [], gap: -1 }],
  ['{xs|table("", 1000000)}', fails('limit'), { xs: Array(1000).fill([1, 2]) }],
])

cases('decimal points', [
  [
    '{|table(".", 0)}',
    lines('  1.5  |', '100    |', ' -0.125|', '   .5  |', '    n/a|', '       |'),
    column(1.5, 100, '-0.125', '.5', 'n/a', null),
  ],
  ['{|table(".", 0)}', lines(' 1.2.3|', '     -|', '10.   |', '-1    |'), column('1.2.3', '-', '10.', '-1')],
  ['{|table(".", 0)}', lines('$1,200.5|', '    (3%)|'), column('$1,200.5', '(3%)')],
  ['{|table(",", 0)}', lines('1.234,5 €|', '1.000    |'), column('1.234,5 €', '1.000')],
  ['{|table(".", 0)}', lines(' \x1b[31m1.25\x1b[39m|', '10円 |'), column('\x1b[31m1.25\x1b[39m', '10円')],
  ['{|table(".")}', lines('  p95', ' 1.25', '10'), [{ p95: 1.25 }, { p95: 10 }]],
  ['{|table(".", "markdown")}', lines('|   p95 |', '| ----: |', '|  1.25 |', '| 10    |'), [['p95'], [1.25], [10]]],
  [
    '{|table(".<", 1, 9)}',
    lines(' 1.25 one', '      two', '10    x'),
    [
      [1.25, 'one two'],
      [10, 'x'],
    ],
  ],
  ['{|table(".")}', fails('limit'), [[`1.${'0'.repeat(1e6)}`], ...Array(1000).fill([1])]],
])

cases(
  'under the HTML escape',
  [
    ['{#table(".", 0)}{a}\t|\n{b}\t|{/}', '&#39;1.5|\n 2&lt; |', { a: "'1.5", b: '2<' }],
    ['{0|truncateStart(3)} {#truncateMiddle(3)}{0}{/}', '…d&gt; &lt;…&gt;', '<abcd>'],
    ['{#truncateStart(3)}<b>{x}</b>{/}', fails('filter', 'could break'), { x: 1 }],
  ],
  { escape: 'html' },
)

cases('cutting the start or the middle', [
  ['{0|truncateStart(4)} {0|truncateMiddle(4)} {0|truncateMiddle(6)}', '…def a…ef abcdef', 'abcdef'],
  ['{0|truncateStart(1)} [{0|truncateMiddle(0)}] {0|truncateMiddle(2, "...")}', '… [] ..', 'abcdef'],
  ['{0|truncateStart(5, "...")} {0|truncateMiddle(4, "")}', '...ef abef', 'abcdef'],
  ['{0|truncateStart(4)} {0|truncateMiddle(5)}', '…👩‍🍳 東…👩‍🍳', '東京都👩‍🍳'],
  ['{|truncateStart(3)}', '\x1b[2m…\x1b[22m\x1b[1mef\x1b[22m', '\x1b[2mabc\x1b[22m\x1b[1mdef\x1b[22m'],
  ['{|truncateMiddle(-1)}', fails('type', 'whole number'), 'a'],
])

test('a cut text keeps its ends, and fills the width but for half a wide letter', () => {
  const widthOf = (text) => text.length + text.split('東').length - 1
  const letters = fc.string({ unit: fc.constantFrom('a', 'b', 'é', '東') })
  for (const render of [compile('{text|truncateStart(width)}'), compile('{text|truncateMiddle(width)}')])
    fc.assert(
      fc.property(letters, fc.integer({ min: 1, max: 12 }), (text, width) => {
        const cut = render({ text, width })
        if (widthOf(text) <= width) return void expect(cut).toBe(text)
        const [start, end] = cut.split('…')
        expect([text.startsWith(start), text.endsWith(end)]).toEqual([true, true])
        expect([0, 1]).toContain(width - widthOf(cut))
      }),
      seeded(300),
    )
})
