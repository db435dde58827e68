// The quick ways to write ordinary values give what the general code gives.
import fc from 'fast-check'
import { setColorLevel } from 'prefmt'
import { printf } from 'prefmt/syntaxes'
import { expect, onTestFinished, test, vi } from 'vitest'
import { cases, seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

function outcome(action) {
  try {
    return action()
  } catch (error) {
    return error.code
  }
}

/** A template that has been given each call's values often enough to have them in its tables. */
function primed(template, options = undefined) {
  const write = compile(template, options)
  return (...values) => [1, 2, 3].map(() => write(...values))[2]
}

const WHOLES = [0, -0, 1, 7, 10, 99, 255, 1023, 1024, 9999, 10_000, 65_535, 999_999, 1e6, 2 ** 31, 2 ** 32 - 1, 2 ** 32]
const OTHERS = [-1, 1.5, Number.NaN, '7', 'x', 7n, true, null]

test.each([
  '02',
  '>3',
  '4',
  '*^5',
  '+d',
  ',d',
  '02x',
  '#06x',
  '04',
  '06d',
  '0>6',
  '0<6',
  '09',
  '010',
  '08x',
  '08X',
  '016b',
  '032b',
  '06o',
  '+06d',
])('a whole number under %s, however often it comes', (spec) => {
  const quick = compile(`[{0:${spec}}] {0:${spec}}{0:${spec}}.`)
  // A spec that comes from a value takes no shortcut.
  const general = compile('[{0:{1}}] {0:{1}}{0:{1}}.')
  for (const value of [...WHOLES, ...OTHERS, ...WHOLES.toReversed()])
    expect([value, outcome(() => quick(value))]).toEqual([value, outcome(() => general(value, spec))])
})

test.each(['%02d', '%-4d', '%06d', '%-06d', '%08x', '%.3d', '%#o', '%hhd'])('a whole number under %s', (conversion) => {
  const quick = compile(`<${conversion}>`, { syntax: printf })
  const starred = conversion.replace(/[1-9]/, '*')
  const general = compile(`<${starred}>`, { syntax: printf })
  const sizes = starred === conversion ? [] : [Number(/[1-9]/.exec(conversion)[0])]
  for (const value of [...WHOLES, ...OTHERS, ...WHOLES])
    expect([value, outcome(() => quick(value))]).toEqual([value, outcome(() => general(...sizes, value))])
})

test('any conversion gives the same with its sizes written out as with stars', () => {
  const conversion = fc.tuple(
    fc.subarray([...'-+ 0#']),
    fc.integer({ min: 1, max: 9 }),
    fc.nat(4),
    fc.constantFrom(...'sssvqdxofFeg'),
  )
  fc.assert(
    fc.property(conversion, ([flags, width, precision, verb]) => {
      const quick = compile(`<%${flags.join('')}${width}.${precision}${verb}>`, { syntax: printf })
      const general = compile(`<%${flags.join('')}*.*${verb}>`, { syntax: printf })
      for (const value of ['tea', 'coffee', 'é', 7, 7.25, -7.25, 0, -0.001, 7.5])
        expect(outcome(() => quick(value))).toBe(outcome(() => general(width, precision, value)))
    }),
    seeded(200),
  )
})

test('a table keeps zero and minus zero apart', () => {
  const write = primed('{|number}')
  expect([0, -0, 0, -0].map((value) => write(value))).toEqual(['0', '-0', '0', '-0'])
})

test('a table holds nothing that a call can change', () => {
  const write = primed('{n|plural(one, "many")} {n:>{w}} {n|bar(w)}')
  expect([write({ n: 1, one: 'a', w: 1 }), write({ n: 1, one: 'b', w: 2 })]).toEqual(['a 1 █', 'b  1 ██'])
  const inLocale = (locale) => primed('{|number}', { locale })(1000)
  expect(['en', 'de'].map(inLocale)).toEqual(['1,000', '1.000'])
})

test('steps on plain text give what they give on any text', () => {
  const steps = [
    '|upper',
    '|lower',
    '|truncate(4)',
    '|truncate(4, "")',
    ':.3',
    ':<6',
    ':>6.4',
    ':*<6',
    ':^6',
    ':6s',
    '|red',
  ]
  const text = fc.array(fc.constantFrom(...'aB 1ß東\n', 'e\u0301', '\x1b[1m', 'abcdefghijklm'), { maxLength: 6 })
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...steps), { minLength: 2, maxLength: 3 }), text, (chain, parts) => {
      const written = chain.map((step, i) => (step[0] === ':' && i > 0 ? `|raw${step}` : step))
      const value = parts.join('')
      const oneByOne = chain.reduce((shown, step) => compile(`{${step}}`)(shown), value)
      expect(compile(`{${written.join('')}}`)(value)).toBe(oneByOne)
    }),
    seeded(300),
  )
})

