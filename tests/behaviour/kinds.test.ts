// What the compiler knows of each step: what it takes and gives.
import { expect, test } from 'vitest'
import { builtInFilters } from '../../packages/compiler/src/filters/index.ts'
import { cases, fails, thrownBy } from '../support/cases.ts'
import { compile, modes } from '../support/modes.ts'

const noon = new Date('2024-03-05T12:00Z')

test.each([
  '{|number|currency("EUR")}',
  '{:n|compact}',
  '{|percent|times(2)}',
  '{|currency("EUR")|default("0")|ordinal}',
  '{|percent:.2f}',
  '{#currency("EUR")}{|number}{/}',
  '{#if n|percent|plus(1)}x{/if}',
])('text made for a locale is no number: %s', (template) => {
  const { code, message } = thrownBy(() => compile(template, { locale: 'de' }))
  expect([code, message]).toEqual(['filter', expect.stringContaining('made for a locale')])
})

const LOCAL = fails('type', 'made for a locale')

cases(
  "a number with a locale's marks is never read back",
  [
    ['{|number|plus(1)}', LOCAL, 1000],
    ['{|number(2)|plus(1)}', LOCAL, 1],
    ['{|compact|bytes}', LOCAL, 2e6],
    ['{|number|plural("a", "b")}', LOCAL, 1000],
    ['{|number:.2f}', LOCAL, 1000],
    ['{|number|default("-"):.2f}', LOCAL, 1000],
    ['{:n|minus(1)}', LOCAL, 1000],
    ['{#plus(1)}{|number}{/}', LOCAL, 1000],
    ['{#if n|number|plus(1)}x{/if}', LOCAL, { n: 1000 }],
    ['{|number|plus(1)}', '6', 5],
    ['{#if n|number > 3}x{/if}', LOCAL, { n: 1000 }],
    ['{#if m < n|number|default(0)}x{/if}', LOCAL, { m: 3, n: 1000 }],
    ['{#if 1 == n|number}x{/if}', LOCAL, { n: 1000 }],
    ['{#if n|percent >= 3}x{/if}', LOCAL, { n: 1 }],
    ['{#if n|number > 3}x{/if}{#if no|number > 3 || no|number|default("-") > 3}y{/if}', 'x', { n: 5 }],
    ['{#if n|number != 0}x{/if}', 'x', { n: 1000 }],
    ['{#if n|number == "1.000"}x{/if}', 'x', { n: 1000 }],
  ],
  { locale: 'de' },
)

cases(
  'one that the locale wrote as a plain decimal is',
  [
    ['{|number(0)|ordinal}', '3rd', 2.6],
    ['{|number(1):+}', '+1.3', 1.25],
    ['{:n|plural("file", "files")}', 'file', 1],
    ['{|number(1)|plural("star", "stars")}', 'stars', 1],
    ['{|number|default(1)|plural("star", "stars")}', 'star', null],
    ['{|number|default("-"):>4.1f}', '   -', null],
    ['{|number|plus(1)}', LOCAL, 1000],
  ],
  { locale: 'en' },
)

cases(
  'text made for a locale is still text',
  [
    ['{|number:>7}', '  1.000', 1000],
    ['{|plus(1)|number|upper}', '1.001', 1000],
    ['{:.1f|number}', '1.000', 1000],
    ['{|localDate("%Y")|plus(1)}', '2025', noon],
  ],
  { locale: 'de' },
)

cases('plural counts the decimals that a spec wrote', [
  ['{:.1f|plural("star", "stars")}', 'stars', 1],
  ['{:.0f|plural("star", "stars")}', 'star', 1.2],
  ['{:>6,d|plural("star", "stars")}', 'star', 1],
  ['{:,.1f|plural("star", "stars")}', 'stars', 1000],
  ['{:.1f|plural("star", "stars")}', 'stars', Infinity],
  ['{:.{}f|plural("star", "stars")}', 'stars', 1, 2],
  ['{:.1|plural("star", "stars")}', 'star', '1'],
  ['{:#.3g|plural("star", "stars")}', 'stars', 1],
  ['{#plural("star", "stars")}{:.1f}{/}', 'stars', 1],
  ['{:.1f|default(1)|plural("star", "stars")}', 'star', null],
  ['{|plural("star", "stars")}', 'star', '1.0'],
  ['{|plural("none", "one", "many")}', fails('filter', 'en has only these: one, other'), 1],
])

