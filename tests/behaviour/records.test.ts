import Big from 'big.js'
import fc from 'fast-check'
import { goTemplate } from 'prefmt/syntaxes'
import { expect, test } from 'vitest'
import { cases, fails, seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const jobs = Object.freeze(
  [
    { id: 'a', os: 'mac', cost: '9.5', ok: true, by: { team: 1 } },
    { id: 'b', os: 'linux', cost: null, ok: false, by: { team: 2 } },
    { id: 'c', os: 'mac', cost: '10.25', ok: true, by: { team: 1n } },
    { id: 'd', os: 'linux', cost: new Big('9.50'), by: {} },
  ].map(Object.freeze),
)
const ids = '|map("id")|join("")'
const keyed = (...keys) => keys.map((k, id) => ({ k, id }))

cases('a direction', [
  [`{0|sort("cost", "desc")${ids}} {0|sort("cost", "asc")${ids}}`, 'cadb adcb', jobs],
  [`{0|sort("os", way)${ids}}`, 'acbd', jobs, { way: 'desc' }],
  ['{0|sort("desc")} {0|sort(null, "desc")} {0|sort("asc")}', '[10, 9, 1] [10, 9, 1] [1, 9, 10]', [9, 10, 1]],
  ['{|sort("desc")}', '[b, 2, 1, , NaN, null]', [null, Number.NaN, '', 1, 'b', 2]],
  ['{|sort("desc")|map("desc")}', '[a, b]', [{ desc: 'b' }, { desc: 'a' }]],
  ['{|sort("cost", "down")}', fails('filter', 'asc, desc'), jobs],
  ['{0|sort("cost", way)}', fails('type', 'asc, desc'), jobs, { way: 'down' }],
])

cases('min and max', [
  ['{0|min("cost")} {0|max("cost")} {0|max("by.team")} {0|min("os")}', '9.5 10.25 2 linux', jobs],
  ['{0|min} {0|max}', '2 10', [Number.NaN, '', null, '10', 2n]],
  ['{|max}', '9007199254740993', [2 ** 53, '9007199254740993']],
  ['{|max:%d}', '06', ['2024-03-06', new Date('2024-03-01')]],
  ['{0|max|default("-")} {1|min|default("-")} {2|max|default("-"):.2f}', '- - -', [], null, [null]],
  ['{|max}', '3', { a: 3, b: 1 }],
  ['{0|min} {0|max}', '1 Infinity', [Number.NaN, 1, Infinity]],
  ['{0|min("size")} {0|max("size")}', '5 7', [new Map([['size', 7]]), { size: 5 }]],
  ['{|max("csot")}', fails('missing', 'is missing'), jobs],
  ['{|min}', fails('type', 'name a key'), jobs],
])

cases('in a locale', [['{0|min} {0|max} {0|sort("desc")}', 'ä Z [Z, b, ä]', ['b', 'Z', 'ä']]], { locale: 'de' })

cases('where', [
  [`{0|where("os", "mac")${ids}} {0|where("ok")${ids}} {0|where("ok", false)${ids}}`, 'ac ac b', jobs],
  [`{0|where("cost", 9.5)${ids}} {0|where("by.team", 1)${ids}} {0|where("by.team", null)${ids}}`, 'ad ac d', jobs],
  [`{0|where("cost", wanted)${ids}}`, 'b', jobs, { wanted: undefined }],
  [`{|where("k")${ids}}`, '3', keyed([], {}, 0, [0])],
  ['{|where("k", 1)|length}', '1', [null, new Map([['k', 1]]), 5]],
  ['{#each jobs|where("error") as job}{job.id}{:else}all well{/each}', 'all well', { jobs }],
  ['{|where("constructor")|length}', '0', jobs],
  ['{|where("csot")}', fails('missing', 'is missing'), jobs],
  ['{|where("OS", "mac")}', fails('missing', 'is missing'), jobs],
])

const groups = `{#each xs|groupBy("k") as group, k sep " "}{k|default("-")}:{group${ids}}{/each}`

cases('groupBy', [
  [groups, 'b:02 a:1', { xs: keyed('b', 'a', 'b') }],
  [groups, '2024:0 2023:1 __proto__:2', { xs: keyed('2024', '2023', '__proto__') }],
  [groups, '1:0123 01:4 1.5:56', { xs: keyed(1, 1n, new Big(1), '1', '01', 1.5, new Big('1.50')) }],
  [groups, '-:02 null:1 true:3 NaN:45', { xs: keyed(undefined, 'null', null, true, Number.NaN, Number.NaN) }],
  [groups, '1970-01-01T00:00:00.005Z:01', { xs: keyed(new Date(5), new Date(5)) }],
  [groups, '', { xs: null }],
  ['{|groupBy("os")|get("mac")|sum("cost")}', '19.75', jobs],
  ['{|groupBy("so")}', fails('missing'), jobs],
])

cases('entries', [
  ['{|entries|sort("value", "desc")|table}', 'key  value\nbun     12\ntea      3', { tea: 3, bun: 12 }],
  ['{|groupBy("os")|entries|sort("key")|map("value.length")}', '[2, 2]', jobs],
  ['{|entries} {|entries}', '[{key: 0, value: a}] []', new Set('a'), null],
  ['{|entries}', '[{key: a, value: 1}]', new Map([['a', 1]])],
  ['{|entries}', '[{key: constructor, value: 1}]', { constructor: 1 }],
  ['{|entries}', fails('type', 'a string'), 'ab'],
  ['{|entries}', fails('type', 'a number'), 5],
  ['{#each o|entries as entries}{entries.key}{#each xs as max}{xs|max}{/each}{/each}', 'a2', { o: { a: 1 }, xs: [2] }],
])

cases(
  'keys and values are escaped',
  [
    [groups, '&lt;b&gt;:0', { xs: keyed('<b>') }],
    ['{|max} {|entries|map("key")|join}', '&lt; &amp;', ['<'], { '&': 1 }],
    ['{#max}{x}{/}', '&lt;', { x: '<' }],
    ['{#max}<b>{x}</b>{/}', fails('filter', 'could break'), { x: '<' }],
  ],
  { escape: 'html' },
)

test('the limit on a list holds for each of these', () => {
  const xs = Array(4_000_000 + 1).fill(1)
  for (const step of ['max', 'where("k")', 'groupBy("k")', 'entries'])
    expect(() => compile(`{#if xs|${step}}{/if}`)({ xs })).toThrow('a filter may be given')
})

test('both directions are stable, and min and max are their first values', () => {
  const render = compile('{0|sort("k", "desc")|map("id")|join} {0|min("k")} {0|max("k")}')
  const value = fc.integer({ min: -5, max: 5 })
  fc.assert(
    fc.property(
      fc.array(value, { minLength: 1, maxLength: 60, size: 'max' }),
      fc.constantFrom(Number, String, BigInt),
      (keys, as) => {
        const order = [...keys.keys()].sort((a, b) => keys[b] - keys[a])
        expect(render(keyed(...keys.map((key) => as(key))))).toBe(
          `${order.join(', ')} ${Math.min(...keys)} ${Math.max(...keys)}`,
        )
      },
    ),
    seeded(200),
  )
})

test("a user's filter hides the built-in one of its name", () => {
  for (const name of 'min max where groupBy entries round floor ceil abs modulo truncateStart truncateMiddle'.split(
    ' ',
  )) {
    const filters = { [name]: (...args) => `own ${args.length}` }
    expect(compile(`{x|${name}} {x:${name}} {#${name}(1, 2, 3)}a{/}`, { filters })({ x: 1 })).toBe('own 1 own 1 own 4')
    expect(compile(`<min|${name}>`, { filters })({ min: 1 })).toBe('own 1')
    expect(compile(`{{${name} 1 2}}`, { filters, syntax: goTemplate })({})).toBe('own 2')
  }
})

cases("a filter's name is free for a value, and for prose", [
  ['{min}-{max} {round:>2} {xs|slice(min, max)}', '1-2  3 [b]', { min: 1, max: 2, round: 3, xs: ['a', 'b'] }],
  ['<min> <min|max> <floor|ceil|round>', '1 <min|max> <floor|ceil|round>', { min: 1, floor: 2 }],
  [
    '<n> <n|max> <0|max> <rel|abs> <mode|min|max>',
    '5 <n|max> <0|max> <rel|abs> <mode|min|max>',
    { n: 5, rel: 'a/b', mode: 'x' },
  ],
  ['<n|max> <n|entries>', '<n|max> <n|entries>', { n: null }],
  ['<xs|max> <n|round> <n|abs|upper>', '2 -2 1.5', { xs: [1, 2], n: '-1.5' }],
  ['<|max> <n|round(1)>', fails('type', 'expected a number'), [1], { n: 'a' }],
  ['<min|max> }}', '<min|max> }', {}],
  ['<low|max> <x|abs> <min|round(1)> <min|abs:d>', '<low|max> 2 -1 1', { x: -2, min: -1 }],
])
