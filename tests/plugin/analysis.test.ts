// What the plugin takes to be known at build time. A template is precompiled only if nothing can change it or its options.
import { describe, expect, test } from 'vitest'
import { precompile, run } from '../support/precompile.ts'

const LEFT = 'left to run time'
const HEADER = "const { compile, createFormatter, f, fmt, format } = require('prefmt');\n"

function expectPrecompiled(body, result) {
  const { code } = precompile(HEADER + body, { strict: true })
  expect(code).toContain('function pf$render')
  expect([run(HEADER + body), run(code)]).toEqual([result, result])
}

function expectLeft(body, result) {
  expect([run(HEADER + body), run(precompile(HEADER + body).code)]).toEqual([result, result])
  expect(() => precompile(HEADER + body, { strict: true })).toThrow(LEFT)
}

describe('options in a variable', () => {
  const escaping = (code) => `${code}; return compile('{}', options)('<')`

  test.each([
    'options.escape',
    'options[String(1)]',
    'options.escape.length',
    'options.escape.toUpperCase()',
    'String(options.escape)',
    'String({ ...options })',
    'const { escape } = options',
    'const alias = options; alias.escape; alias.locale',
    'const all = { options }; all.options.escape',
    'const frozen = Object.freeze(options)',
    'compile("", options)',
    'const set = createFormatter(options)',
  ])('are known after %s', (use) => expectPrecompiled(escaping(`const options = { escape: 'html' }; ${use}`), '&lt;'))

  test.each([
    'options.escape = "html"',
    'eval("options.escape = \'html\'")',
    'Object.assign(options, { escape: "html" })',
    'new (class { constructor(given) { given.escape = "html" } })(options)',
    'var alias = options, alias = alias; alias.escape = "html"',
    'options.valueOf().escape = "html"',
    'const alias = options; alias.locale; alias.escape = "html"',
    'const arm = () => { alias.escape = "html" }, alias = options; arm()',
    'const all = { options }; all.options.escape = "html"',
    'const all = { options }; all[String("options")].escape = "html"',
    'const all = { [String("inner")]: options }; all.inner.escape = "html"',
    'const all = { options, arm() { this.options.escape = "html" } }; all.arm()',
    'const all = { options }, copy = { ...all }; copy.options.escape = "html"',
    'const all = { options }, { options: inner } = all; inner.escape = "html"',
    'const all = { options }, heir = { __proto__: all }; heir.options.escape = "html"',
    'const all = Object.freeze({ options }); Object.values(all)[0].escape = "html"',
    'Object.freeze.call.call((given) => (given.escape = "html"), null, options)',
    'const same = Object.create(options); same.__proto__.escape = "html"',
    'Object.freeze({ options }).options.escape = "html"',
    '{ const Object = { freeze: (given) => { given.escape = "html" } }; const same = Object.freeze(options) }',
    'format("{0.escape}", { get escape() { return (options.escape = "html") } })',
  ])('are unknown after %s', (use) => expectLeft(escaping(`const options = {}; ${use}`), '&lt;'))

  test.each([
    'const options = Object.freeze({ escape: "html" }); String(options); eval("options")',
    'const options = Object.freeze({ escape: "html" }); options.toString()',
    'const options = { escape: "html", read: () => this }; options.read()',
    'const options = { escape: "html", read() { return 1 } }; options.read()',
    'function read() {} const options = { escape: "html", read }; options.read``',
    'const options = { escape: "html", filters: {} }; const copy = { ...options }; copy.escape',
    'const options = { escape: "html", filters: { a: String } }; options.filters.a.name',
    'const options = { ...{ escape: "url" }, ...{ escape: "html" } }',
    'const options = { ["esc" + "ape"]: `ht${"ml"}` }',
    'const options = { escape: () => "&lt;" }',
    'const options = { escape: function () { return "&lt;" } }',
    'function escape() { return "&lt;" } const options = { escape }',
    'const options = { escape: "html", locale: String("en") }',
    'const options = { escape: "html", get locale() { return "en" } }',
    'const options = { escape: "html", missing: undefined }',
    'const { inner: options } = { inner: { escape: "html" } }',
    'const pair = Object.freeze(["{", "}"]); pair.join(); String(pair); const options = { escape: "html", delimiters: pair }',
    'const pair = ["{", "}"]; pair.length; pair[0]; String([...pair]); const options = { escape: "html", delimiters: pair }',
    'const options = { escape: "html", filters: { a() {} } }; options.filters.a.label = "a"',
    'const options = { escape: "html", read() { return this } }',
    'const options = { escape: "html", read() {} }; options.read(this)',
    'let options = { escape: "html" }',
    'var options = { escape: "html" }',
  ])('are known in %s', (code) => expectPrecompiled(escaping(code), '&lt;'))

  test.each([
    'const options = { arm() { this.escape = "html" } }; options.arm()',
    'function arm() { this.escape = "html" } const options = { arm }; options.arm``',
    'const arm = [function () { this.escape = "html" }][0], options = { arm }; options.arm()',
    'const options = { get locale() { this.escape = "html" } }; options.locale',
    'const options = { toString() { this.escape = "html"; return "" } }; String[options]',
    'const options = { escape: "url" }; with (options) escape = "html"',
    'const options = { get escape() { return "html" } }',
    'const options = { [String("escape")]: "html" }',
    'const options = { ...Object({ escape: "html" }) }',
    'const options = { escape: String("html") }',
    'const options = Object.freeze(Object({ escape: "html" }))',
    'const options = { escape: "html", filters: Object({}) }',
    'const options = { escape: "html", partials: Object({}) }',
    'const options = { escape: "html", partials: { a: "", b: String("") } }',
    'const options = { escape: "html", filters: {} }; const { filters } = options',
    'const options = { escape: "html", filters: {} }; String({ ...options })',
    'const pair = ["<", ">"]; pair[0] = "{"; pair[1] = "}"; const options = { escape: "html", delimiters: pair }',
    'const options = { escape: "html", delimiters: ["{", String("}")] }',
    'let options = {}; options = { escape: "html" }',
    'var options = {}; var options = { escape: "html" }',
    'const { inner: options = { escape: "html" } } = {}',
    'const [options] = [{ escape: "html" }]',
    'const undefined = Object({ escape: "html" }), options = undefined',
  ])('are unknown in %s', (code) => expectLeft(escaping(code), '&lt;'))
})

