import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { generate, parse } from 'prefmt/compiler'
import { expect, test } from 'vitest'
import { builtInFilters } from '../../packages/compiler/src/filters/index.ts'
import { node, projectWith, repository } from '../support/folder.ts'

// Programs and precompiled code rely on these. Add to the list; never take from it.
const released = JSON.parse(readFileSync(join(import.meta.dirname, 'exports.json')))

test.each(Object.entries(released))('%s exports exactly what is listed', async (entry, names) => {
  // A filter's record lists its helper.
  const isNewFilter = (name) => entry === 'prefmt/helpers' && builtInFilters().has(name) && !names.includes(name)
  const exported = Object.keys(await import(entry)).filter((name) => !isNewFilter(name))
  expect(exported.sort()).toEqual(names)
})

test('the main entry needs nothing from Node, nor Intl.Segmenter', () => {
  const contents = "import { f } from 'prefmt'\nglobalThis.result = f`{${'👩‍👩‍👧é'}:>5|red}`"
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: repository },
    bundle: true,
    platform: 'neutral',
    format: 'iife',
    write: false,
  })
  expect(runInNewContext(`delete Intl.Segmenter; ${outputFiles[0].text}; result`)).toBe('  👩‍👩‍👧é')
})

test('generate gives a module that runs, and parse the AST', () => {
  const cwd = projectWith({
    'cell.js': generate('<user:>10>'),
    'main.js': "import cell from './cell.js'\nconsole.log(cell({ user: 'ada' }))",
  })
  expect(node(['main.js'], { cwd }).stdout).toBe('       ada\n')
  expect(parse('Hi {name}').body).toMatchObject([
    { type: 'Text', text: 'Hi ' },
    { type: 'Field', name: 'name', start: 3, end: 9 },
  ])
})

test('code is generated for a kept or hot template, is tried once where it is forbidden, and never with codegen: false', () => {
  const script = `
    import { compile, format } from 'prefmt'
    let made = 0
    globalThis.Function = new Proxy(Function, { construct: (target, args) => (made++, new target(...args)) })
    const steps = [() => compile('a{}', { codegen: false }), () => format('b{}', 1), () => compile('c{}'), () => compile('c{}'), () => { for (let i = 0; i < 999; i++) format('d{}', i) }]
    console.log(steps.map((step) => (step(), made)).join())`
  const counts = (...flags) => node([...flags, '--input-type=module', '-e', script]).stdout
  expect([counts(), counts('--disallow-code-generation-from-strings')]).toEqual(['0,0,1,1,2\n', '0,0,1,1,1\n'])
})

test('caches are bounded: a small heap outlasts many templates', () => {
  const script =
    "import { format } from 'prefmt'\nfor (let i = 0; i < 200_000; i++) format((i >> 1) + ' {a:>4} {b}', { a: 1, b: 2 })"
  expect(node(['--max-old-space-size=64', '--input-type=module', '-e', script]).status).toBe(0)
})

const APPLICATION_ENTRIES = [
  '',
  '/syntaxes',
  '/node',
  '/errors',
  '/html',
  '/sql',
  '/sql/node',
  '/helpers',
  '/compiler',
].map((path) => `prefmt${path}`)

test('require shares the copy that import gives, or else has a CommonJS one with the same exports', () => {
  const script = `(async () => {
    const entries = ${JSON.stringify(APPLICATION_ENTRIES)}
    console.log(JSON.stringify([require('prefmt').FormatError === (await import('prefmt')).FormatError, require('prefmt').format('{:>3|red}', 1), entries.map((entry) => Object.keys(require(entry)).sort())]))
  })()`
  const results = [[], ['--no-experimental-require-module']].map((flags) =>
    JSON.parse(node([...flags, '-e', script]).stdout),
  )
  const names = APPLICATION_ENTRIES.map((entry) => released[entry])
  expect(results).toEqual([
    [true, '  1', names],
    [false, '  1', names],
  ])
})

test.each(['edge-light', 'workerd'])('under the condition %s, there is no code generation to ship', (condition) => {
  const contents =
    "import { compile } from 'prefmt'\nimport { sql } from 'prefmt/sql'\nglobalThis.result = compile('{:>3}')(1) + sql`${1}`.text"
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: repository },
    bundle: true,
    conditions: [condition],
    write: false,
  }).outputFiles
  expect([/new Function/.test(text), runInNewContext(`${text}; result`)]).toEqual([false, '  1$1'])
})

test('text between fields counts toward the limit on parts, and so does the work of dedent', () => {
  expect(() => parse('{a} '.repeat(334_000))).toThrow('500000 fields')
  expect(() => generate('{a} '.repeat(126_000), { dedent: true })).toThrow('250000 texts')
})
