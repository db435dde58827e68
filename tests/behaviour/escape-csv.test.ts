import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cases, fails, seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'
import { attempt, skeletonsOf } from '../support/skeletons.ts'

const sharesCell = fails('type', 'shares its cell')
const options = { escape: 'csv', locale: 'en-US', filters: { same: (text) => text, size: (text) => text.length } }
const maybeQuoted = '{#if q}"{/if}{a}{#if q}"{/if},z'

cases(
  'quotes that a block writes',
  [
    [maybeQuoted, '"x\n=1+1",z', { q: false, a: 'x\n=1+1' }],
    [maybeQuoted, '"x\n=1+1",z', { q: true, a: 'x\n=1+1' }],
    [maybeQuoted, `"'=""",z`, { q: true, a: '="' }],
    [maybeQuoted, 'a,z', { q: false, a: 'a' }],
    [`{#same}${maybeQuoted}{/}`, fails('filter', 'in only some cases')],
    ['{#same}{a}{#if t}x{/if}{/}', sharesCell, { a: 'a,b', t: 1 }],
    ['{#same}{a},{a}{/},z', '"a,b","a,b",z', { a: 'a,b' }],
    ['{a}{b},z', '"a,b",z', { a: '', b: 'a,b' }],
    ['{a}{b},z', '"a,b",z', { a: 'a,b', b: '' }],
    ['{a}{b},z', sharesCell, { a: 'a,', b: 'b,' }],
    ['{a},{b}{c}', "'-5+A1,x", { a: '\ufdd00-5\ufdd1+A1', b: 'x', c: '' }],
    ['{a},z', 'b\ufdd00c\ufdd1,z', { a: 'b\ufdd00c\ufdd1' }],
    ['{a} x', sharesCell, { a: '\ufdd0"' }],
    ['x{a}{#if t},{/if}', sharesCell, { a: '\ufdd0"', t: 1 }],
  ],
  options,
)

cases(
  'where a cell starts',
  [
    ['\ufeff{},{}', '\ufeff\'=1,"a,b"', '=1', 'a,b'],
    ['\ufeff{}', '\ufeff"a,b"', 'a,b'],
    ['\ufeff"{}",x', '\ufeff"\'=""",x', '="'],
    ['\ufeff{}{},x', '\ufeff"a,b",x', '', 'a,b'],
    ['x,\ufeff{}', sharesCell, 'a,b'],
    ['\ufeff"{#if a}{/if}\ufeff{a}"', '\ufeff"\ufeff=1"', { a: '=1' }],
    ['Name;Price, net\n{};{}', 'Name;Price, net\n"1,5";\'=1', '1,5', '=1'],
    ['Name\tPrice, net\n"{}"\t{}', 'Name\tPrice, net\n"a"\t"b\tc"', 'a', 'b\tc'],
    ['a;b,c\n{},{}', 'a;b,c\nx;y,z', 'x;y', 'z'],
    ['{}{|raw}{}', '"a;b";\'=1', 'a;b', ';', '=1'],
    ['{}{|raw}{}', "a;b,'=1", 'a;b', ',', '=1'],
  ],
  options,
)

cases(
  'null is an empty cell',
  [
    ['{0|upper},{0:>2},{#upper}{0}{/},{0|raw},{0|upper|default("x")},{1|upper}', ',  ,,,x,FALSE', null, false],
    ['a,{},{},b', 'a,,,b', null, undefined],
    ['"{}",x{}', '"",x', null, null],
    ['{#each 0 as x sep ","}{x}{/each}', '1,,3', [1, null, 3]],
  ],
  options,
)
cases('also with the filter', [['{|csv},b', ',b', null]])