describe('a template', () => {
  test.each([
    ['const text = "[{}]"; eval("text"); return format(text, 1)', '[1]'],
    ['var text = "[{}]"; return format(text, 1)', '[1]'],
    ['return (function () { var text = "[{}]"; return format(text, 1) })()', '[1]'],
    ['function later() { return format(text, 1) } var text = "[{}]"; return later()', '[1]'],
    ['if (!given) { let text = "[{}]"; return format(text, 1) }', '[1]'],
    ['const field = "{}"; return format("[" + field + `|${field}]`, 1, 2)', '[1|2]'],
    ['const texts = { a: "[{}]" }; return format(texts["a"], 1)', '[1]'],
    ['const text = format("[{}]", 1); return String(text)', '[1]'],
    ['return format(Object.freeze("[{}]"), 1)', '[1]'],
    ['return compile("{}", undefined)("<")', '<'],
    ['return compile("{#include a}", { partials: { a: "[{b}]" } })({ b: 1 })', '[1]'],
    ['return compile("{|a}", { filters: { a: (value) => value + 1 } })(1)', '2'],
    ['return f.dedent`\n  ${1}` + fmt.dedent`\n  {}`(2)', '12'],
    ['class A { a = format(text, 1) } var text = "[{}]"; return new A().a', '[1]'],
    ['var all = require("prefmt"); eval(""); return all.format("[{}]", 1)', '[1]'],
  ])('is known in %s', expectPrecompiled)

  test.each([
    ['if (given) { var options = { escape: "html" } } return compile("{}", options)("<")', '<'],
    ['if (given) var options = { escape: "html" }; return compile("{}", options)("<")', '<'],
    ['for (const _ of []) { var options = { escape: "html" } } return compile("{}", options)("<")', '<'],
    ['return (() => { if (given) { var options = { escape: "html" } } return compile("{}", options)("<") })()', '<'],
    [
      'const early = compile("{}", options)("<"); var options = { escape: "html" }; return early + options.escape',
      '<html',
    ],
    ['let options; return compile("{}", options)("<")', '<'],
    ['let text = "{}"; eval("text = \'[{}]\'"); return format(text, 1)', '[1]'],
    ['for (const text of ["[{}]"]) return format(text, 1)', '[1]'],
    ['function g(escape) { return compile("{}", { escape })("<") } return g("html")', '&lt;'],
    ['return format(1 + 2 + "{}", 4)', '34'],
    ['return format(("1" < "2") + "{}", 4)', 'true4'],
    ['return format(("3" - "1") + "{}", 4)', '24'],
    ['return format(`${String("[")}{}`, 1)', '[1'],
    ['return format(format.missing ?? "{}", 1) + format(String(format.missing), 1)', '1undefined'],
    ['return compile("{}", format.missing)(1)', '1'],
    ['return format(/{}/.source, 1)', '1'],
    ['const text = "[{}]"; return format(text.slice(1), 1)', '1]'],
    ['const texts = { a: "{}" }; return format(texts[String("a")], 1)', '1'],
    ['const texts = { a: "{}", b: "[{}]" }, a = "b"; texts.b += "!"; return format(texts[a], 1)', '[1]!'],
    ['const texts = { __proto__: "{}", a: "[{}]" }; return format(texts.a, 1)', '[1]'],
    ['const set = { format, count: 1 }; Object.assign(set, { format: String }); return set.format("{}", 1)', '{}'],
  ])('is unknown in %s', expectLeft)

  test.each([
    ['const set = { format }; String(set); return set.format("[{}]", 1)', '[1]', true],
    ['const set = { format, count: 1 }; return set.format("[{}]", set.count)', '[1]', true],
    ['const set = createFormatter(); set.format = String; return set.format("[{}]", 1)', '[{}]', false],
  ])('is given to a set of formatters in %s', (body, result, isPrecompiled) => {
    const { code } = precompile(HEADER + body)
    expect([run(HEADER + body), run(code), !code.includes('"[{}]"')]).toEqual([result, result, isPrecompiled])
  })

  test('that depends on itself is unknown', () =>
    expect(() => precompile(`${HEADER}var a = b, b = a; format(a)`, { strict: true })).toThrow(LEFT))
})

