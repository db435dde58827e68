import { createFormatter, f, fmt } from 'prefmt'
import { goTemplate, printf } from 'prefmt/syntaxes'
import { expect, test } from 'vitest'
import { cases, fails, thrownBy } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const v = 'x: 1\ny: 2'
const partials = { ended: 'x: 1\ny: 2\n', open: '\n    x:\n      {v}\n  ', empty: '' }

cases(
  'dedent',
  [
    ['\n    a:\n      {v}\n    z\n  ', 'a:\n  x: 1\n  y: 2\nz', { v }],
    ['\r\n\ta:\r\n\t\t{v}\r\n', 'a:\r\n\tx\r\n\r\n\ty', { v: 'x\r\n\r\ny' }],
    ['a:\n  - {v}', 'a:\n  - x: 1\n  y: 2', { v }],
    ['\n\n  a\n\n   \n  b\n\n', '\na\n\n \nb\n'],
    ['  a  ', 'a  '],
    [' \ta\n  b', '\ta\n b'],
    ['\n  {a}  {a}\n    b\n', '1  1\n  b', { a: 1 }],
    ['\n  l:\n  {#each l as x}\n    - {x}\n  {/each}\n  z\n', 'l:\n  - 1\n  - a\n  b\nz', { l: [1, 'a\nb'] }],
    ['\n  {#if a}\n  y\n  {:else}\n  n\n  {/if}\n', 'n\n', {}],
    ['\n  a\n  {# note}\n  b\n', 'a\nb'],
    ['\n  a\n    {#wrap(3)}{v}{/}\n', 'a\n  one\n  two', { v: 'one two' }],
    ['\n  a\n    {v|json(1)}\n', 'a\n  [\n   1\n  ]', { v: [1] }],
    ['\n  a\n    {v|red}\n', 'a\n  \x1b[31mx: 1\x1b[39m\n  \x1b[31my: 2\x1b[39m', { v }],
    ['\n  a\n    {v|shell}\n', "a\n  'x: 1\ny: 2'", { v }],
    ['a:\n  {#include ended}\nz', 'a:\n  x: 1\n  y: 2\nz'],
    ['a:\n  {#include open}\n  {#include empty}\nz', 'a:\n  x:\n    x: 1\n    y: 2\nz', { v }],
    ['\n  a:\n    {#include ended}\n  ', 'a:\n  x: 1\n  y: 2'],
    ['a:\n  - {#include ended}!', 'a:\n  - x: 1\n  y: 2!'],
    [
      '\n  {#define p}\n      x:\n        {v}\n  {/define}\n  a:\n    {#include p}\n  z\n',
      'a:\n  x:\n    x: 1\n    y: 2\nz',
      { v },
    ],
    [
      '\n  a:\n    {#table("", "box")}\n      {v}\tb\n    {/}\n  z\n',
      'a:\n  ┌───┬───┐\n  │ 1 │ b │\n  │ 2 │   │\n  └───┴───┘\nz',
      { v: '1\n2' },
    ],
    ['\n  a:\n    {|table}\n', 'a:\n  n\n  1', [{ n: 1 }]],
    ['\n  <p>\n    <v:s>\n  </p>\n', '<p>\n  x: 1\n  y: 2\n</p>', { v }],
  ],
  { dedent: true, partials },
)

cases('under html', [['\n  <p>\n    {}\n  </p>\n', '<p>\n  &lt;\n  b\n</p>', '<\nb']], { dedent: true, escape: 'html' })
cases('a quoted value keeps its text', [['\n  if x; then\n    echo {}\n', "if x; then\n  echo 'a\nb'", 'a\nb']], {
  dedent: true,
  escape: 'shell',
})
cases('in printf', [['\n  a:\n    %s\n', 'a:\n  x: 1\n  y: 2', v]], { dedent: true, syntax: printf })
cases('in Go', [['\n  a:\n  {{- range .}}\n    {{.}}\n  {{- end}}\n', 'a:\n  x: 1\n  y: 2', [v]]], {
  dedent: true,
  syntax: goTemplate,
})
cases('the option', [['a', fails('option', 'dedent')]], { dedent: 'yes' })

test('an error points into the text as it was written', () => {
  expect(thrownBy(() => compile('\n    a\n    {b|nope}\n', { dedent: true })).message).toMatch(/nope/)
  expect(thrownBy(() => compile('\n    {{.a.b}}\n', { dedent: true, syntax: goTemplate })({ a: 1 }))).toMatchObject({
    line: 2,
    column: 5,
  })
})

test('the tags', () => {
  const html = createFormatter({ escape: 'html' })
  const list = fmt.dedent`
    {#each 0 as n}{n}\n{/each}
      end
  `
  expect(list([1])).toBe('1\n  end')
  expect(f.dedent`
    a:
      ${v}
  `).toBe('a:\n  x: 1\n  y: 2')
  expect([html.f.dedent`  ${'<'}`, html.fmt.dedent(' {}')('>'), f`  a`]).toEqual(['&lt;', '&gt;', '  a'])
})

cases(
  'a quoted value in an inclusion or a span keeps its text too',
  [
    ['if x\n  {#include quoted}\nfi', "if x\necho 'a\nb'\nfi", { v: 'a\nb' }],
    ['if x\n  {#upper}{v|shell}{/}', "if x\n  'A\nB'", { v: 'a\nb' }],
  ],
  { dedent: true, partials: { quoted: '{#include inner}', inner: 'echo {v|shell}{#if no}{#include quoted}{/if}' } },
)
cases('an inclusion without such values is indented', [['if x\n  {#include p}\nfi', 'if x\n  a\n  b\nfi', {}]], {
  dedent: true,
  escape: 'shell',
  partials: { p: 'a\nb' },
})
cases('a separator', [['a\n  {#each 0 as x sep ",\\n"}{x}{/each}', 'a\n  1,\n  2', [1, 2]]], { dedent: true })

test('only the lines that were typed have a margin', () => {
  expect(f.dedent`
    a\n  b\x0a      c\u{1f600}\u000a d\\n
      {{e}}\n  ${v}
  `).toBe('a\n  b\n      c😀\n d\\n\n  {e}\n  x: 1\n  y: 2')
  expect(f.dedent`
    a \
    b ${1}\
      c
    d
  `).toBe('a b 1  c\nd')
  expect(f.dedent`\
    a
      ${v}
  `).toBe('a\n  x: 1\n  y: 2')
  const blocks = fmt.dedent`
    {#if on}
    a{# b c d #} b \
    c\n  d
    {/if}
    e
  `
  expect(blocks({ on: true })).toBe('a b c\n  d\ne')
})