cases(
  'the apostrophe stands only at the start of a cell',
  [
    ['"Call {}",Call {}', '"Call +44 20",Call +44 20', '+44 20', '+44 20'],
    ['"{0} x",{0} x', `"'=A1 x",'=A1 x`, '=A1'],
    ['{}{}', "'=A1", '', '=A1'],
    ['{}{}', 'x=A1', 'x', '=A1'],
    ['"{}{}"', `"'=A1"`, '', '=A1'],
    ['{#if a}x{/if}{a}', 'x=A1', { a: '=A1' }],
    ['{0|raw}{1}', "a\n'=A1", 'a\n', '=A1'],
    ['{|currency("USD")},{|currency("USD")}', '-$5.00,"-$5,000.00"', -5, -5000],
    ['{|bytes},{|duration},{|ordinal},{:_d},{:<+4d}', '-1.5 kB,-1m 30s,-1st,-1_000,+1  ', -1500, -90_000, -1, -1000, 1],
    ['{a|currency("USD")|default(b)}', "'-A1", { b: '-A1' }],
    ['{0|plural(a, a)}', "'-A1", 1, { a: '-A1' }],
    ['{:x}', '-ff', -255],
    ['{:.2f}', "'-cmd|x", { [Symbol.for('prefmt.format')]: () => '-cmd|x' }],
  ],
  options,
)
cases(
  'values that share a cell make no formula together',
  [
    ['"{} {}",z', `"'-5 +A1",z`, -5, '+A1'],
    ['{}{},z', "'-5+A1,z", '-5', '+A1'],
    ['{:+d}{}', "'+50*A1", 5, '0*A1'],
    ...['f()', 'f ()', 'f|', '\tf()', 'A:A', 'A$1', 'a!b', '[a]b', 'é1'].map((rest) => [
      '{} - {}',
      `'-5 - ${rest}`,
      -5,
      rest,
    ]),
    ['"{}{}"', `"'-5, +f(A1)"`, -5, ', +f(A1)'],
    ['"{:x}{}"', `"'-a""|b"`, -10, '"|b'],
    ['{0:x}{#each 1 as x}{x}{/each};z', "'-a|b;z", -10, ['', '|b']],
    ['{0}{#each 1 as x}{x}{/each},z', "'-5+A1,z", -5, ['', '', '+A1']],
    ['"{}-{}"', `"'-A1"`, '', 'A1'],
    ['{}@{}', "'@A1", null, 'A1'],
    ['{a}{#if b}-{b}{/if}', "'-A1", { a: '', b: 'A1' }],
    ['{#if t}x{/if}{a}{b}', "'-5+A1", { a: -5, b: '+A1' }],
    ['{} {}', "'=A1 +B1", '=A1', '+B1'],
  ],
  options,
)

cases(
  'and get no apostrophe if they are harmless',
  [
    ['"{} {}",{}', '"-5 km/h",f(x)', -5, 'km/h', 'f(x)'],
    ['{} {}\n{}', '-5 \n-1', -5, '', -1],
    ['"{}, {}"', '"-33.8, -70.6"', -33.8, -70.6],
    ['"{}-{}","{}-{}"', '"-","-5"', '', '', '', 5],
    ['{}-{}', '5-3', 5, 3],
    ['{}-{}', '-5-3', -5, 3],
    ['"{},{}"', '"-33.8,-70.6"', -33.8, -70.6],
    ['{} {}-{}', '+1 555-1234', '+1', 555, 1234],
    ['{:+.1f}% / {:+.1f}%', '+5.0% / +3.0%', 5, 3],
    ['{} - {}', '-5 - Refund of 3 €', -5, 'Refund of 3 €'],
    ['{} | {},z', '-5 | ok,z', -5, 'ok'],
    ['{}{|raw}{}', '-5|A1', -5, '|', 'A1'],
    ['{}-{};{}', '-5-3;A1', -5, 3, 'A1'],
    ['{}-{}', '-draft', '', 'draft'],
    ['{a}{#if b}x{b}{/if}', 'xA1', { a: '', b: 'A1' }],
    ['{}{}-{}', 'x-5-3', 'x', -5, 3],
    ['{}-day,"{} item(s)"', '-5-day,"-5 item(s)"', -5, -5],
    ['{}{}{},z', '"a,b",z', 'a,b', '', ''],
    ['{#size}{} {}{/}', '5', -5, 'kg'],
  ],
  options,
)
cases('in Polish', [['{|number};{|number}', '-12\u00a0345;"-0,5"', -12345, -0.5]], { escape: 'csv', locale: 'pl' })