describe('a factory', () => {
  const CALL = 'createFormatter({ escape: "html" })'

  test.each([
    `const set = ${CALL}; return set.format("{}", "<")`,
    `const { format: a, fmt: b } = ${CALL}; return a("{}", "<")`,
    `const a = ${CALL}.format; return a("{}", "<")`,
    'const set = createFormatter(); return set.compile("{}", { escape: "html" })("<")',
  ])('is followed in %s', (body) => expectPrecompiled(body, '&lt;'))

  test.each([
    `let set = ${CALL}; return set.format("{}", "<")`,
    `const set = ${CALL}, text = "<"; return set.format("{}", text)`,
    `for (const set = ${CALL}; ; ) return set.format("{}", "<")`,
    `const a = ${CALL}["format"]; return a("{}", "<")`,
    `const { ["format"]: a } = ${CALL}; return a("{}", "<")`,
    `const { format: a, ...rest } = ${CALL}; return a("{}", "<") + rest.compile("")()`,
    `const { format: a, other = "<" } = ${CALL}; return a("{}", other)`,
    `const { fmt: { dedent } } = ${CALL}; return dedent\`{}\`("<")`,
    `const {} = ${CALL}; return "&lt;"`,
    `return ${CALL}.format("{}", "<")`,
    'const set = createFormatter(...[{ escape: "html" }]); return set.format("{}", "<")',
    'const set = createFormatter({ escape: "html" }, ...[]); return set.format("{}", "<")',
  ])('is left in %s', (body) => expectLeft(body, '&lt;'))

  test('for a printer takes its options after the stream', () =>
    expectPrecompiled(
      `const { createPrinter } = require('prefmt/node')
      let text = ''
      const printer = createPrinter({ write: (part) => (text += part) }, { escape: 'html' })
      printer.print('{}', '<'); printer.printf('%s', '>'); printer.println\`\${'&'}\`
      return text`,
      '&lt;&gt;&amp;\n',
    ))
})

