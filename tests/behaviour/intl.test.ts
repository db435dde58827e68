// What prefmt learns from Intl and then writes itself must equal what Intl writes.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

// biome-ignore format: a line for each would say no more
const LOCALES = ['en-US', 'en-IN', 'de', 'de-CH', 'de-AT', 'fr', 'es', 'pt-PT', 'pl', 'ru', 'sv', 'nl', 'he', 'ar-EG', 'fa', 'hi', 'bn', 'ja', 'zh', 'tr', 'cy', 'th-u-nu-thai']

const amounts = fc.oneof(
  fc.integer().map((n) => n / 1000),
  fc.integer({ min: -20_000, max: 20_000 }),
  fc.integer({ min: -2000, max: 2000 }).map((n) => (n + 0.5) / 100),
  fc.double(),
  fc.bigInt(),
  fc.tuple(fc.maxSafeInteger(), fc.nat(999)).map((parts) => parts.join('.')),
)

function agrees(template, options, values, expected) {
  const render = compile(template, options)
  fc.assert(
    fc.property(values, (value) => void expect(render(value)).toBe(expected(value))),
    seeded(120),
  )
}

test.each(LOCALES)('currency and n in %s', (locale) => {
  for (const currency of ['USD', 'JPY', 'KWD']) {
    const { format } = new Intl.NumberFormat(locale, { style: 'currency', currency, signDisplay: 'negative' })
    agrees(`{|currency("${currency}")}`, { locale }, amounts, format)
  }
  const { format } = new Intl.NumberFormat(locale, { numberingSystem: 'latn' })
  agrees('{:n}', { locale }, fc.oneof(fc.nat(20_000), fc.nat(), fc.bigInt({ min: 0n })), format)
})

// Among them: a shift of half an hour, changes for Ramadan, a skipped day, and offsets with seconds.
const ZONES = ['America/New_York', 'Australia/Lord_Howe', 'Africa/Casablanca', 'Pacific/Apia', 'Africa/Monrovia']

test.each(ZONES)('the clock in %s is exact on both sides of each change', (timeZone) => {
  const render = compile('{:%F %T}', { timeZone })
  const { format } = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' })
  const offsetAt = (time) => Date.parse(`${format(time)}Z`) - time
  const WEEK = 604_800_000
  const times = []
  for (const year of [1972, 2011, 2019]) {
    for (let week = Date.UTC(year, 0); week < Date.UTC(year + 1, 0); week += WEEK) {
      let [from, to] = [week, week + WEEK]
      if (offsetAt(from) === offsetAt(to)) continue
      while (to - from > 1000) {
        const middle = from + Math.floor((to - from) / 2000) * 1000
        if (offsetAt(middle) === offsetAt(from)) from = middle
        else to = middle
      }
      times.push(to - 1, to, to + 1_800_000, to - 3_600_001)
    }
  }
  expect(times.length).toBeGreaterThan(0)
  expect(times.map((time) => render(new Date(time)))).toEqual(times.map((time) => format(time)))
  agrees('{:%F %T}', { timeZone }, fc.date({ min: new Date(-3e12), max: new Date(5e12), noInvalidDate: true }), format)
})

test('a date pattern gives the same written out as it does from a value', () => {
  const byValue = compile('{:{}}', { timeZone: 'Asia/Kathmandu' })
  const directive = fc.tuple(
    fc.constantFrom('', '', ...'-_0^'),
    fc.constantFrom(...'aAbBcCdDeFfgGHIjklmMpPrRsSTuUVwWxXyYzZ%Q'),
  )
  const dates = fc.array(fc.date({ min: new Date(-3e12), max: new Date(5e12), noInvalidDate: true }), { minLength: 3 })
  const property = fc.property(fc.array(directive, { minLength: 1 }), dates, (directives, values) => {
    const pattern = directives.map((parts) => `%${parts.join('')}`).join('/')
    const constant = compile(`{:${pattern}}`, { timeZone: 'Asia/Kathmandu' })
    for (const value of values) expect(constant(value)).toBe(byValue(value, pattern))
  })
  fc.assert(property, seeded(60))
})