cases('a cut looks at the character after it', [
  ['{:<4.2}', 'ab\u0301  ', 'ab\u0301c'],
  ['{:.2|red}', '\x1b[31mab\x1b[39m', 'abcdef\n'],
  ['{|upper:<4}', '12  ', 12],
])

test('the names of a Map or a function are never its properties', () => {
  const write = compile('{size:02} {name}')
  const entries = { size: 7, name: 'a' }
  expect([new Map(Object.entries(entries)), (key) => entries[key]].map((source) => write(source))).toEqual([
    '07 a',
    '07 a',
  ])
})

// Few wholes and few fractions, so that most numbers are put together from the ends of others.
const DECIMALS = [0, 7, 12, 999, 1000, 1007, 7012, 999_999, 1e6, 2 ** 32].flatMap((whole) =>
  [0, 0.0004, 0.005, 0.05, 0.125, 0.25, 0.35, 0.5, 0.995, 0.9996].flatMap((part) => [whole + part, -(whole + part)]),
)
const DECIMALS_TWICE = [
  ...DECIMALS,
  ...DECIMALS.map((value) => value / 100),
  ...OTHERS,
  1 / 0,
  ...DECIMALS.toReversed(),
]

test.each([
  '.0f',
  '.1f',
  '.2f',
  '+.3F',
  '.4f',
  '>9.2f',
  '<9.2f',
  '^9.1f',
  '*=+9.1f',
  '012,.2f',
  '_.0f',
  '#.0f',
  'z.1f',
  '.0%',
  '>8.1%',
  '東>9.2f',
])('decimals under %s, however often they come', (spec) => {
  const quick = compile(`[{0:${spec}}] {0:${spec}}{0:${spec}} é😀`)
  const general = compile('[{0:{1}}] {0:{1}}{0:{1}} é😀')
  for (const value of DECIMALS_TWICE)
    expect([value, outcome(() => quick(value))]).toEqual([value, outcome(() => general(value, spec))])
})

test.each(['%9.2f', '%-9.2f', '%09.1f', "%'+9.0f", '%#9.0f'])('decimals under %s', (conversion) => {
  const quick = compile(`<${conversion}>`, { syntax: printf })
  const general = compile(`<${conversion.replace('9', '*')}>`, { syntax: printf })
  for (const value of DECIMALS_TWICE)
    expect([value, outcome(() => quick(value))]).toEqual([value, outcome(() => general(9, value))])
})

test('a table inside a style serves each colour level', () => {
  const at = (color) => primed('{#red}{0:>2}:{/}{#red}{0:>2}\n{/}{0:\n>4.1f|red}', { color })(7)
  const red = (text) => `\x1b[31m${text}\x1b[39m`
  const coloured = `${red(' 7:')}${red(' 7')}\n${red('')}${red('')}\n${red('7.0')}`
  expect([0, 1, 0].map(at)).toEqual([' 7: 7\n\n7.0', coloured, ' 7: 7\n\n7.0'])
})