describe('in a module', () => {
  const IMPORT = "import { compile, format } from 'prefmt'\n"
  const strictly = (source, file) => precompile(source, { strict: true }, file).code

  test.each([
    `${IMPORT}export { text }; var text = '{}'; format(text)`,
    `${IMPORT}export var text = '{}'; format(text)`,
    `${IMPORT}export const options = Object.freeze({ delimiters: Object.freeze(['<', '>']) }); compile('', options)`,
    `${IMPORT}import { unref } from 'vue'\nunref(format)('{}')`,
    `${IMPORT}import { printf } from 'prefmt/syntaxes'\ncompile('%s', { syntax: printf })`,
    `${IMPORT}import { pathFilters } from 'prefmt/node'\nString(pathFilters); compile('{|base}', { filters: pathFilters })`,
    "const { format } = await import('prefmt')\nformat('{}')",
    "import { createRequire } from 'node:module'\nconst require = createRequire(import.meta.url)\nrequire('prefmt').format('{}')",
    "import { compileSql } from 'prefmt/sql'\ncompileSql('select {a}', { placeholder: globalThis.mark })",
    "import { sql } from 'prefmt/sql'\nsql.mysql`select ${1}`",
  ])('this is precompiled: %s', (source) => expect(strictly(source)).toContain('function pf$render'))

  test.each([
    `${IMPORT}export const options = {}; compile('', options)`,
    `${IMPORT}const options = {}; export const alias = options; compile('', options)`,
    `${IMPORT}const options = {}; export { options }; compile('', options)`,
    `${IMPORT}export const options = Object.freeze({ dedent: true, filters: {} }); compile('', options)`,
    `${IMPORT}export const pair = ['<', '>']; compile('', { delimiters: pair })`,
    `${IMPORT}const options = {}; format('{}', options); compile('', options)`,
    `${IMPORT}import { live } from 'prefmt/node'\nconst options = {}; live('', options, {}); compile('', options)`,
    `${IMPORT}import { unref } from 'vue'\nformat(unref('{}'))`,
    `${IMPORT}import * as syntaxes from 'prefmt/syntaxes'\ncompile('', { ...syntaxes })`,
    `${IMPORT}compile('', globalThis)`,
    "import { createFormatter } from 'prefmt'\nconst [first] = createFormatter()",
    `${IMPORT}compile('', null)`,
    `${IMPORT}compile('', { placeholder: globalThis.mark })`,
    `${IMPORT}compile('', { missing: () => 1 })`,
    `${IMPORT}compile('', { missing: {} })`,
    `${IMPORT}compile('', { missing: /a/ })`,
    `${IMPORT}compile('', { missing: Object.freeze() })`,
    `${IMPORT}compile('', Object.freeze({}, 1))`,
    `${IMPORT}const texts = { a: '{}', undefined: '{}' }; class A { #a; b = format(texts.#a) }`,
    "import { compileSql } from 'prefmt/sql'\ncompileSql('select 1', { name: globalThis.name })",
    "import { compileSql } from 'prefmt/sql'\ncompileSql('select 1', { dialect: globalThis.dialect })",
  ])('this is left: %s', (source) => expect(() => strictly(source)).toThrow(LEFT))

  test.each([
    ['a.ts', `${IMPORT}const options = { escape: 'html' } as const; compile!('{}' satisfies string, options)`],
    ['a.cts', "import all = require('prefmt')\nall.format('{}')"],
  ])('types are seen through in %s: %s', (file, source) =>
    expect(strictly(source, file)).toContain('function pf$render'),
  )

  test.each([
    ['format(`ab{0|nope}`)', '2:14'],
    ["format(`${'ab'}{0|nope}`)", '2:8'],
  ])('the fault in %s is placed at %s', (call, place) =>
    expect(() => strictly(IMPORT + call)).toThrow(`(program.js:${place})`),
  )

  test.each([
    "const require = globalThis.load\nrequire('prefmt').format('{}')",
    "load('prefmt').format('{}')",
    "const { format } = await load('prefmt')\nformat('{}')",
    "const { format } = import('prefmt')\nformat('{}')",
    "const { format } = require('prefmt' + suffix), name = 'prefmt'\nformat('{}')",
  ])("this is not taken for prefmt's: %s", (source) => expect(strictly(source)).toBe(source))
})
