import Big from 'big.js'
import Decimal from 'decimal.js'
import fc from 'fast-check'
import prettyMs from 'pretty-ms'
import { expect, test } from 'vitest'
import { cases, fails, seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const rows = Object.freeze(
  [
    { name: 'tea', qty: 30, price: '9.50', by: { id: 2 } },
    { name: 'fig', qty: null, price: '10.25', by: { id: 3 } },
    { name: 'Oat', qty: 4, price: '0.10', by: { id: 1 } },
  ].map(Object.freeze),
)

cases('arithmetic', [
  ['{|plus(1)} {|minus(0.5)} {|times(-2)} {|dividedBy(4)}', '2 0.5 -2 0.25', 1, 1, 1, 1],
  ['{|plus(0.2)} {|plus(0.2)}', '0.30000000000000004 0.3', 0.1, '0.1'],
  ['{|times(3):>6.2f}|{|plus(1):4}|', '  2.68|   3|', new Decimal('0.892'), '2'],
  ['{|plus(1)} {|dividedBy(3)}', '9007199254740993 -0.66666666666666666667', 2n ** 53n, -2n],
  ['{|dividedBy(1e30)} {|times(1.5)|json}', '0.000000000000000000000000000001 "1.5"', 1n, 1n],
  ['{#if a|minus(b)}differ{:else}same{/if}', 'same', { a: '1.50', b: new Big('1.5') }],
  ['{|plus(1)}', fails('type', 'a number'), 'abc'],
  ['{|plus(1)}', fails('type', 'a number'), null],
  ['{|dividedBy(0)}', fails('type', 'zero'), 1],
  ['{|dividedBy("0.0")}', fails('type', 'zero'), 1],
  [`{0${'|times(n)'.repeat(20)}}`, fails('limit', 'digits'), 1n, { n: '1e99' }],
])

cases('lists', [
  ['{|sort("qty")|map("name")|join}', 'Oat, tea, fig', rows],
  ['{0|sort("name")|map("name")|join} {0|sort("price")|map("price")|join}', 'Oat, fig, tea 0.10, 9.50, 10.25', rows],
  ['{|sort("by.id")|map("by.id")}', '[1, 2, 3]', rows],
  [
    '{|sort} {|sort} {|sort}',
    '[1, 9, 10, NaN] [false, true] [1970-01-01T00:00:00.000Z, 1970-01-01T00:00:00.001Z]',
    [10n, Number.NaN, 9, 1],
    new Set([true, false]),
    [new Date(1), new Date(0)],
  ],
  [
    '{|sort}',
    '[1.00000000000000000001, 1.00000000000000000002]',
    [new Big('1.00000000000000000002'), '1.00000000000000000001'],
  ],
  ['{0|sum("qty")} {0|sum("price")} {1|sum} {2|sum}', '34 19.85 3 0', rows, { a: 1, b: 2 }, null],
  [
    '{0|slice(1)} {0|slice(-2, -1)} {1|slice(1, 3)} {2|slice(1, 2)}',
    '[2, 3] [2] 👩‍🍳é \x1b[31mb\x1b[39m',
    [1, 2, 3],
    'a👩‍🍳éz',
    '\x1b[31mabc\x1b[39m',
  ],
  ['{|map("a")}', '[1, undefined, 2]', [{ a: 1 }, {}, new Map([['a', 2]])]],
  ['{|sum("qyt")}', fails('missing', 'Did you mean "qty"'), rows],
  ['{|sort}', fails('type', 'name a key'), rows],
  ['{|slice(0.5)}', fails('type', 'integer'), rows],
  ['{|map("constructor")}', fails('missing'), rows],
  ['{|map("by.__proto__")}', fails('missing'), rows],
  ['{|map("x")}', fails('missing'), [(name) => name]],
  ['{#each 0 as a}{0|sum}{/each}', fails('limit', 'steps'), Array(10_000).fill(1)],
])
cases('in the order of a locale', [['{|sort("name")|map("name")|join}', 'fig, Oat, tea', rows]], { locale: 'en' })

cases('get', [
  ['{o|get(k)} {l|get(1)} {m|get(k)|upper}', '1 b X', { o: { a: 1 }, l: ['a', 'b'], m: new Map([['a', 'x']]), k: 'a' }],
  ['{o|get("b")|upper|default("-")} {no|reverse|get(0)|default("-")}', '- -', { o: {} }],
  ['{#if o|get(k)}y{:else}n{/if}', 'n', { o: {}, k: 'a' }],
  ['{|get("b")}', fails('missing', '"b"'), {}],
  ['{|get("__proto__")}', fails('missing'), {}],
  ['{|get("a")}', fails('missing'), (name) => name],
])
cases('get, where values may be missing', [['[{o|get("b")|upper}]', '[]', { o: {} }]], { missing: 'empty' })

cases('filters in operands', [
  ['{#if l|length > 1 && s | lower == "a" || no|upper}y{/if}', 'y', { l: [1, 2], s: 'A' }],
  ['{#if !l|length}none{/if}{#if a||b}!{/if}', 'none!', { l: [], b: 1 }],
  ['{#each rows | sort("qty") | slice(0, 2) as r, i sep ","}{i|plus(1)}{r.name}{/each}', '1Oat,2tea', { rows }],
  ['{#each no|sort as r}{r}{:else}none{/each}', 'none', {}],
  ['{#define p}{name}{/define}{#include p with rows|last}', 'Oat', { rows }],
  ['{#if a|nope}{/if}', fails('filter', 'nope')],
])

cases('spaces round a bar', [
  ['{a | upper} {a |upper} {a| upper | repeat(2)} { | upper}', 'B B BB C', 'c', { a: 'b' }],
  ['{a:>3 | upper}|{a:<{w} |upper}|{a:? | upper}', "  B|B |'B'", { a: 'b', w: 2 }],
  ['{#upper | repeat(2)}a{/}', 'AA'],
  ['{0:%Y | upper} {0:%b |upper}|{1:L | }', '1970 | upper JAN |1 | 2', new Date(0), [1, 2]],
  ['<a | upper>', '<a | upper>', { a: 'b' }],
])

cases('quantities', [
  [
    '{#each 0 as n sep " "}{n|ordinal}{/each}',
    '0th 1st 2nd 3rd 11th 13th 21st 111th 1002nd -1st 4th',
    [0, 1, 2, 3, 11, 13, 21, 111, 1002n, -1, '4'],
  ],
  ['{|ordinal}', fails('type', 'integer'), 1.5],
  [
    '{#each 0 as n sep ", "}{n|bytes("iec")}{/each}',
    '1000 B, 1 KiB, 1.5 KiB, 1 MiB, -2 GiB',
    [1000, 1024, 1536, 1048575, -(2 ** 31)],
  ],
  ['{|bytes("IEC")}', fails('filter', 'si, iec')],
  [
    '{#each 0 as n sep " "}{n|duration("clock")}{/each}',
    '0:00 0:59 1:00:00 30:00:01 -1:30 0:00',
    [0, 59_999, 3.6e6, 108_001_000, -90_000, -1],
  ],
  ['{|duration}', 'nan', Number.NaN],
  ['{|duration}', fails('type', 'duration'), 1e30],
  ['{0:%3f %L} {0|date("%S.%3f")}', '007 007 01.007', new Date(1007)],
  [
    '{0:.6_f} {0:,.7,f} {0:._} {0:.4_e} {0:.{p}_f} {0:{s}}',
    '1234.567_890 1,234.567,890,0 1234.567_89 1.234_6e+03 1234.567_9 1234.567_9',
    1234.56789,
    { p: 4, s: '.4_f' },
  ],
  ['{:.3_d}', fails('spec')],
  [
    '{0:x} {0:#X} {0:>8x} {0:_x} {0:{s}} [{1:x}]',
    '00ab01 0X00AB01   00ab01 00_ab01 00ab01 []',
    Buffer.from([0, 171, 1]),
    new Uint8Array(),
    { s: 'x' },
  ],
  ['{:d}', fails('type'), new Uint8Array([1])],
])

cases('inspecting', [
  [
    '{:#?}',
    "{\n  a: [\n    1,\n    'b'\n  ],\n  m: {\n    'k': []\n  },\n  d: 1970-01-01T00:00:00.000Z\n}",
    { a: [1, 'b'], m: new Map([['k', []]]), d: new Date(0) },
  ],
  ['{0:>5?}|{0:5?}|{0:*^7?}|{0:>{w}?}|{0:#?}', "  'a'|'a'  |**'a'**| 'a'|'a'", 'a', { w: 4 }],
  ['{:#?}', '[\n  [Circular]\n]', ((list) => list.push(list) && list)([])],
])

test('duration writes what pretty-ms writes', () => {
  const render = compile('{|duration}')
  const milliseconds = fc.oneof(
    fc.integer({ min: -5000, max: 200_000 }),
    fc.integer(),
    fc.maxSafeInteger().map((n) => n % 1e12),
    fc.nat(5e6).map((n) => n / 1000),
  )
  fc.assert(
    fc.property(milliseconds, (value) => void expect(render(value)).toBe(prettyMs(value))),
    seeded(3000),
  )
})

test('exact arithmetic agrees with big.js', () => {
  const render = compile('{a|plus(b)} {a|minus(b)} {a|times(b)} {a|dividedBy(b):.10f}')
  const decimal = fc
    .tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.integer({ min: -12, max: 3 }))
    .map(([units, power]) => new Big(`${units}e${power}`))
  const Precise = Object.assign(Big(), { DP: 80 })
  fc.assert(
    fc.property(
      decimal,
      decimal.filter((b) => !b.eq(0)),
      (a, b) => {
        const expected = [
          a.plus(b).toFixed(),
          a.minus(b).toFixed(),
          a.times(b).toFixed(),
          new Precise(`${a}`).div(`${b}`).toFixed(10, 2),
        ]
        expect(render({ a, b: b.toFixed() }).replace('-0.0000000000', '0.0000000000')).toBe(
          expected.join(' ').replace('-0.0000000000', '0.0000000000'),
        )
      },
    ),
    seeded(300),
  )
})