test('one function keeps a table for each colour level', () => {
  onTestFinished(() => setColorLevel())
  const write = primed('{0|rgb(255, 135, 0)} {#bold}{1:.1f} ms{/}, {2} {#red}x{/}')
  const at = (level, ms) => {
    setColorLevel(level)
    return write('a', ms, 7)
  }
  const wanted = (code, ms) =>
    code ? `\x1b[${code}ma\x1b[39m \x1b[1m${ms} ms\x1b[22m, 7 \x1b[31mx\x1b[39m` : `a ${ms} ms, 7 x`
  for (const ms of [1.2, 3.4, 1.4, 3.2])
    expect([3, 0, 2].map((level) => at(level, ms))).toEqual(
      ['38;2;255;135;0', '', '38;5;208'].map((code) => wanted(code, ms)),
    )
})

// Words that share their ends and their length, those that look like other values, and more than a table holds.
const WORDS = [
  'info',
  'iNFo',
  'i\no',
  '',
  ' ',
  '7',
  '7.0',
  'true',
  '<&>',
  '=1,2',
  '東',
  'twelve chars',
  'thirteen chars',
]
const MANY_WORDS = Array.from({ length: 40 }, (_, i) => `${String.fromCharCode(65 + i)}x`)

test.each([
  ['[{0}] {0}: {0}.', {}],
  ['[{0:<6}] {0:6} {0:04}', {}],
  ['{0|upper:^8|red}|{#bold}{0}{/}', { color: 1 }],
  ['{0|split("n")|join("-")} {0|repeat(40)}', {}],
  ['<b title="{0}">{0|lower}</b>', { escape: 'html' }],
  ['{0},"{0}"\n', { escape: 'csv' }],
  ['echo {0}', { escape: 'shell' }],
  ['%1$-6s %1$s, %1$5v.', { syntax: printf }],
])('%j gives a word the same text, however often it comes', (template, options) => {
  for (const first of [[], [7]]) {
    // A long literal text is taken into no table, and makes a template new.
    const fresh = (id) => compile(`${template}${'-'.repeat(50)}${id}`, options)
    const write = fresh(`all${first}`)
    const values = [...first, ...WORDS, 7, true, ...WORDS.toReversed(), ...MANY_WORDS.slice(0, 20), 'info']
    const alone = new Map([...new Set(values)].map((value, i) => [value, fresh(i)(value).split('-'.repeat(50))[0]]))
    for (const value of values) expect(write(value)).toBe(`${alone.get(value)}${'-'.repeat(50)}all${first}`)
  }
})

test('a word is written afresh by whatever reads more than the word', () => {
  let calls = 0
  const counted = primed('{|count|upper} {0:count}', { filters: { count: (word) => word + ++calls } })
  expect([counted('a'), counted('a')]).toEqual(['A5 a6', 'A11 a12'])
  const escaped = primed('{}', { escape: (word) => word + ++calls })
  expect([escaped('a'), escaped('a')]).toEqual(['a15', 'a18'])
  const inLocale = (locale) => primed('{:n}', { locale })(1000)
  expect(['en', 'de'].map(inLocale)).toEqual(['1,000', '1.000'])

  vi.useFakeTimers({ now: new Date(2024, 0, 2, 12) })
  onTestFinished(() => vi.useRealTimers())
  const since = primed('{|relative}')
  const before = since('2024-01-01')
  vi.setSystemTime(new Date(2024, 0, 4, 12))
  expect([before, since('2024-01-01')]).toEqual(['1 day ago', '3 days ago'])
})

test('the limit on steps does not depend on earlier calls', () => {
  const write = compile('{#each l as x}{x|repeat(300000)|truncate(3)}{/each}')
  const l = [...'abcdefghijklmnop'].map((letter) => letter.repeat(12))
  expect([1, 2].map(() => outcome(() => write({ l })))).toEqual(['limit', 'limit'])
})

