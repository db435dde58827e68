import { Temporal } from '@js-temporal/polyfill'
import Big from 'big.js'
import dayjs from 'dayjs'
import timezone from 'dayjs/plugin/timezone.js'
import utc from 'dayjs/plugin/utc.js'
import Decimal from 'decimal.js'
import { DateTime, Duration } from 'luxon'
import { goTemplate, printf } from 'prefmt/syntaxes'
import { describe } from 'vitest'
import { cases, fails } from '../support/cases.ts'

dayjs.extend(utc)
dayjs.extend(timezone)

const INSTANT = '2024-03-05T23:07:09.045Z'
const zoned = Temporal.Instant.from(INSTANT).toZonedDateTimeISO('Asia/Tokyo')

cases(
  'dates from libraries',
  [
    ...[Temporal.Instant.from(INSTANT), dayjs(INSTANT), DateTime.fromISO(INSTANT)].map((value) => [
      '{:%F %T.%L %z}',
      '2024-03-05 18:07:09.045 -0500',
      value,
    ]),
    ...[
      zoned,
      dayjs(INSTANT).tz('Asia/Tokyo'),
      DateTime.fromISO(INSTANT, { zone: 'Asia/Tokyo' }),
      DateTime.fromISO(INSTANT, { zone: 'UTC+9' }),
    ].map((value) => [
      '{0:%F %T %z} {0|iso} {0|localDate("long")} {0|localTime("short")}',
      `2024-03-06 08:07:09 +0900 ${INSTANT} 6 March 2024 08:07`,
      value,
    ]),
    [
      '{0:%H:%M %:z %Z} {0|localTime("long")}',
      '19:37 -03:30 GMT-3:30 19:37:09 GMT-3:30',
      dayjs(INSTANT).utcOffset(-210),
    ],
    ['{:%H %Z}', '23 UTC', dayjs.utc(INSTANT)],
    ['{0|iso} {0:%f}', '1969-12-31T23:59:59.999999999Z 999999', Temporal.Instant.fromEpochNanoseconds(-1n)],
    [
      '{0:%a %F %R} {0|localDate("short")}',
      'Fri 2024-03-01 00:00 01/03/2024',
      Temporal.PlainDate.from('2024-03-01').withCalendar('hebrew'),
    ],
    ['{:%F %R}', '2024-03-10 02:30', Temporal.PlainDateTime.from('2024-03-10T02:30')],
    ['{0:%-I:%M %p} {0|localTime("short")}', '2:30 PM 14:30', Temporal.PlainTime.from('14:30')],
    [
      '{:%B %Y} {:%d.%m.}',
      'March 2024 29.02.',
      Temporal.PlainYearMonth.from('2024-03'),
      Temporal.PlainMonthDay.from('02-29'),
    ],
    ['{:%F}', fails('type', 'has no year'), Temporal.PlainTime.from('14:30')],
    ['{:%F}', fails('type', 'valid date'), dayjs('nonsense')],
    ['{:%F}', fails('type', 'valid date'), DateTime.invalid('no')],
    [
      '{a|relative(b)} {#if a < b && a == c}y{/if}',
      '2 days ago y',
      { a: zoned, b: dayjs(INSTANT).add(2, 'day'), c: new Date(INSTANT) },
    ],
    [
      '{|sort|join}',
      '2023-12-01, 2024-01-01',
      ['2024-01-01', '2023-12-01'].map((text) => Temporal.PlainDate.from(text)),
    ],
    [
      '{|duration} {|duration}',
      '1m 30s 2h',
      Temporal.Duration.from({ seconds: 90 }),
      Duration.fromObject({ hours: 2 }),
    ],
  ],
  { timeZone: 'America/New_York', locale: 'en-GB' },
)

describe.each([
  ['decimal.js', Decimal],
  ['big.js', Big],
])('%s', (_, Type) => {
  const [long, tie, whole] = ['-12345678901234567890123.455', '2.675', '255'].map((digits) => new Type(digits))
  cases(
    'specs and filters',
    [
      [
        '{0:,.2f} {0:,} {0:.24e}',
        '-12,345,678,901,234,567,890,123.46 -12,345,678,901,234,567,890,123.455 -1.234567890123456789012346e+22',
        long,
      ],
      [
        '{0:.2f} {0:.3} {0:7}|{0:+08} {0:.1%} {0:g} {0:n} {0:{s}}',
        '2.68 2.68   2.675|+002.675 267.5% 2.675 2.675 2.68',
        tie,
        { s: '.3' },
      ],
      [
        '{0:d} {0:#x} {0:c} {0:n} {0|ordinal} {0|bytes} {0|duration} {0|plural("a", "b")} {0:P510}',
        '255 0xff ÿ 255 255th 255 B 255ms b 50%',
        whole,
      ],
      [
        '{0|currency("USD")} {0|number(3)}',
        '-$12,345,678,901,234,567,890,123.46 -12,345,678,901,234,567,890,123.455',
        long,
      ],
      [
        '{0|percent(1)} {0|compact} {1:z.1f} {2:?zero?(none):(some)}',
        '267.5% 2.7 0.0 none',
        tie,
        new Type('-0.01'),
        new Type(0),
      ],
      ['{#if a > 2 && a < b && a == 2.675}y{/if}', 'y', { a: tie, b: whole }],
      ['{:d}', fails('type', 'fraction'), tie],
      ['{:.2s}', fails('type'), tie],
      ['{:.5s}', '2.675', tie],
    ],
    { locale: 'en' },
  )
  cases(
    'printf',
    [
      [
        '%.2f %d %x %o %5v|%a',
        '2.68 -12345678901234567890123 ff 377   255|0x1.fep+7',
        tie,
        long,
        whole,
        whole,
        whole,
        whole,
      ],
    ],
    { syntax: printf },
  )
  cases('Go', [['{{printf "%.2f %d" .a .b}} {{lt .a .b}}', '2.68 255 true', { a: tie, b: whole }]], {
    syntax: goTemplate,
  })
})
