// How an escape follows a template's text through blocks, loops and inclusions, and where it gives up.
import { goTemplate } from 'prefmt/syntaxes'
import { expect, test } from 'vitest'
import { cases, fails, thrownBy } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const lost = fails('filter', 'cannot be followed')
const sharesCell = fails('type', 'shares its cell')
const filters = { same: (text) => text }

// One "<" redirects. It takes two levels of inclusion to open a here-document.
cases(
  'a template that includes itself',
  [
    ['cat {#if more}<{/if}{a}', "cat 'b c'", { more: false, a: 'b c' }],
    ['cat {#include arrows}{a}', fails('filter', 'here-document')],
    ['cat {#include outer}{a}', fails('filter', 'here-document')],
    ['echo {#include words} {a}', "echo  'b c'", { more: false, a: 'b c' }],
  ],
  {
    escape: 'shell',
    partials: {
      arrows: '{#if more}{#include arrows}<{/if}',
      outer: '{#if more}{#include inner}<{/if}',
      inner: '{#include outer}',
      words: '{#if more}{#include words}x {/if}',
    },
  },
)

/** A tag with one of so many names, each of which is a state of its own until the tag ends. */
const tagOf = (count: number) =>
  `<p ${Array.from({ length: count - 1 }, (_, i) => `{#if b}n${i}{:else}`).join('')}n${'{/if}'.repeat(count - 1)}>`

cases(
  'many ways through a template',
  [
    [`${tagOf(32)}{a}`, '<p n0>&lt;', { a: '<', b: true }],
    [`${tagOf(33)}{a}`, lost],
    [tagOf(33), '<p n0>', { b: true }],
    ['{#if b}{#trim}<script>{/}{/if}{a}', lost],
    ['{#if b}{:else}{#trim}<script>{/}{/if}{a}', lost],
    ['{#trim}<script>{/}{#truncate(3)}{a}{/}', lost],
    ['{#trim}<script>{/}{#truncate(3)}{a|raw}{/}', '<script>b', { a: 'b' }],
    ['{#trim}{a}{#if b}<p title="{/if}{/}', fails('filter', 'could move a value')],
  ],
  { escape: 'html' },
)

cases(
  'ways through a shell script',
  [
    ["{#if b}$'\\''{/if}{a}", lost],
    ["{#if b}$'\\''{:else}ls {/if}{a}", fails('filter', "followed past: $'\\''")],
    ['{#trim}echo {a}{#if b} "{/if}{/}', fails('filter', 'could move a value')],
    ['{#if b}"{/if}{#same}\'{/}{a}', lost],
    ['{#if b}\'{/if}{#same}"{/}{a}', lost],
  ],
  { escape: 'shell', filters },
)

cases(
  'ways through CSV',
  [
    ['{#if b}"{/if}{#same}"{/}{a}"', '"b,""c"', { a: 'b,"c', b: false }],
    ['\n  {a}\n', sharesCell, { a: 'b,c' }],
    ['{#if a}\ufeff{a}{/if}', '\ufeff"b,c"', { a: 'b,c' }],
  ],
  { escape: 'csv', filters },
)

cases(
  'the text after a value, past actions that print nothing',
  [
    ['{{.}}{{$x := 1}}{{$y := 1}},', '"b,c",', 'b,c'],
    ['{{.}}{{$x := 1}}x{{$y := 1}},', sharesCell, 'b,c'],
    ['{{.}}{{$x := 1}}{{"x"}},', sharesCell, 'b,c'],
  ],
  { escape: 'csv', syntax: goTemplate },
)

test('a long line that cannot be followed is quoted by its start', () => {
  const line = `echo $'\\'' ${'x'.repeat(100)}`
  const { message } = thrownBy(() => compile(`${line}\n{a}`, { escape: 'shell' }))
  expect(message).toContain(`followed past: ${line.slice(0, 80)} (`)
})

test('loops that would take too long to follow are refused', () => {
  // Each loop ends in another state than it starts in, so each doubles the readings of the innermost body.
  const nested = (depth: number) =>
    `${',{{range .}}'.repeat(depth)}${'{{$x := 1}}'.repeat(500)}${'x{{end}}'.repeat(depth)}`
  const options = { escape: 'csv', syntax: goTemplate }
  expect(compile(nested(3), options)([])).toBe(',')
  expect(thrownBy(() => compile(nested(14), options)).message).toContain('too complex')
})