test('each directive of a date gives alone what it gives among others', () => {
  const dates = [0, 1, 40, 200, 366, 400].map((days) => new Date(2023, 11, 31 + days, days % 24, 5, days % 60, days))
  const patterns = [...'aAbBCdeGgHIjklLmMpSuUVwWyYzs'].map((letter) => `%${letter}`)
  const general = compile('{at|date(pattern)}')
  const quick = compile('({0:%d/%b %e}) {0:%T}] {0:%H}h {0:%a %j}, {0:%Y%m}-')
  for (const at of [...dates, ...dates]) {
    expect(quick(at)).toBe(general({ at, pattern: '(%d/%b %e) %T] %Hh %a %j, %Y%m-' }))
    for (const pattern of patterns) expect(compile(`{:${pattern}}.`)(at)).toBe(general({ at, pattern: `${pattern}.` }))
  }
})

test.each(['.2f', '+9.1f', ',.2f', '.3,f', '08d', ',', '.1%', 'e', '"<9.1f', ',>9d', '\x1b>9d', 'c', 'n'])(
  'a number under %j gets the escape that its text would get',
  (spec) => {
    const own = { [Symbol.for('prefmt.format')]: () => '<"a,\x1b' }
    for (const kind of ['html', 'csv', 'terminal']) {
      const [quick, general] = [spec, '{1}'].map((it) => primed(`x,{0:${it}},y`, { escape: kind, locale: 'de-CH' }))
      for (const value of [0, 34, 60, 1234, -1234, 1234.5, '1234', own])
        expect([kind, value, outcome(() => quick(value))]).toEqual([kind, value, outcome(() => general(value, spec))])
    }
  },
)

cases('a default beside a number is escaped', [['{|default("<"):.2f}', '&lt;', null]], { escape: 'html' })

cases('a number after an empty value starts no formula', [['{}{:.1f} x,', '-1.0 x,', '', -1]], { escape: 'csv' })

const OWN = { [Symbol.for('prefmt.format')]: (spec) => `(${spec})` }

cases('the text after a field follows whatever the field holds', [
  ['{:<3}  {}', 'a    b', 'a', 'b'],
  ['{:<3}  {}', 'abcd  b', 'abcd', 'b'],
  ['{:<3} {}', '(<3) b', OWN, 'b'],
  ['{:<4.1f} {}', '1.0  b', 1, 'b'],
  ['{|upper:<3} {}', 'É   b', 'é', 'b'],
  ['{:%T}] ', '(%T)] ', OWN],
])

test.each(['`', '$', '$a', '\\', '\\`', '\\u', '"', '\r\n', '\0', '\u2028', '\ud800', '</script>'])(
  'the literal text %j stays text between fields',
  (text) => {
    expect(compile(`${text}{0}${text}{0:>2}${text}{0:<2}${text}`)(7)).toBe(['', '7', ' 7', '7 ', ''].join(text))
  },
)

test('literal text cannot start a substitution', () => {
  expect(compile('a{0}$' + '{{0}}{0}`+0+`')(7)).toBe('a7$' + '{0}7`+0+`')
})

test('a style is kept across whatever stands in for a number or a clock', () => {
  const red = (text) => `\x1b[31m${text}\x1b[39m`
  const twoLines = { [Symbol.for('prefmt.format')]: () => 'a\nb' }
  const [bare, clock] = ['{0|red}', '{0:%T|red}'].map((template) => compile(template, { color: 1 }))
  expect([-1.5, undefined, '', 'a\nb', twoLines].map((value) => bare(value))).toEqual([
    ...['-1.5', 'undefined', ''].map(red),
    ...Array(2).fill(`${red('a')}\n${red('b')}`),
  ])
  const at = new Date(2024, 0, 2, 3, 4, 5)
  expect([clock(at), clock(twoLines)]).toEqual([red('03:04:05'), `${red('a')}\n${red('b')}`])
  expect(compile('{0:%H\n%M|red}', { color: 1 })(at)).toBe(`${red('03')}\n${red('04')}`)
})
