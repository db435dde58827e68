// A call of a template shares nothing with the calls before it, or with those that start while it runs.
import { describe, expect, test } from 'vitest'
import { thrownBy } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const OUTER = { n: 7, id: 42, ms: 1.25, tags: ['a', 'b'], at: new Date('2024-01-02T03:04:05Z') }
const INNER = { n: 9, id: 654_321, ms: 80.5, tags: ['z'], at: new Date('2031-11-12T13:14:15Z'), x: 'in' }

/** Each has `x` in the middle, and marks with `@` where its text goes. */
const TEMPLATES = [
  ['{n} {x|pass} {id}', '7 @ 42', '9 in 654321'],
  ['{n:02}:{x|pass:>1}:{id:06} {ms:.2f}', '07:@:000042 1.25', '09:in:654321 80.50'],
  ['{at:%T} {x|pass} {at:%F}', '03:04:05 @ 2024-01-02', '13:14:15 in 2031-11-12'],
  ['{#each tags as tag}{tag}{x|pass}{tag};{/each}', 'a@a;b@b;', 'zinz;'],
  ['{#if n > 8}big {x|pass}{:else}small {x|pass}{/if} {n}', 'small @ 7', 'big in 9'],
  ['{#define row}{n}{x|pass}{id}{/define}[{#include row}]{n}', '[7@42]7', '[9in654321]9'],
]

const LATER = Symbol('later')
const OPTIONS = { timeZone: 'UTC', filters: { pass: (value) => value?.[LATER]?.() ?? value } }

/** The ways in which a call runs a user's code. Each gives values whose `x` is the result of an action. */
const WAYS = {
  filter: (action) => ({ ...OUTER, x: { [LATER]: action } }),
  getter: (action) => Object.defineProperty({ ...OUTER }, 'x', { get: action }),
  method: (action) => ({ ...OUTER, x: action }),
  toString: (action) => ({ ...OUTER, x: { toString: action } }),
  formatter: (action) => ({ ...OUTER, x: { [Symbol.for('prefmt.format')]: action } }),
}

const fail = () => {
  throw new Error('broken')
}

describe.each(Object.entries(WAYS))('from a %s', (_, valuesWith) => {
  test.each(TEMPLATES)('%s calls itself', (template, outer, inner) => {
    const render = compile(template, OPTIONS)
    // The second time, the tables of digits are filled.
    for (let i = 0; i < 2; i++) expect(render(valuesWith(() => render(INNER)))).toBe(outer.replaceAll('@', inner))
  })

  test.each(TEMPLATES)('%s goes on after a call of itself has failed', (template, outer) => {
    const render = compile(template, OPTIONS)
    const values = valuesWith(() => thrownBy(() => render(valuesWith(fail))).code)
    expect(render(values)).toBe(outer.replaceAll('@', 'callback'))
  })

  test.each(TEMPLATES)('%s fails after a call of itself, and then starts afresh', (template, _outer, inner) => {
    const render = compile(template, OPTIONS)
    const { code, field } = thrownBy(() => render(valuesWith(() => render(INNER) + fail())))
    expect({ code, field }).toEqual({ code: 'callback', field: 'x' })
    expect(render(INNER)).toBe(inner)
  })
})

test('a value is read while a date is half written', () => {
  const render = compile('{a|date("%H%M")}{b|date("%H%M")}', OPTIONS)
  const values = {
    a: OUTER.at,
    get b() {
      expect(render({ a: INNER.at, b: OUTER.at })).toBe('13140304')
      return INNER.at
    },
  }
  expect(render(values)).toBe('03041314')
})

test('positional values belong to their call', () => {
  const render = compile('{} {} {}')
  expect(render(1, { toString: () => render(4, 5, 6) }, 3)).toBe('1 4 5 6 3')
  expect(thrownBy(() => render(1, 2)).code).toBe('missing')
})
