import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

// Each field is written until the output has a tenth of the limit, on a tenth of 512 MB.
const SCRIPT = `
  import { compile } from 'prefmt'
  import { goTemplate } from 'prefmt/syntaxes'
  const values = {
    text: 'a b '.repeat(50),
    signs: '<\\'"\\x01 '.repeat(40),
    lines: 'a\\n'.repeat(100),
    styled: 'a\\x1b[1m '.repeat(30),
    list: Array(100).fill('a'),
    big: 10n ** 200n,
    at: new Date(0),
    pattern: '%u '.repeat(100),
    layout: '1 '.repeat(100),
    percents: 'a%%'.repeat(100),
  }
  for (const field of JSON.parse(process.argv[1])) {
    console.log(field)
    const render = field.startsWith('{{')
      ? compile('{{range .rows}}' + field + '{{end}}', { syntax: goTemplate })
      : compile('{#each rows as row}' + field + '{/each}')
    const once = render({ ...values, rows: [0] }).length
    render({ ...values, rows: Array(Math.ceil(5e6 / once)).fill(0) })
  }
  console.log('all')`

const FIELDS = [
  ...['replace("a", "b")', 'reverse', 'snake', 'title', 'wrap(1)', 'split("")|join("")'].map((it) => `{text|${it}}`),
  ...['html', 'url', 'js', 'shell', 'csv'].map((filter) => `{signs|${filter}}`),
  ...['replace("a", "b")', 'title', 'slice(1)'].map((filter) => `{styled|${filter}}`),
  '{lines|indent(1)}',
  '{list}',
  '{list|join("")}',
  '{big:,d}',
  '{big:.200_f}',
  '{at|date(pattern)}',
  `{at:${'%u '.repeat(100)}}`,
  '{{$.at.Format $.layout}}',
  '{{printf $.percents}}',
  '{{html $.signs}}',
  '{{urlquery $.text}}',
  `{{print${' "a"'.repeat(100)}}}`,
]

function expectToFinish(script, templates) {
  const flags = ['--max-old-space-size=52', '--input-type=module']
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, '-e', script, JSON.stringify(templates)], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  })
  expect(stdout.trimEnd().split('\n').at(-1), stderr).toBe('all')
}

test('an output within the limit does not fill the heap, however small the pieces that a field joins', () => {
  expectToFinish(SCRIPT, FIELDS)
})

const LONG_VALUE = `
  import { compile } from 'prefmt'
  for (const [template, unit] of JSON.parse(process.argv[1])) {
    console.log(template)
    compile(template)(unit.repeat(2e6 / unit.length))
  }
  console.log('all')`

test('nor does one long value', () => {
  expectToFinish(LONG_VALUE, [
    ['{|html}', '<'],
    ['{|js}', '\n'],
    ['{|shell}', "'"],
    ['{|reverse}', 'a'],
    ['{|replace("a", "b")}', 'a'],
    ['{|length}', '東'],
  ])
})

const LONG_NUMBER = `
  import { compile } from 'prefmt'
  for (const [template, start] of JSON.parse(process.argv[1])) {
    console.log(template)
    compile(template)(start + '1'.repeat(4.5e6))
  }
  console.log('all')`

test('nor does a long number, with its digits in groups', () => {
  expectToFinish(LONG_NUMBER, [
    ['{:,}', ''],
    ['{:._}', '0.'],
  ])
})

const KEPT_VALUES = `
  import { compile } from 'prefmt'
  const templates = ['{x} {n:02}', '{x:>9} {x.at:%T}', '{#each list as item}{item}{/each}', '{x} {absent}',
    '{#define row}{x}{/define}{#include row}', '{0} {0:>9}']
  const renders = [true, false].flatMap((codegen) => templates.map((template) => compile(template, { codegen })))
  const held = renders.map((render) => {
    const x = { at: new Date(0) }
    try {
      render({ x, n: 1, list: [x] })
    } catch (error) {
      if (error.field !== 'absent') throw error
    }
    return new WeakRef(x)
  })
  await new Promise(setImmediate)
  gc()
  console.log(held.filter((value) => value.deref()).length + ' of ' + renders.length)`

test('a template keeps no value after a call, even one that fails', () => {
  const flags = ['--expose-gc', '--input-type=module']
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, '-e', KEPT_VALUES], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  })
  expect(stdout, stderr).toBe('0 of 12\n')
})

/** The megabytes that stay in use after some calls. */
function keptBy(calls) {
  const script = `
    import { compile } from 'prefmt'
    const heap = () => (/x/.test('x'), gc(), process.memoryUsage().heapUsed)
    const before = heap()
    ${calls}
    process.stdout.write(String((heap() - before) / 1e6))`
  const flags = ['--expose-gc', '--input-type=module']
  const options = { cwd: import.meta.dirname, encoding: 'utf8' }
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, '-e', script], options)
  expect(stderr).toBe('')
  return Number(stdout)
}

test('a table does not keep the text that a word was cut from', () => {
  const calls =
    "for (const letter of 'abcdefghij') compile('{|upper}')(Buffer.alloc(1e6, letter).toString().slice(1, 14))"
  expect(keptBy(calls)).toBeLessThan(5)
})

test.each(['{i|times(1.001):>32.3f} {i|times(1000.001):>32.3f} ', '{i:東>16} {i|bar(60)} '])(
  'the tables of all templates have one bound, as with %s',
  (fields) => {
    const template = JSON.stringify(`{#each l as i}${fields.repeat(16)}{/each}`)
    const calls = `for (let n = 0; n < 16; n++) compile(n + ${template})({ l: [...Array(1000).keys()] })`
    expect(keptBy(calls)).toBeLessThan(25)
  },
)