cases(
  "the template's own separator",
  [
    ['{};{}', '"a;b";c\td', 'a;b', 'c\td'],
    ['{}\t{}', 'a;b\t"c\td"', 'a;b', 'c\td'],
    ['{}|{}', '"a|b"|c', 'a|b', 'c'],
    ['{},{}', 'a;b,c\td', 'a;b', 'c\td'],
    ['"a, b";{}', '"a, b";"c;d"', 'c;d'],
    ['{} EUR;x', '1,5 EUR;x', '1,5'],
    ['{} EUR;x', sharesCell, '1;5'],
    ['{};{},z', sharesCell, 'a,b', 'c'],
    ['{#:?empty?(-):({a};{a})}{a}{/}', `"'=x;";"'=x;"`, { a: '=x;' }],
    ['{a};{#:?empty?(b, c):({a})}{a}{/}', '"a;b";"a;b"', { a: 'a;b' }],
    ['{#:?empty?(-):({a},{a})}x{/}\n', '"a,b","a,b"\n', { a: 'a,b' }],
    ['{#:?empty?(-):({a},{a})}x{/} x', sharesCell, { a: 'a,b' }],
    ['{#:?empty?(-):({a} x,{b})}x{/}', sharesCell, { a: 'a,b', b: 'b' }],
    ['{#:?empty?(-):({a}{b},z)}x{/}', sharesCell, { a: 'a,b', b: 'b' }],
    ['{#:?empty?(-):({a},{a})|same}x{/}', sharesCell, { a: 'a,b' }],
    ['{a:?empty?(-):({a};{a})}', 'x;x', { a: 'x' }],
    ['{#default("b;c")}{a}{/}', 'a;b', { a: 'a;b' }],
    ['{#each 0 as x sep ";"}{x}{/each}', '"a;b";c', ['a;b', 'c']],
    ['{#include cell}{#include rest}{#define cell}{a}{/define}{#define rest};z{/define}', '"a;b";z', { a: 'a;b' }],
  ],
  options,
)

test.each([',', ';', '\t'])('the cells never depend on a value, between %j', (delimiter) => {
  const cells = [
    '{v}',
    '{v|csv}',
    '"{v}"',
    '"x {v}"',
    '"{v}{v}"',
    'x',
    'x{v}',
    '{#if no}"{/if}{v}{#if no}"{/if}',
    '{#if yes}"{/if}{v}{#if yes}"{/if}',
    '{#trim}{v}{/}',
    '{#same}{v}{/}',
  ]
  const pieces = [...cells.map((cell) => cell + delimiter), '{v}', '\n']
  const value = fc
    .array(fc.constantFrom(...'",;\t\n=+@a'), { minLength: 1, maxLength: 4 })
    .map((signs) => `${signs.join('')}b`)
  const rowsOf = (text) => parse(text, { delimiter, record_delimiter: '\n', relax_column_count: true })
  const shapeOf = (text) => rowsOf(text).map((row) => row.length)
  let read = 0
  fc.assert(
    fc.property(skeletonsOf(pieces), value, ({ template, partials }, v) => {
      const sample = { template: `x${delimiter}${template}`, partials }
      const [plain, text] = ['b', v].map((given) => attempt(sample, options, given))
      // A value right before the template's own quote is no CSV, whatever it is.
      if (text === undefined || plain.includes('b"x') || /(?:^|[,;\t\n])x?b+"/.test(plain)) return
      expect(shapeOf(text)).toEqual(shapeOf(plain))
      expect(
        rowsOf(text)
          .flat()
          .filter((cell) => /^[=+@\t]/.test(cell)),
      ).toEqual([])
      read++
    }),
    seeded(300),
  )
  expect(read).toBeGreaterThan(100)
})

test('many cells that only the output can place are settled in one reading', () => {
  const row = compile('{#each 0 as x sep ","}{x}{/each}', { escape: 'csv' })(Array(100_000).fill('a,b'))
  expect(row).toBe(Array(100_000).fill('"a,b"').join())
})