cases(
  'in a language with more forms',
  [
    ['{:.1f|plural("plik", "pliki", "plików", "pliku")}', 'pliku', 2],
    ['{:d|plural("plik", "pliki", "plików", "pliku")}', 'pliki', 2],
    ['{|plural("a", "b", "c", "d", "e")}', fails('filter', 'one, few, many, other'), 1],
  ],
  { locale: 'pl' },
)

cases('a date pattern can be padded', [
  ['{:%F:>12}', '  2024-03-05', noon],
  ['{:%H:%M:*<7}', '12:00**', noon],
  ['{:%F:^12|repeat(2)}', ' 2024-03-05  2024-03-05 ', noon],
  ['{:%F:>{}}', ' 2024-03-05', noon, 11],
  ['{:%H:00}', '12:00', noon],
  ['{:%H:%M:>}', '12:00:>', noon],
])

cases('a date pattern has a directive', [
  ['{|date("YYYY-MM-DD")}', fails('filter', '"%Y-%m-%d"'), noon],
  ['{|date("dd/MM/yy HH:mm")}', fails('filter', '"%d/%m/%y %H:%M"'), noon],
  ['{|date("long")}', fails('filter', '"%Y-%m-%d"'), noon],
  ['{|date(pattern)}', fails('spec', '"%H:%M"'), noon, { pattern: 'HH:mm' }],
])

cases("another language's else", [
  ['{#if n}a{:elif m}b{:else}c{/if}', fails('syntax', 'Write {:else if m}')],
  ['{#if n}a{:elseif m > 1}b{/if}', fails('syntax', 'Write {:else if m > 1}')],
  ['{#if n}a{:elsif !m}b{/if}', fails('syntax', 'Write {:else if !m}')],
  ['{#if n}a{:else-if(m)}b{/if}', fails('syntax', 'Write {:else if (m)}')],
  ['{#if n}a{else if m}b{/if}', fails('syntax', 'Write {:else if m}')],
  ['{#if n}a{elif m}b{/if}', fails('syntax', 'Write {:else if m}')],
  ['{#if n}a{else}b{/if}', fails('syntax', 'Write {:else}')],
  ['{#each xs as x}{#red}a{else}b{/}{/each}', fails('syntax', 'Write {:else}')],
  ['{#if n}a{: else}b{/if}', fails('syntax', 'Write {:else}')],
  ['{else}', 'x', { else: 'x' }],
  ['{#if n}{.else}{else:>2}{elif}{elsewhere}{/if}', 'x xyz', { n: 1, else: 'x', elif: 'y', elsewhere: 'z' }],
])

cases("another library's name for a filter is a hint", [
  ['{|upcase}', fails('filter', 'Did you mean "upper"?')],
  ['{|from_now}', fails('filter', 'Did you mean "relative"?')],
  ['{:ago}', fails('spec', 'Did you mean "relative"?'), noon],
  ['{:truncate}', fails('spec', 'takes arguments'), 'a'],
])

class Own {
  [Symbol.for('prefmt.format')] = (spec) => `own ${spec}`
}

test("a value's own formatter comes before every filter of the same name", () => {
  for (const name of builtInFilters().keys()) {
    expect(compile(`{:${name}}`)(new Own())).toBe(`own ${name}`)
    expect(compile(`{:${name}}`, { types: [[Date, (_, spec) => `typed ${spec}`]] })(noon)).toBe(`typed ${name}`)
  }
})

test('a node that the compiler does not know is refused', () => {
  const syntax = { name: 'odd', parse: (source) => ({ source, body: [{ type: 'With', body: [], start: 0, end: 0 }] }) }
  for (const options of [{ syntax }, { syntax, escape: 'html' }])
    expect(thrownBy(() => modes.generated.compile('', options)).message).toContain('"With"')
})
