import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cases, fails, seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const LOCALES =
  'en en-IN de de-CH de-AT fr fr-CH es pt-PT it nl sv nb fi pl cs ru uk el tr he ar-EG fa hi bn th ja zh ko cy'.split(
    ' ',
  )
const amount = fc.oneof(
  fc.double(),
  fc.integer(),
  fc.integer().map((n) => n / 1000),
  fc.integer({ min: -999, max: 999 }).map((n) => n / 200),
  fc.bigInt(),
)
const date = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true })
const timeZone = 'America/St_Johns'

test.each(LOCALES)('the filters equal Intl in %s', (locale) => {
  const numbers = compile('{0|number}|{0|number(d)}|{0|percent}|{0|percent(d)}|{0|compact}', { locale })
  const formats = [0, 1, 2, 3, 4].map((d) => {
    const fixed = { minimumFractionDigits: d, maximumFractionDigits: d }
    return [{}, fixed, { style: 'percent' }, { style: 'percent', ...fixed }, { notation: 'compact' }].map(
      (settings) => new Intl.NumberFormat(locale, settings),
    )
  })
  fc.assert(
    fc.property(
      amount,
      fc.nat(4),
      (x, d) => numbers(x, { d }) === formats[d].map((format) => format.format(x)).join('|'),
    ),
    seeded(150),
  )

  const dates = compile('{0|localDate(style)}|{0|localTime(style)}|{0|localDate("%A %b")}', { locale, timeZone })
  const written = (at, settings) => new Intl.DateTimeFormat(locale, { timeZone, ...settings }).format(at)
  const names = (at) => `${written(at, { weekday: 'long' })} ${written(at, { month: 'short', calendar: 'gregory' })}`
  const sameSpaces = (text) => text.replaceAll('\u202f', ' ')
  fc.assert(
    fc.property(date, fc.constantFrom('full', 'long', 'medium', 'short'), (at, style) => {
      expect(sameSpaces(dates(at, { style }))).toBe(
        sameSpaces([written(at, { dateStyle: style }), written(at, { timeStyle: style }), names(at)].join('|')),
      )
    }),
    seeded(12),
  )

  const words = compile('{0|list}|{0|list("or")}|{1|relative(now)}', { locale })
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom('a', 'iris', 'ocho', 'Ω'), { maxLength: 4 }),
      fc.constantFrom(-6, -2, -1, 1, 3),
      (items, days) => {
        const lists = ['conjunction', 'disjunction'].map((type) => new Intl.ListFormat(locale, { type }).format(items))
        expect(words(items, days * 864e5, { now: 0 })).toBe(
          [...lists, new Intl.RelativeTimeFormat(locale).format(days, 'day')].join('|'),
        )
      },
    ),
    seeded(12),
  )
})

const at = new Date('2024-03-05T14:07:09Z')
cases(
  'English',
  [
    [
      '{#each 0 as n sep "|"}{n|relative(0)}{/each}',
      'now|59 seconds ago|in 1 minute|in 2 hours|1 day ago|in 2 weeks|in 2 months|1 year ago',
      [-400, -59e3, 59.6e3, 5.4e6, -8.6e7, 1.2e9, 5e9, -3.1e10],
    ],
    ['{|relative}', 'in 3 days', new Date(Date.now() + 3 * 864e5)],
    ['{|localDate} {|list} {|list}', 'Mar 1, 2024 ab 1 and 2', '2024-03-01', 'ab', new Set([1, 2])],
    ['{|plural("a", "b", "c")}', fails('filter', 'one, other'), 1],
    ['{|localDate("lng")}', fails('filter', 'a date pattern')],
    ['{|localTime(s)}', fails('type', 'full, long'), at, { s: 'x' }],
    ['{|list("nor")}', fails('filter', 'and, or')],
    ['{|number(21)}', fails('limit'), 1],
    ['{|number}', fails('type', 'a number'), null],
  ],
  { locale: 'en', timeZone: 'America/Los_Angeles' },
)
cases(
  'Russian',
  [
    [
      '{0|localDate("%-d %B")}, {0|localDate("%^B")}, {0|localDate(p)}, {0:%B}',
      '5 марта, МАРТ, вт 05 марта, March',
      at,
      { p: '%a %d %B' },
    ],
    ['{#each 0 as n}{n|plural("a", "b", "c")}{/each}', 'abcac', [1, 2, 5, 21, 1.5]],
  ],
  { locale: 'ru' },
)
cases('Japanese', [['{|localDate("%B%-d日 %p")}', '3月5日 午後', at]], { locale: 'ja' })
cases('Arabic', [['{#each 0 as n}{n|plural(0, 1, 2, 3, 4, 5)}{/each}', '012345', [0, 1, 2, 3, 11, 100]]], {
  locale: 'ar',
})
