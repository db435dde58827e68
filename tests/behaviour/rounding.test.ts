import Big from 'big.js'
import Decimal from 'decimal.js'
import fc from 'fast-check'
import { DateTime } from 'luxon'
import { expect, test } from 'vitest'
import { cases, fails, seeded } from '../support/cases.ts'
import { python } from '../support/exact.ts'
import { compile } from '../support/modes.ts'

cases('rounding', [
  ['{|round} {|round} {|round(2)} {|round(2)} {|round(-2)}', '3 -3 1.01 8.35 1300', 2.5, -2.5, 1.005, 8.345, 1250],
  ['{0|round:.1f} {0|ceil:.1f} {1|modulo(2):.1f} {2|round:.1f}', '0.0 0.0 0.0 0.0', -0.2, -4, '-0.2'],
  ['{0|floor} {0|ceil} {0|abs}', '-9007199254740994 -9007199254740993 9007199254740993.5', '-9007199254740993.5'],
  ['{|round(-1)} {|round(20)} {|floor}', '20 0.1 2', 15n, 0.1, new Big('2.99999999999999999999')],
  ['{0|round(2)} {0|floor} {1|abs} {2|round(2)}', 'NaN NaN Infinity 1e+300', Number.NaN, -Infinity, 1e300],
  ['{|modulo(3)} {|modulo(3)} {|modulo(0.1)} {|modulo(10)}', '-1 -1 0 7', -7, -7n, '0.3', 2n ** 64n + 1n],
  ['{#if n|modulo(2)}odd{:else}even{/if}', 'even', { n: '4.0' }],
  ['{|modulo("0.0")}', fails('type', 'zero'), 1],
  ['{|round(0.5)}', fails('type', 'integer'), 1],
  ['{|round(-1e9)}', fails('limit', 'digits'), 1],
  ['{|floor}', fails('type', 'a number'), null],
  ['{|abs}', fails('type', 'a number'), ''],
  ['{|percent|round}', fails('filter', 'for a locale'), 1],
])

cases('in CSV, the result is a number', [['{0|round(1)},{0|floor}', '-2.8,-3', '-2.76']], { escape: 'csv' })

test('each kind of number is rounded as decimal.js rounds its digits', () => {
  const Long = Decimal.clone({ precision: 100 })
  const render = compile('{x|round(places)} {x|floor} {x|ceil} {x|abs}')
  const remainder = compile('{|modulo("0.7")}')
  const digits = fc.tuple(fc.integer(), fc.constantFrom('', '5'), fc.integer({ min: 0, max: 6 }))
  fc.assert(
    fc.property(digits, fc.integer({ min: -3, max: 6 }), ([units, tie, scale], places) => {
      const x = new Long(`${units}${tie}e-${scale}`)
      const results = [x.div(`1e${-places}`).round().times(`1e${-places}`), x.floor(), x.ceil(), x.abs()]
      for (const form of [x, x.toFixed(), x.toNumber()]) {
        expect(render({ x: form, places })).toBe(results.map((result) => result.toFixed()).join(' '))
        expect(remainder(form)).toBe(x.mod('0.7').toFixed())
      }
    }),
    seeded(500),
  )
})

cases(
  "a currency's decimals",
  [
    ['{|currency("EUR", 0)} {|currency("JPY", 2)}', '1.235\u00a0€ 5,00\u00a0¥', '1234.5', 5],
    ['{|currency("EUR", 0)}', '0\u00a0€', -0.2],
    ['{x|currency("EUR", n)}', '9.007.199.254.740.993,125\u00a0€', { x: '9007199254740993.1245', n: 3 }],
    ['{|currency("EUR", -1)}', fails('type', 'whole number'), 1],
  ],
  { locale: 'de-DE' },
)

const at = '2024-03-05T23:30:00.123456Z'

