// Each fast writer stands beside an exact general one. A spec that arrives as a value always takes the general one.
import fc from 'fast-check'
import { eastAsianWidth } from 'get-east-asian-width'
import { displayWidth } from 'prefmt'
import { expect, test } from 'vitest'
import { seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const general = compile('{:{}}')

const agrees = (spec, values, runs = 1500) => {
  const fast = compile(`{:${spec}}`)
  fc.assert(
    fc.property(values, (value) => fast(value) === general(value, spec)),
    seeded(runs),
  )
}

const nearTies = fc
  .tuple(fc.integer(), fc.integer({ min: 0, max: 11 }), fc.integer({ min: -2, max: 2 }))
  .map(([units, places, steps]) => {
    return ((units + 0.5) / 10 ** places) * (1 + steps * Number.EPSILON)
  })
const wholes = fc.oneof(
  fc.nat(70_000),
  fc.integer(),
  fc.nat(2 ** 32 + 9),
  fc.maxSafeInteger(),
  fc.bigInt(),
  fc.bigInt().map(String),
  fc.constantFrom(-0, 999_999, 1e6, 1e15, 1e21),
)
const reals = fc.oneof(
  nearTies,
  nearTies,
  wholes,
  fc.double(),
  fc.double({ min: -3e7, max: 3e7 }),
  fc.nat().map((n) => n / 1000),
)
const texts = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }), fc.integer(), fc.boolean())

test.each([
  '.0f',
  '.1f',
  '.2f',
  'f',
  '.11f',
  ',.0f',
  ',.2f',
  ',.3f',
  '12.2f',
  '<12.2f',
  '012.2f',
  ',',
  '12,',
  '<12,',
  '.1%',
  '08.0%',
])('%s', (spec) => agrees(spec, reals))
test.each(['d', ',d', '8d', '<8,d', '08d', 'x', '02x', '04X', '#010x', '#06x', '#12o', '#012b'])('%s', (spec) =>
  agrees(spec, wholes),
)
test.each(['<8', '>8', '^9', '8', '70', '*>8', '.3s', '>8.3s'])('%s', (spec) => agrees(spec, texts, 400))

test('the general writer agrees with the engine wherever that is exact too', () => {
  const property = fc.property(fc.double({ min: 1e-9, max: 1e20, noNaN: true }), (value) => {
    expect(general(value, '.100f')).toBe(value.toFixed(100))
    expect(Number(general(value, '.17g'))).toBe(value)
  })
  fc.assert(property, seeded(500))
})

test("every letter is as wide as Unicode's tables say", () => {
  const wrong = []
  for (let code = 0x20; code < 0x32000; code++) {
    const letter = String.fromCodePoint(code)
    const isJamo = (code >= 0x1160 && code <= 0x11ff) || (code >= 0xd7b0 && code <= 0xd7ff)
    if (/\p{L}/u.test(letter) && !isJamo && displayWidth(letter) !== eastAsianWidth(code)) wrong.push(code.toString(16))
  }
  expect(wrong).toEqual([])
})

test.each([
  ['👍🏽', 2],
  ['❤️', 2],
  ['❤', 1],
  ['1️⃣', 2],
  ['🇯🇵🇫🇷', 4],
  ['🏴󠁧󠁢󠁳󠁣󠁴󠁿', 2],
  ['\u1112\u1161\u11ab', 2],
  ['か\u3099', 2],
  ['a\u200bb', 2],
  ['é東😀a\u0301한', 8],
  ['\x1b]8;;https://x.y\x1b\\ab\x1b]8;;\x1b\\', 2],
])('%j takes %i columns', (text, columns) => expect(displayWidth(text)).toBe(columns))
