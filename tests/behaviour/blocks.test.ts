import { cases, fails } from '../support/cases.ts'

const TRUTH = '{#each 0 as value}{#if value}y{:else}n{/if}{/each}'

cases('#if', [
  [TRUTH, 'nnnnnnnnnnn', [undefined, null, false, 0, 0n, Number.NaN, '', [], {}, new Map(), new Set()]],
  [TRUTH, 'yyyyy', ['0', [0], { a: 0 }, new Date(0), -1]],
  [TRUTH, 'yyyy', [new Map([[0, 0]]), new Set([0]), new Uint8Array(1), () => {}]],
  ['{#if a > 1 && !b}x{:else if a == 1 || (c.d != "e" && b)}{a}{:else}z{/if}.', '1.', { a: 1 }],
  ['{#if a >= 2 && a <= 2 && b < "b"}x{/if}', 'x', { a: 2, b: 'a' }],
  ['{#if a == 1 && b == null && c != 1}x{/if}', 'x', { a: 1n, c: '2' }],
  ['{#if a != null}a{/if}{#if b != null}b{/if}{#if c != null}c{/if}', 'a', { a: 0, b: null }],
  ['{#if c != 1}x{/if}', '', { c: '1' }],
  ['{#if a}x', fails('syntax', 'End it with {/if}')],
  ['{#if a}x{/each}', fails('syntax', 'Expected {/if}')],
  ['{#if a}{:else}{:else}{/if}', fails('syntax')],
])

const passing = (test) => `{#each 0 as value}{value:?${test}?(y):(n)}{/each}`

cases('the tests of a choice', [
  [passing('empty'), 'yyyyyyy', [undefined, null, '', [], {}, new Map(), new Set()]],
  [passing('empty'), 'nnnnnnn', [0, false, ' ', [0], { a: 0 }, new Set([0]), new Date(0)]],
  [passing('nonempty'), 'ny', [[], [0]]],
  [passing('zero'), 'yyyyyy', [0, -0, 0n, '0', '-0.00', '0e5']],
  [passing('zero'), 'nnnnnnn', [1, '0.01', '1e-999', '', '.', null, [0]]],
  [passing('nonzero'), 'ny', [0, 1]],
])

cases('#each', [
  ['{#each 0 as letter, i}{i:02}{letter}{/each}', '00a01b', 'ab'],
  [
    '{#each items as item, i sep ", "}{i}:{item.name}{unit}{/each}',
    '0:a!, 1:b!',
    { items: [{ name: 'a' }, { name: 'b' }], unit: '!' },
  ],
  ['{#each 0 as v, k}{k}={v};{/each}{#each 1 as v, k}{k}={v};{/each}', 'a=1;2=b;', { a: 1 }, new Map([[2, 'b']])],
  [
    '{#each 0 as n}{n}{/each}',
    '12',
    (function* () {
      yield* [1, 2]
    })(),
  ],
  ['{#each a as x}{x}{:else}none{/each} {#each b as x}{x}{:else}none{/each}', 'none none', { a: [] }],
  ['{#each x as x sep "|"}{#each x as x}{x}{/each}{x|length}{/each}{x|length}', '122|312', { x: [[1, 2], [3]] }],
  ['{#each 0 as v, k}{k}={v};{/each}', '0=a;1=😀;', 'a😀'],
  ['{#each 0 as v, k}{k}={v};{/each}', '0=a;1=b;', new Set('ab')],
  ['{#each 0 as v, k}{k}{:else}none{/each}', 'none', null],
  ['{#each a as x}{/each}', fails('missing'), {}],
  ['{#each a as x}{/each}', fails('type'), { a: 5 }],
  ['{#each a as x}{x.n:d}{/each}', fails('type', 'Field "x.n"'), { a: [{ n: 1 }, { n: 'x' }] }],
])

cases('spans', [
  ['{#upper:>8}a{}{#if true}c{/if}{/}.', '     ABC.', 'b'],
  ['{#indent(2)}a\n{#indent(1)}b{/}{/}', '  a\n   b'],
])

const tree = { name: 'a', children: [{ name: 'b', children: [{ name: 'c', children: [] }] }] }

cases(
  'named templates',
  [
    ['{#include row}{#define row}[{a}]{/define}{#include row with b}', '[1][2]', { a: 1, b: { a: 2 } }],
    ['{#define n}{name}({#each children as c}{#include n with c}{/each}){/define}{#include n}', 'a(b(c()))', tree],
    ['{#each list as item}{#include cell}{/each}', '1!2!', { list: [1, 2], mark: '!' }],
    ['{#define cell}mine{/define}{#include cell}', 'mine'],
    ['{#include cel}', fails('partial', 'Did you mean "cell"?')],
    ['{#include bad}', fails('syntax', 'bad:1:3')],
  ],
  { partials: { cell: '{item}{mark}', bad: '{a' } },
)

cases('lines', [
  ['a{# a comment}b', 'ab'],
  ['top\n  {#each 0 as n}\n  - {n}\n  {/each}\n{# gone}\r\nend', 'top\n  - 1\n  - 2\nend', [1, 2]],
  ['a {#if true}\nb{/if}\n', 'a \nb\n'],
])

cases('a name is defined once', [['{#define a}1{/define}{#define a}2{/define}', fails('partial', 'defined twice')]])
cases('a loop is charged for its own body only', [
  [`${'{1}'.repeat(600)}{#each 0 as n}{/each}.`, '.', Array(10_000).fill(0), ''],
])

cases('only its own keys make a plain object true', [
  ['{#if x}some{:else}none{/if}', 'none', { x: Object.create(Object.assign(Object.create(null), { a: 1 })) }],
  ['{#if x}some{:else}none{/if}', 'none', { x: Object.defineProperty({}, 'a', { value: 1 }) }],
  ['{#if x}some{:else}none{/if}', 'some', { x: { a: undefined } }],
])
