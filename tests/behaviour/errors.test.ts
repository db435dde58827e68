import { goTemplate } from 'prefmt/syntaxes'
import { expect, test } from 'vitest'
import { cases, fails, thrownBy } from '../support/cases.ts'
import { compile, mode } from '../support/modes.ts'

// The plugin shows the place in the user's script instead, which plugin/diagnostics.test.ts checks.
test.skipIf(mode === 'precompiled')('a compile error shows the place, with a caret and a hint', () => {
  expect(thrownBy(() => compile('one\n東 {a|uper} x'))).toMatchObject({
    name: 'FormatError',
    code: 'filter',
    line: 2,
    column: 6,
    message: [
      'There is no filter "uper". Did you mean "upper"? (line 2, column 6)',
      '  東 {a|uper} x',
      '  \u3000    ^',
      'Add your own with the filters option',
    ].join('\n'),
  })
})

test('a call error names the field and not the value', () => {
  expect(thrownBy(() => compile('{a} {user.pin:d}')({ a: 1, user: { pin: 'secret' } }))).toMatchObject({
    code: 'type',
    field: 'user.pin',
    message: 'Field "user.pin": expected a number, got a string',
  })
})

test.each([
  { missing: 'skip' },
  { escpe: 'html' },
  { timezone: 'UTC' },
  { types: {} },
  { escape: 'xml' },
  { delimiters: ['', ''] },
  { syntax: 'printf' },
])('%j is refused', (options) => {
  expect(thrownBy(() => compile('a', options)).code).toBe('option')
})

const limit = fails('limit')
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 0)
const doubling = (leaf) =>
  Array.from({ length: 60 }, (_, i) => `{#define t${i}}{#include t${i + 1}}{#include t${i + 1}}{/define}`).join('') +
  `{#define t60}${leaf}{/define}{#include t0}`

cases('limits', [
  ['x'.repeat(10_000_001), limit],
  ['{#if a}'.repeat(65), limit],
  [`${'{#if a}'.repeat(64)}x${'{/if}'.repeat(64)}`, 'x', { a: 1 }],
  [`{#if ${'('.repeat(65)}`, limit],
  [`{#if ${'!'.repeat(100_000)}a}{/if}`, limit],
  [`{a${'.b'.repeat(65)}}`, limit],
  [`{a${'|trim'.repeat(65)}}`, limit],
  ['{:1000001}', limit],
  ['{:.10001f}', limit],
  ['{:{}}', limit, 1, 1e7],
  ['{#define a}{#include a}{/define}{#include a}', fails('limit', '200 levels')],
  [doubling(''), fails('limit', 'steps')],
  [doubling('x'.repeat(999)), fails('limit', 'characters')],
  ['{|repeat(9999)|repeat(9999)|repeat(9999)}', limit, 'x'],
  ['{0:1000000}'.repeat(60), limit, 'x'],
  ['{0|repeat(49000000)}'.repeat(2), fails('limit', '50000000 characters'), 'x'],
  ['{0|repeat(49000000)}'.repeat(40), fails('limit', '50000000 characters'), 'x'],
  ['{#if 1}{0|repeat(49000000)}{/if}{0|indent(1000000)}{0|indent(1000000)}', limit, 'x'],
  ['{a|repeat(49000000)}{l|join(b)}{b|indent(1)}', limit, { a: 'x', l: [1, 2], b: 'y'.repeat(1e6) }],
  [`${'x'.repeat(9_999_990)}{|upper}`, `${'x'.repeat(9_999_990)}A`, 'a'],
  ['{}'.repeat(500_001), fails('limit', '500000 fields')],
  ['{#each a as x}{#each a as y}{#each a as z}{/each}{/each}{/each}', limit, { a: Array(1000).fill(0) }],
  [
    '{#each 0 as x}{/each}',
    limit,
    (function* () {
      for (;;) yield 0
    })(),
  ],
  ['{}', limit, nested(100)],
  ['{|repeat(49000000)|js}', fails('limit', 'a filter may be given'), '<'],
  ['{#js}{0|repeat(49000000)}{/}', fails('limit', 'a filter may be given'), '<'],
  ['{0|repeat(3000000)|trim}'.repeat(14), fails('limit', 'steps'), ' '],
  [`{0|repeat(999999)${'|red'.repeat(60)}}`, fails('limit', 'a style may be given'), '\n'],
  [`{a:${'{b}'.repeat(65)}}`, limit],
])

cases(
  'limits in Go',
  [
    ['{{range 99999999999}}{{end}}', limit],
    ['{{$a := "xx"}}{{range 99}}{{$a = print $a $a}}{{end}}', limit],
    ['{{define "a"}}{{template "a"}}{{end}}{{template "a"}}', limit],
    ['{{printf "%9999999d" 1}}', limit],
    ['{{$a := printf "%999999d" 1}}{{range 999999}}{{len $a}}{{end}}', limit],
    [`{{${`(and ${'1 '.repeat(60)}`.repeat(60)}${')'.repeat(60)}}}`, limit],
    ['{{$a := 1}}'.repeat(1001), limit],
  ],
  { syntax: goTemplate },
)

test('a template can have 50,000 fields', () => {
  expect(compile('{a:>2}'.repeat(50_000))({ a: 1 })).toBe(' 1'.repeat(50_000))
})

test('a text full of near misses is plain text', () => {
  const text = '<a:x <a|b <a[ '.repeat(20_000)
  expect(compile(text)()).toBe(text)
})
