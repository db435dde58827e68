// The types read a template with a grammar of their own. These tests hold it to what the compiler does.

import fc from 'fast-check'
import { format } from 'prefmt'
import { expect, test } from 'vitest'
import { builtInFilters } from '../../packages/compiler/src/filters/index.ts'
import { seeded } from '../support/cases.ts'
import { checkLines } from '../support/type-check.ts'

/** Each call is the source of a template's arguments. Gives what the checker and a run make of it. */
function judge(calls, constants = '') {
  const sources = calls.map(([template, args]) => `format(${JSON.stringify(template)}, ${args})`)
  const { errors } = checkLines([`import { format } from 'prefmt'; ${constants}`, ...sources])
  return sources.map((source, i) => {
    let thrown: string | undefined
    try {
      new Function('format', `${constants}; ${source}`)(format)
    } catch (error) {
      thrown = error.message
    }
    return { source, refused: errors.get(i + 1), thrown }
  })
}

test('the types know each filter, and refuse only a value that it cannot take', () => {
  const values = [
    '1',
    '1n',
    "'1'",
    'true',
    'null',
    'new Date()',
    '[1]',
    'new Set([1])',
    '{ a: 1 }',
    'Promise.resolve()',
  ]
  const filters = [...builtInFilters()].map(([name, { args, takes }]) => {
    const required = args.filter(({ optional }) => !optional).map(() => 'arg')
    return { takes, template: `{v|${name}(${required})}` }
  })
  const unknown = judge(filters.map(({ template }) => [template, '{ v: JSON.parse("1") }']))
  expect(unknown.filter(({ refused }) => refused)).toEqual([])

  const choosy = filters.filter(({ takes }) => takes !== 'text')
  const results = judge(
    choosy.flatMap(({ template }) =>
      values.map((value) => [template, `{ v: ${value}, arg: ${/currency/.test(template) ? "'EUR'" : 1} }`]),
    ),
  )
  expect(results.filter(({ refused, thrown }) => refused && !thrown)).toEqual([])
  const missed = results.filter(
    ({ refused, thrown }) => !refused && /expected a (number|collection|valid date)/.test(thrown),
  )
  // Whether a text or null will do is left to the call.
  expect(missed.filter(({ source }) => !/v: ('1'|null)/.test(source))).toEqual([])
})

const DATA = `const item = { n: 1, s: 'a', at: new Date(0), tags: [{ n: 2, s: 'b', at: new Date(0), tags: [1] }] }
const data = { ...item, rows: [item], byName: new Map([['a', item]]), user: item, 'é-1': 1 }`.replace('\n', '; ')

/** Makes a template from a list of choices. With `slips`, one in so many parts outside a condition is wrong. */
function templateFrom(choices, slips) {
  const pick = (...options) => options[choices.pop() % options.length] ?? options[0]
  const slipOr = (isSure, right, ...wrong) => (isSure && slips && choices.pop() % slips === 0 ? pick(...wrong) : right)
  const gap = () => pick(' ', ' ', '  ', '\t', '\n', '\r\n  ')
  const pad = () => pick('', '', gap())
  const bar = () => `${pick('', '', ' ', '  ')}|${pad()}`
  const quoted = () => pick('"x"', "'x'", '"a|b"', `'"|c'`, `"it's|d"`, '":"', '" as "', '""')
  const steps = {
    n: () =>
      pick(
        '',
        ':d',
        ':>8.2f',
        ':*^9,d',
        ':|>6',
        `${bar()}bytes`,
        `${bar()}plus(${pad()}1${pad()}):.1f`,
        '!r',
        ':.1f | red',
      ),
    s: () =>
      pick('', ':<5', `${bar()}upper${bar()}bold`, `${bar()}replace("a",${pad()}${quoted()})`, ':>4|dim', '!s:>3'),
    at: () => pick('', ':%Y-%m-%d', ':%H:%M | h', ':%d|%m', `${bar()}iso`, `${bar()}date("%F|x")`),
    tags: () => pick('', `${bar()}length:d`, `${bar()}join(${quoted()})`, '[0]', '.length'),
  }
  function field(owners, isSure) {
    const [owner, name] = [pick(...owners), pick('n', 's', 'at', 'tags')]
    const right = pick(name + steps[name](), name + steps[name](), `none${bar()}default(${quoted()})`)
    return `{${owner}${slipOr(isSure, right, `${name}x`, `at${bar()}bytes`, 'at:.2f', `s${bar()}uper`, 'n:%Y', `n${bar()}join`)}}`
  }
  function part(owners, depth, isSure) {
    const inner = (names, sure) => body(names, depth + 1, sure)
    const kind = depth > 2 ? 'field' : pick('field', 'field', 'field', 'text', 'each', 'each', 'if', 'span')
    if (kind === 'field') return field(owners, isSure)
    if (kind === 'text') return pick('{{', '}}', '{{x|y}}', 'a|b "', '{# a|b}', '{#\nnote}', '<b>', '{é-1}', '{.n}')
    if (kind === 'span')
      return `{#${slipOr(isSure, pick('bold', ':>9', `red${bar()}dim`), 'blod')}}${inner(owners, isSure)}{/${pad()}}`
    if (kind === 'if') {
      const test = pick(
        'none',
        '!n',
        `none${pad()}||${pad()}no`,
        `(s${pad()}==${pad()}${quoted()})`,
        `tags${pad()}|${pad()}length>5`,
      )
      return `{#if${gap()}${test}${pad()}}{none.x:d}${inner(owners, false)}{:else${pick('', `${gap()}if${gap()}n`)}}${inner(owners, false)}{/if${pad()}}`
    }
    const variable = pick('x', 'y', 'user')
    const subject = slipOr(isSure, pick('rows', 'byName', 'tags', `rows${pad()}|${pad()}sort("n")`), 'rosw', 'n')
    const more = pick('', `${pad()},${pad()}i`) + pick('', `${gap()}sep${pad()}${quoted()}`)
    return `{#each${gap()}${subject}${gap()}as${gap()}${variable}${more}${pad()}}${inner([...owners, `${variable}.`], isSure)}{/each${pad()}}`
  }
  const body = (owners, depth, isSure) =>
    Array.from({ length: pick(1, 2, 3) }, () => part(owners, depth, isSure)).join(' ')
  return `{s}${body(['', 'user.'], 0, true)}`
}

test('a generated template is a type error if, and only if, it fails', () => {
  const lists = fc.sample(fc.array(fc.noBias(fc.nat(9999)), { minLength: 600, maxLength: 600 }), seeded(400))
  const results = judge(
    lists.map((choices, i) => [templateFrom(choices, i % 2 ? 4 : 0), 'data']),
    DATA,
  )
  expect(results.filter(({ refused, thrown }) => !refused !== !thrown)).toEqual([])
  expect(results.filter(({ thrown }, i) => thrown && i % 2 === 0)).toEqual([])
  expect(results.filter(({ thrown }) => thrown).length).toBeGreaterThan(60)
})
