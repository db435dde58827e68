import { compile as compileNow } from 'prefmt'
import { goTemplate, printf } from 'prefmt/syntaxes'
import { describe, expect, test } from 'vitest'
import { cases } from '../support/cases.ts'
import { mode } from '../support/modes.ts'

class Money {
  cents = 150
}
const types = [[Money, ({ cents }) => `eur ${cents}`]]
const money = new Money()

// A copy of either would lack the private field.
class Price {
  money = money
  #cents = 150;
  [Symbol.for('prefmt.format')]() {
    return this.#cents
  }
}
class Label {
  money = money
  #text = '150'
  toString() {
    return this.#text
  }
}

cases(
  'the types option applies wherever a value becomes text',
  [
    ['{0} {0|upper} {0!s:>8} {0|truncate(4)} {0!s}', 'eur 150 EUR 150  eur 150 eur… eur 150', money],
    ['{0|join} {0:L} {0} {0!r}', 'eur 150 eur 150 [eur 150] [eur 150]', [money]],
    ['{0|quote} {0|url} {0|snake} {1|replace("a", 2)}', '"eur 150" eur%20150 eur_150 2', money, 'a'],
    ['{|upper}', '[150, 150]', [new Price(), new Label()]],
    ['{a|replace("a", b)} {o}', 'eur 150 {m: eur 150}', { a: 'a', b: money, o: { m: money } }],
  ],
  { types },
)
cases('and before an escape', [['{}', "'eur 150'", money]], { types, escape: 'shell' })
cases('and in printf', [['%1$s %1$q %1$v', 'eur 150 "eur 150" eur 150', money]], { types, syntax: printf })
cases('and in Go', [['{{.}} {{print .}} {{printf "%s" .}}', 'eur 150 eur 150 eur 150', money]], {
  types,
  syntax: goTemplate,
})

// The plugin has no cache.
describe.skipIf(mode === 'precompiled')('one template under several options', () => {
  const each = (template, value, ...all) =>
    // prefmt-ignore
    all.map((options) => compileNow(template, { ...options, codegen: mode === 'generated' })(value))

  test('Intl.Locale objects', () => {
    const locales = ['de', 'en'].map((tag) => ({ locale: new Intl.Locale(tag) }))
    expect(each('{0:n} {0|currency("EUR")}', 1234, ...locales)).toEqual(['1.234 1.234,00\xa0€', '1,234 €1,234.00'])
  })

  test('with and without types', () => {
    expect(each('{}', money, {}, { types })).toEqual(['Money{cents: 150}', 'eur 150'])
  })

  test('a filter named toJSON, and filters of other names', () => {
    expect(each('{|toJSON}', 1, { filters: { toJSON: (n) => n.toFixed(1) } })).toEqual(['1.0'])
    expect(each('{|upper}', 'a', { filters: {} }, { filters: { upper: () => 'mine' } })).toEqual(['A', 'mine'])
  })

  test('two syntaxes of one name', () => {
    const both = [printf, goTemplate].map((syntax) => ({ syntax: { ...syntax, name: 'same' } }))
    expect(each('%d{{.}}', 1, ...both)).toEqual(['1{{.}}', '%d1'])
  })

  test('partials and delimiters', () => {
    expect(each('{#include a}', {}, { partials: { a: '1' } }, { partials: { a: '2' } })).toEqual(['1', '2'])
    expect(each('[0](0)', 1, { delimiters: ['[', ']'] }, { delimiters: ['(', ')'] })).toEqual(['1(0)', '[0]1'])
  })

  test("a caller's own bigint or cycle", () => {
    const context = { id: 1n }
    context.self = context
    expect(each('{}', 1, { context, requestId: 1n })).toEqual(['1'])
  })
})

cases(
  'types, in a value that holds itself',
  [['{|upper}', '[SOON, [CIRCULAR]]', ((list) => list.push(list) && list)([new Date(0)])]],
  { types: [[Date, () => 'soon']] },
)

describe('a name that is no option', () => {
  // prefmt-ignore
  const render = (options) => compileNow('{}', { ...options, codegen: mode === 'generated' })('a')

  const words = 'indent extra retry event entity scope mission depth title files cache colon sentry with type filter'
  test.each(words.split(' '))('%s is ignored', (name) => {
    for (const value of [2, 'x', true, null, () => 1]) expect(render({ [name]: value })).toBe('a')
  })

  test.each([{ local: true }, { delimiter: ',' }, { colors: true }, { escaped: false }, { widths: [1] }])(
    '%j is ignored',
    (options) => expect(render(options)).toBe('a'),
  )

  test.each([
    ['escpae', 'html', 'escape'],
    ['escpe', 'html', 'escape'],
    ['escappe', 'html', 'escape'],
    ['escope', 'html', 'escape'],
    ['secape', 'html', 'escape'],
    ['escaep', 'html', 'escape'],
    ['escap', 'html', 'escape'],
    ['ESCAPE', 'html', 'escape'],
    ['escaped', 'html', 'escape'],
    ['time_zone', 'UTC', 'timeZone'],
    ['local', 'de', 'locale'],
    ['colour', 0, 'color'],
    ['delimiter', ['[', ']'], 'delimiters'],
    ['filter', {}, 'filters'],
  ])('%s: %j is a slip', (name, value, meant) => {
    expect(() => render({ [name]: value })).toThrow(`There is no option "${name}". Did you mean "${meant}"?`)
  })
})
