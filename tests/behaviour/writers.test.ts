// Random specs and conversions from their whole grammars, beside a slow and exact writer.
import fc from 'fast-check'
import { goTemplate, printf } from 'prefmt/syntaxes'
import { expect, test } from 'vitest'
import { seeded } from '../support/cases.ts'
import { c, python } from '../support/exact.ts'
import { compile } from '../support/modes.ts'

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
  fc
    .integer({ min: -30, max: 30 })
    .chain((power) => fc.constantFrom(10 ** power, 10 ** power * (1 - 2 ** -53), -9.9999995 * 10 ** power)),
  fc.tuple(fc.integer(), fc.nat(9999)).map((parts) => parts.join('.')),
  fc.double({ min: -3e7, max: 3e7 }),
  fc.nat().map((n) => n / 1000),
)

const maybe = (...choices) => fc.constantFrom('', '', ...choices)
const size = (max) => fc.option(fc.nat(max), { nil: undefined, freq: 3 })
const isWhole = (type) => /[dboxX]/.test(type)
const valuesFor = ({ type }) => fc.array(isWhole(type) ? wholes : reals, { minLength: 25, maxLength: 25 })
const withValues = (specs) => specs.chain((spec) => fc.tuple(fc.constant(spec), valuesFor(spec)))
const dotted = (precision) => (precision === undefined ? '' : `.${precision}`)

const specs = fc
  .record({
    fill: maybe('*', '0'),
    align: maybe(...'<>^='),
    sign: maybe(...'+- '),
    z: maybe('z'),
    alternate: maybe('#'),
    zero: maybe('0'),
    width: size(30),
    grouping: maybe(',', '_'),
    precision: fc.oneof(size(8), size(30)),
    type: fc.constantFrom('', ...'dboxXeEfFgG%'),
  })
  .map((spec) => ({
    ...spec,
    fill: spec.align && spec.fill,
    ...(isWhole(spec.type) && { z: '', precision: undefined }),
    ...(/[boxX]/.test(spec.type) && { grouping: spec.grouping && '_' }),
    ...(!spec.type && { precision: spec.precision ?? 6 }),
  }))

const textOf = ({ fill, align, sign, z, alternate, zero, width, grouping, precision, type }) =>
  fill + align + sign + z + alternate + zero + (width || '') + grouping + dotted(precision) + type

test('a spec is exact, whether it is constant, has its sizes from values, or is a value', () => {
  const byValue = compile('{:{}}')
  const property = fc.property(withValues(specs), ([spec, values]) => {
    const { width, precision } = spec
    const constant = compile(`{:${textOf(spec)}}`)
    const sized = compile(`{0:${textOf({ ...spec, width: width && '{1}', precision: precision && '{2}' })}}`)
    for (const value of values) {
      const results = [constant(value), sized(value, width, precision), byValue(value, textOf(spec))]
      expect(results).toEqual(Array(3).fill(python(value, spec)))
    }
  })
  fc.assert(property, seeded(350))
})

const conversions = (types) =>
  fc.record({
    flags: fc.subarray([..."-+ 0#'"]).map((flags) => flags.join('')),
    width: size(30),
    precision: size(22),
    type: fc.constantFrom(...types),
  })

test('a conversion is exact, with and without stars', () => {
  const property = fc.property(withValues(conversions('dboxXeEfFgG')), ([spec, values]) => {
    const { flags, width, precision, type } = spec
    const constant = compile(`%${flags}${width || ''}${dotted(precision)}${type}`, { syntax: printf })
    const starred = compile(`%${flags}*.*${type}`, { syntax: printf })
    for (const value of values.filter((value) => !(/[oxX]/.test(type) && value < 0))) {
      expect([constant(value), starred(width ?? 0, precision ?? -1, value)]).toEqual(Array(2).fill(c(value, spec)))
    }
  })
  fc.assert(property, seeded(300))
})

test("Go's printf gives the same for a constant format as for one from a value", () => {
  const byValue = compile('{{printf .format .x}}', { syntax: goTemplate })
  const anything = fc.array(fc.oneof(reals, fc.string({ unit: 'grapheme' }), fc.boolean()), { minLength: 15 })
  const property = fc.property(conversions('dboxXeEfFgGvsq'), anything, ({ flags, width, precision, type }, values) => {
    const format = `%${flags.replace("'", '')}${width || ''}${dotted(precision)}${type}`
    const constant = compile(`{{printf "${format}" .}}`, { syntax: goTemplate })
    for (const x of values) expect(constant(x)).toBe(byValue({ format, x }))
  })
  fc.assert(property, seeded(250))
})

test.each(['<8', '>8', '^9', '8', '70', '*>8', '.3s', '>8.3s'])('text under %s', (spec) => {
  const [constant, byValue] = [compile(`{:${spec}}`), compile('{:{}}')]
  const texts = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }), fc.boolean())
  fc.assert(
    fc.property(texts, (value) => constant(value) === byValue(value, spec)),
    seeded(200),
  )
})
