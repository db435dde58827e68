import { TZDate } from '@date-fns/tz'
import { Temporal } from '@js-temporal/polyfill'
import dayjs from 'dayjs'
import timezone from 'dayjs/plugin/timezone.js'
import utc from 'dayjs/plugin/utc.js'
import { DateTime } from 'luxon'
import moment from 'moment-timezone'
import { afterEach, expect, test, vi } from 'vitest'
import { cases, fails } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

dayjs.extend(utc)
dayjs.extend(timezone)
afterEach(() => vi.unstubAllEnvs())

const TIME = Date.parse('2024-03-05T03:07:09Z')
const ZONE = 'America/New_York'

cases(
  'a date keeps its own zone',
  [
    ...[
      new TZDate(TIME, ZONE),
      moment.tz(TIME, ZONE),
      dayjs(TIME).tz(ZONE),
      DateTime.fromMillis(TIME, { zone: ZONE }),
      Temporal.Instant.fromEpochMilliseconds(TIME).toZonedDateTimeISO(ZONE),
    ].map((value) => [
      '{0:%F %R %z %Z} {0|iso} {0|localDate("short")} {0|localTime("full")}',
      '2024-03-04 22:07 -0500 EST 2024-03-05T03:07:09.000Z 04/03/2024 22:07:09 Eastern Standard Time',
      value,
    ]),
    ...[new TZDate(TIME, '+0530'), moment(TIME).utcOffset(330), dayjs(TIME).tz(ZONE).utc().utcOffset(330)].map(
      (value) => ['{:%R %Z}', '08:37 GMT+5:30', value],
    ),
    ['{:%R %Z}', '03:07 UTC', moment.utc(TIME)],
    ['{:%R} {:%R}', '12:07 12:07', moment(TIME), new TZDate(TIME)],
  ],
  { locale: 'en-GB', timeZone: 'Asia/Tokyo' },
)

test("the machine's zone follows TZ", () => {
  const render = compile('{0:%R %Z} {0|localTime("full")}', { locale: 'en-GB' })
  vi.stubEnv('TZ', ZONE)
  expect(render(new Date(TIME))).toBe('22:07 EST 22:07:09 Eastern Standard Time')
  vi.stubEnv('TZ', 'America/Chicago')
  expect(render(new Date(TIME))).toBe('21:07 CST 21:07:09 Central Standard Time')
})

cases(
  'the clocks change on the second',
  [
    ['2024-03-10T06:59:59.999Z', '01:59:59 -0500 EST'],
    ['2024-03-10T07:00:00Z', '03:00:00 -0400 EDT'],
    ['2024-11-03T05:59:59.999Z', '01:59:59 -0400 EDT'],
    ['2024-11-03T06:00:00Z', '01:00:00 -0500 EST'],
    // Until then the city kept its own time, 4:56:02 behind Greenwich.
    ['1883-11-18T16:59:59Z', '12:03:57 -0456 GMT-4:56:02'],
  ].map(([at, expected]) => ['{:%T %z %Z}', expected, new Date(at)]),
  { timeZone: ZONE },
)

cases('a zone with no offset', [['{:%R %z}', '03:07 +0000', new Date(TIME)]], { timeZone: 'Europe/London' })

test.each([
  ['forwards', 2021, [-6, -3, 0, 3, 6]],
  ['backwards', 2022, [6, 3, 0, -3, -6]],
  ['from both sides', 2023, [-3, 3, 0, -6, 6]],
])('the days around a change can be asked for %s', (_, year, days) => {
  const render = compile('{:%z}', { timeZone: ZONE })
  const change = Temporal.ZonedDateTime.from(`${year}-01-01[${ZONE}]`).getTimeZoneTransition('next').epochMilliseconds
  for (const day of days) {
    const time = change + day * 86_400_000
    expect([render(new Date(time - 1)), render(new Date(time))]).toEqual([
      day > 0 ? '-0400' : '-0500',
      day < 0 ? '-0500' : '-0400',
    ])
  }
})

test.each([
  [ZONE, '2024-03-10 01:30', '2024-03-10T06:30Z'],
  [ZONE, '2024-03-10 02:30', '2024-03-10T07:30Z'],
  [ZONE, '2024-03-10 03:30', '2024-03-10T07:30Z'],
  [ZONE, '2024-11-03 01:30', '2024-11-03T05:30Z'],
  [ZONE, '2024-11-03 02:30', '2024-11-03T07:30Z'],
  ['Europe/Berlin', '2024-03-31 02:30', '2024-03-31T01:30Z'],
  ['Europe/Berlin', '2024-03-31 03:30', '2024-03-31T01:30Z'],
  ['Europe/Berlin', '2024-10-27 02:30', '2024-10-27T00:30Z'],
  ['Europe/Berlin', '2024-10-27 03:30', '2024-10-27T02:30Z'],
])('near a change in %s, %s is %s', (timeZone, wall, instant) => {
  const template = '{#if wall == instant}same{/if}'
  const values = { wall, instant: new Date(instant) }
  expect(compile(template, { timeZone })(values)).toBe('same')
  vi.stubEnv('TZ', timeZone)
  expect(compile(template)(values)).toBe('same')
})

cases(
  'exact milliseconds',
  [
    ['{0|date("%F")} {0|iso} {0|relative(1)}', '1970-01-01 1970-01-01T00:00:02.000Z in 2 seconds', 2000n],
    ['{|times(1000)|iso}', '2024-03-05T03:07:09.123Z', '1709608029.1235'],
    ['{|dividedBy(1000000)|iso}', '2024-03-05T03:07:09.123Z', 1709608029123456789n],
    ['{|iso}', fails('type', 'valid date'), 10n ** 20n],
  ],
  { locale: 'en-US', timeZone: 'UTC' },
)

cases(
  'a plain date is counted on the calendar',
  [
    ['2024-06-09', '2024-06-10T23:00', '1 day ago'],
    ['2024-06-10', '2024-06-11T03:00Z', 'today'],
    ['2024-03-11', '2024-03-10', 'in 1 day'],
    [Temporal.PlainDate.from('2024-03-05'), TIME, 'in 1 day'],
    ['2024-01-01', '2024-01-31', '4 weeks ago'],
    ['2023-03-01', '2023-02-01', 'in 1 month'],
    ['2024-02-29', '2024-01-31', 'in 1 month'],
    ['2023-11-10', '2024-02-05', '3 months ago'],
    ['2022-01-01', '2024-02-05', '2 years ago'],
    ['2024-06-09T00:00', '2024-06-09T15:00', '15 hours ago'],
  ].map(([at, now, expected]) => ['{at|relative(now)}', expected, { at, now }]),
  { locale: 'en-US', timeZone: ZONE },
)