cases(
  "a date's zone",
  [
    ['{0|date("%F %R %z", "Asia/Kolkata")} {0|date("%R")}', '2024-03-06 05:00 +0530 00:30', at],
    ['{at|date(pattern, zone)}', '18:30 123456', { at, pattern: '%R %f', zone: 'America/New_York' }],
    ['{at|date("%R", zone)}', '00:30', { at, zone: null }],
    ['{0|date("%R", "UTC")} {0|date("%R")}', '23:30 08:30', DateTime.fromISO(at, { zone: 'Asia/Tokyo' })],
    ['{|date("%R", "+02:00")} {|date("%F", "America/Lima")}', '02:00 2024-03-01', 0, '2024-03-01'],
    ['{|date("%R", "Mars/Olympus")}', fails('option', 'Mars/Olympus'), at],
    ['{|date("%R", 9)}', fails('type', 'time zone'), at],
  ],
  { timeZone: 'Europe/Berlin' },
)

cases('an ISO duration', [
  ['{|duration} {|duration} {|duration}', '1d 2h 3m 4.5s 14d 1h 30m', 'P1DT2H3M4.5S', 'P2W', 'PT1,5H'],
  ['{|duration} {|duration} {|duration}', '-1m 30s -1m 30s 0ms', '-PT90S', 'PT-1M-30S', 'P0Y0M0D'],
  ['{|duration("clock")} {|duration} {|duration}', '36:00:00 1h 9m 1.5s', 'PT36H', 'PT1.15H', '1500'],
  ['{|duration}', fails('type', 'no fixed length'), 'P1M'],
  ...['P', 'PT', 'P1DT', 'P1H', 'PT1S1M', '1h'].map((text) => ['{|duration}', fails('type', 'PT1H30M'), text]),
])

/** A double, and the two on each side of it. */
function around(value) {
  const [bits] = new BigInt64Array(Float64Array.of(value).buffer)
  return [...new Float64Array(BigInt64Array.from([-2n, -1n, 0n, 1n, 2n], (step) => bits + step).buffer)]
}

function expectExact(values, precision, type) {
  const render = compile(`{:.${precision}${type}}`)
  const listed = (write) => values.map((value) => `${value}: ${write(value)}`)
  expect(listed(render)).toEqual(listed((value) => python(value, { sign: '', precision, type })))
}

const DIGITS = ['1234567890123456789012', '2718281828459045235360', '8765432109876543210987', '9'.repeat(22)]

/** Doubles near those that have `count` digits and then a 5. The first digit stands for 10^exponent. */
const nearTies = (count, exponent) =>
  DIGITS.flatMap((digits) => around(Number(`0.${digits.slice(0, count)}5e${exponent + 1}`)))

test.each([1, 3, 7, 14, 15, 16, 17, 21, 22])('near ties, at %i significant digits', (count) => {
  const values = [-41, -30, -8, -1, 0, 2, 9, 16, 24, 36, 60, 66].flatMap((exponent) => nearTies(count, exponent))
  expectExact(values, count - 1, 'e')
  expectExact(values, count, 'g')
})

test.each([0, 1, 2, 6, 15, 16, 17, 20, 22, 23])('near ties, at %i decimals', (places) => {
  const counts = [0, 1, 3, 9, 14, 16, 17, 20]
  const endingAt = (place) => counts.flatMap((count) => nearTies(count, count - 1 - place))
  expectExact(endingAt(places), places, 'f')
  expectExact(endingAt(places + 2), places, '%')
})

test.each([0, 1, 2, 9, 15, 16, 17, 19, 22])('a true tie at %i decimals goes to the even digit', (places) => {
  const ties = [1, 3, 5, 7, 2 ** places + 1, 2 ** places + 3].map((odd) => odd / 2 ** (places + 1))
  expectExact(ties, places, 'f')
})

test.each([1, 2, 15, 16, 17, 21])('at %i digits, what lies beside a power of ten has the right exponent', (count) => {
  const exponents = [-300, -65, -64, -51, -41, -40, -39, -7, -6, -5, -1, 0, 1, 15, 22, 23, 59, 60, 61, 64, 65, 66, 300]
  expectExact([0, ...exponents.flatMap((exponent) => around(Number(`1e${exponent}`)))], count - 1, 'e')
})

cases('ties left of the point, and in short decimal text', [
  ['{:.0e} {:.0e} {:.1e} {:.1e}', '2e+01 4e+01 1.2e+20 1.4e+20', 25, 35, 1.25e20, 1.35e20],
  ['{:.2f} {:.2f} {:.2f} {:.0f}', '1.00 1.02 1.01 0', '1.005', '1.015', '1.0050000001', '0.5000000000'],
])
