// A program must do the same with and without the plugin.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bundlers } from '../support/bundlers.ts'
import { seeded } from '../support/cases.ts'
import { node, projectWith, write } from '../support/folder.ts'
import { precompile, run } from '../support/precompile.ts'

describe('generated programs', () => {
  const IMPORTS = [
    ["const { f, fmt, format } = require('prefmt')", (name) => name],
    ["const p = require('prefmt')", (name) => `p.${name}`],
    ["var p = require('prefmt'), q = p", (name) => `q['${name}']`],
    ["const { f: f2, fmt: fmt2, format: format2 } = require('prefmt')", (name) => `${name}2`],
    [
      "const { f, fmt, format } = require('prefmt').createFormatter({ filters: { mark: (x) => log(x) } })",
      (name) => name,
    ],
    ["const set = require('prefmt').createFormatter({ escape: 'html', locale: log('de') })", (name) => `(set.${name})`],
  ]
  const { expression } = fc.letrec((tie) => {
    const inner = tie('expression')
    const text = fc.constantFrom('', 'a', '\\n', '\\u{1f600}', '\\`', '\\\n', '\\x7b\\x7b', '$ ', '</script>')
    const two = (join) =>
      fc.tuple(inner, inner, text).map(
        ([a, b, words]) =>
          (name) =>
            join(name, a(name), b(name), words),
      )
    return {
      expression: fc.oneof(
        { maxDepth: 3 },
        fc
          .constantFrom(
            'n++',
            'log(n)',
            "'<&>'",
            'await log(n)',
            'yield n',
            'out',
            'values',
            'pf$text',
            'log(1), log(2)',
          )
          .map((code) => () => code),
        two((name, a, b, words) => `${name('f')}\`${words}\${${a}}{\${${b}}:>4}\``),
        two((name, a, b, words) => `${name('fmt')}\`{x}${words}\${${a}}\`({ x: (${b}) })`),
        two((name, a, b, words) => `${name('format')}(\`{1}${words}{0}\`, (${a}), ...[(${b})],)`),
        two((name, a, b) => `((later) => (n++, later()))(${name('fmt')}\`\${${a}}\${${b}}\`)`),
        two((name, a, b) => `${name('format')}(log('{}') + '{}', (${a}), (${b}))`),
        two((_, a, b) => `((f, format) => f\`{x}\` + format('{}'))(String.raw, String) + (${a}) + (${b})`),
        two((name, a) => `typeof(${name('f')})\`\${${a}}\`in{}`),
      ),
    }
  })

  async function outcomeOf(code) {
    const events = []
    for await (const value of run(code, events)) events.push(value)
    return events
  }

  test.each(Object.entries(bundlers))('do the same after %s has minified them', async (_, build) => {
    const ENDINGS = ['', ".split(' ').forEach((word) => log(word))", '.length', '?.replace(/^/, () => log(7))']
    const samples = fc.sample(fc.tuple(expression, fc.constantFrom(...ENDINGS)), seeded(60))
    const statements = [
      ...samples.map(([part, ending]) => `String((${part((name) => name)}))${ending};`),
      "compile('{a:n}', { locale: 'de' })({ a: 1234 }).split('.').forEach(log);",
      "compile('{a|mark}', { filters: { mark: log } })({ a: 1 });",
      "compile('{a|mark}', { filters: { mark: log } }).call(null, { a: 2 });",
      'fmt`{${3}|${log}}`();',
      '(fmt`${log(4)}`)?.();',
      "compile('{}', { locale: log('fr') });",
      "log(compile('{}', options)('<'));",
    ]
    const root = projectWith({
      'options.js': 'export const options = {}',
      'arm.js': "import { options } from './options.js'\noptions.escape = 'html'",
      'main.js': `
        import { compile, f, fmt, format } from 'prefmt'
        import './arm.js'
        import { options } from './options.js'
        const log = (value) => (console.log(value), value)
        let n = 0, out = 'out', values = 'values', pf$text = 'mine'
        async function* main() { ${statements.join('\n')} log(format('{n:>3} REWRITTEN', { n })) }
        (async () => { for await (const value of main()) log(value) })()`,
    })
    const expected = node(['main.js'], { cwd: root })
    expect(expected).toMatchObject({ status: 0, stdout: expect.stringContaining('&lt;') })
    await build(root, 'main.js', { modules: ['options.js'] }, { minify: true })
    expect(node(['out/main.mjs'], { cwd: root })).toEqual(expected)
    const code = readFileSync(join(root, 'out/main.mjs'), 'utf8')
    expect([code.includes(' REWRITTEN'), code.includes('{n:>3}')]).toEqual([true, false])
  })

  test('give the same results and effects, in the same order', async () => {
    const programs = fc.tuple(fc.constantFrom(...IMPORTS), fc.array(expression, { minLength: 1, maxLength: 3 }))
    const property = fc.asyncProperty(programs, async ([[header, name], parts]) => {
      const source = `'use strict'
        const log = (value) => (given.push(value), value)
        ${header}
        let n = 0, out = 'out', values = 'values', pf$text = 'mine'
        return (async function* () {
          ${parts.map((part) => `log((${part(name)}))\nn++;\n${name('f')}\`alone\`\nn++`).join('\n')}
        })()`
      const { code } = precompile(source)
      expect(code).not.toContain('`alone`')
      expect(await outcomeOf(code)).toEqual(await outcomeOf(source))
    })
    await fc.assert(property, seeded(300))
  })
})

describe('names', () => {
  test.each([
    'function g(format) { return format("{}", 1) } return g(String)',
    'function g({ a: [format = String] }) { return format("{}", 1) } return g({ a: [] })',
    '{ const format = String; return format("{}", 1) }',
    'return (() => { return format("{}", 1); function format(x) { return x } })()',
    'return (() => { { var format = String } return format("{}", 1) })()',
    'return (() => { { function format(x) { return x } } return format("{}", 1) })()',
    'try { throw String } catch (format) { return format("{}", 1) }',
    'for (const format of [String]) return format("{}", 1)',
    'return (function format(x, inner) { return inner ? x : format("{}", 1) })()',
    'switch (format("{}", 1)) { case "1": let format = String; return format("{}") }',
    'return ((a = format("{}", 1)) => { var format = String; return a + format("{}") })()',
    'let g = format; g = String; return g("{}", 1)',
    'return { format: String }.format("{}") + JSON.stringify({ format }) + format("{}", 1)',
    'format("{}", 1); return eval("format")("{}", 2)',
    'const options = { missing: "keep" }; options.missing = "empty"; return compile("{a}", options)({})',
    'const options = { missing: "keep" }; Object.assign(options, { missing: "empty" }); return compile("{a}", options)({})',
    'const pair = ["<", ">"]; pair.splice(0, 2, "[", "]"); return compile("<a>[a]", { delimiters: pair })({ a: 1 })',
    'const all = { inner: { missing: "keep" } }; all.inner.missing = "empty"; return compile("{a}", all.inner)({})',
    'const inner = {}; const all = { filters: inner }; all.filters.upper = () => 1; return compile("{a|upper}", { filters: inner })({ a: "x" })',
    'const options = {}; const arm = (o) => { o.escape = "html" }; arm(options); return compile("{}", options)("<")',
    'const options = { arm() { this.escape = "html" } }; options.arm(); return compile("{}", options)("<")',
    'const options = {}; const alias = options; alias.escape = "html"; return compile("{}", options)("<")',
    'const options = {}; const all = [options]; all[0].escape = "html"; return compile("{}", options)("<")',
    'const options = {}; const get = () => options; get().escape = "html"; return compile("{}", options)("<")',
    'const options = { filters: {} }; const copy = { ...options }; copy.filters.upper = () => 1; return compile("{|upper}", options)("a")',
    'const options = Object.freeze({ filters: {} }); Object.assign(options.filters, { upper: () => 1 }); return compile("{|upper}", options)("a")',
    'let n = 0; compile("x", { locale: (n++, "de") }); return n',
    'const make = (mark) => { const { format } = createFormatter({ filters: { mark } }); return () => format("{|mark}", 1) }; return [make(() => "a"), make(() => "b")].map((g) => g())',
    'const set = createFormatter({ escape: "html" }); return [set.format("{}", "<"), ["{}"].map((text) => set.format(text, "<"))]',
    'const base = createFormatter({ filters: { a: () => "A" } }); return base.compile("{0|a}{0|b}", { filters: { b: () => "B" } })(0)',
  ])('%s', (body) => {
    const source = `const { format, compile, createFormatter } = require('prefmt');\n${body}`
    expect(run(precompile(source).code)).toEqual(run(source))
  })

  test.each([
    ['a.js', "import { fmt as cell } from 'prefmt'\nexport default cell`{a}`"],
    [
      'a.js',
      "import * as p from 'prefmt'\nconst { fmt } = p\nexport default [p.fmt`{a}`, fmt`{a}`, p?.compile?.('{a}')]",
    ],
    ['a.js', "const { format } = await import('prefmt')\nexport default format('{a}', {})"],
    [
      'a.js',
      "import { compile } from 'prefmt'\nconst A = '{a}', options = { escape: 'html' }\nexport default compile(`<${A}>` + '!', { ...options })",
    ],
    ['a.js', "import { fmt } from 'prefmt'\nexport default <b title={fmt`{a}`} />"],
    [
      'a.js',
      "import { compile } from 'prefmt'\nexport const options = Object.freeze({ escape: 'html' })\ncompile('{a}', options)",
    ],
    ['a.cts', "import p = require('prefmt')\nexport = p.compile('{a}')"],
    [
      'a.ts',
      "import { compile, fmt } from 'prefmt'\nenum E { A }\nclass C { constructor(private a: <T>(fmt: T) => T) {} }\nexport default [(fmt as any)!`{a}`, fmt<{ a: 1 }>`{a}`, compile('{a}' as const, { missing: 'keep' } satisfies object)]",
    ],
    ['a.js', "import { sql } from 'prefmt/sql'\nexport default sql.mysql`select ${1}`"],
    [
      'a.js',
      "import { compile } from 'prefmt'\nimport { pathFilters } from 'prefmt/node'\nexport default compile('{a|base}', { filters: { ...pathFilters } })",
    ],
  ])('are followed in %s: %s', (file, source) => {
    expect(precompile(source, { strict: true }, file).code).toContain('function pf$render1(')
  })
})

test('a hashbang and directives stay first', () => {
  expect(precompile("#!/usr/bin/env node\n'use client'\nimport { f } from 'prefmt'\nf`${1}`").code).toMatch(
    /^#!.*\n'use client';import /,
  )
  expect(precompile("#!/usr/bin/env node\nimport { f } from 'prefmt'\nf`${1}`").code).toMatch(/^#!.*\nimport .*helpers/)
})

test('templates work before the import line, and in a cycle before their module has run', async () => {
  const files = {
    'a.js':
      "import './b.js'\nconsole.log(f`{${1}:+}`)\nexport function early() { return fmt`{:^+7.1e}`(2) }\nimport { f, fmt } from 'prefmt' // end",
    'b.js': "import 'prefmt'\nimport { early } from './a.js'\nconsole.log(early())",
  }
  const root = projectWith(files)
  const expected = { stdout: '+2.0e+00\n+1\n', stderr: '', status: 0 }
  expect(node(['a.js'], { cwd: root })).toEqual(expected)
  await bundlers.esbuild(root, 'a.js')
  expect(node(['out/main.mjs'], { cwd: root })).toEqual(expected)
  write(root, { 'a.js': precompile(files['a.js']).code })
  expect(node(['a.js'], { cwd: root })).toEqual(expected)
})

test('listed modules are followed through aliases, index files and each other', () => {
  const root = projectWith({
    'lib/html.ts':
      "import { createFormatter } from 'prefmt'\nexport default createFormatter({ filters: { a: String } })",
    'lib/index.ts': "export * from 'prefmt'\nexport { default as html } from './html.js'",
  })
  const options = { root, strict: true, modules: { '@/lib': 'lib/index.ts', '@/html': 'lib/html.ts' } }
  for (const specifier of ['@/lib', '../lib', '../lib/index.js']) {
    const { code } = precompile(
      `import { html, f } from '${specifier}'\nhtml.fmt\`{x|a}\`; f\`x\``,
      options,
      'src/a.js',
    )
    expect(code).toContain('import { prefmt$default as pf$options2 } from "../lib/html.ts"')
    expect(code).toContain(`import '${specifier}'`)
    expect(code).not.toContain('`')
  }
})
