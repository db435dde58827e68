import { compile, createFormatter, displayWidth, f, fmt, format, sprintf, stripAnsi } from 'prefmt'
import { expect, test } from 'vitest'
import { thrownBy } from '../support/cases.ts'

test('fmt makes a formatter, and f and format a string', () => {
  expect(fmt`<user:>10>`({ user: 'ada' })).toBe('       ada')
  expect([{ n: 1 }, { n: 2 }].map(fmt('{n:02}'))).toEqual(['01', '02'])
  expect(f`{${1234.5}:,.2f} for ${'tea'}`).toBe('1,234.50 for tea')
  expect(format('{} of {}', 3, 7)).toBe('3 of 7')
  expect(fmt`$<price:.2f>`({ price: 2 })).toBe('$2.00')
})

test("a tag's values can stand for a name, a width, a filter and an argument", () => {
  const euro = (amount, mark) => `${amount}${mark}`
  expect(fmt`{${'a'}:>${3}} {p|${euro}(${'€'})} {o[${'k'}]} {#if ${[]}}x{/if}`({ p: 5, o: { k: 1 } })).toBe('  a 5€ 1 ')
  expect(f`<${'b'}> <${1}:>${3}>`).toBe('<b>   1')
})

test("a tag's values are never read as template text", () => {
  expect(fmt`${'{secret}'} {${'{0}'}}`({ secret: 1 })).toBe('{secret} {0}')
  expect(format('\ufffc{}', '{0}')).toBe('\ufffc{0}')
})

test('each evaluation of a tag keeps its own values', () => {
  const made = [1, 2].map((n) => fmt`${n}{x}`)
  expect(made.map((formatter) => formatter({ x: '!' }))).toEqual(['1!', '2!'])
})

test('a template gives the same result before and after it gets hot', () => {
  const results = Array.from({ length: 500 }, () => format('{:>6.2f}', 0.125) + f`{${255}:#x}` + sprintf('%3s', 'a'))
  expect(new Set(results)).toEqual(new Set(['  0.120xff  a']))
})

test('createFormatter binds all four to its options, and compile adds to them', () => {
  const html = createFormatter({ escape: 'html', delimiters: ['[', ']'], filters: { twice: (text) => text + text } })
  expect(html.fmt`<[a|twice]>`({ a: '&' })).toBe('<&amp;&amp;>')
  expect(html.f`<${'<'}>`).toBe('<&lt;>')
  expect(html.format('[]', '>')).toBe('&gt;')
  expect(html.compile('[0|twice|stop]', { filters: { stop: (text) => `${text}.` } })('<')).toBe('&lt;&lt;.')
})

test('two formatters of one template keep their own filters', () => {
  const made = ['a', 'b'].map((mark) => compile('{|mark}', { filters: { mark: () => mark } }))
  expect(made.map((formatter) => formatter(0))).toEqual(['a', 'b'])
})

test('an error from a callback is kept as the cause', () => {
  const cause = new RangeError('no')
  const fail = () => {
    throw cause
  }
  expect(thrownBy(() => fmt`{a|${fail}}`({ a: 1 }))).toMatchObject({ code: 'callback', field: 'a', cause })
})

test('displayWidth and stripAnsi', () => {
  expect([displayWidth('\x1b[31m東京\x1b[39m'), stripAnsi('\x1b[31m東京\x1b[39m')]).toEqual([4, '東京'])
})
