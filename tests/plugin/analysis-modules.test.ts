// What the plugin knows of a listed module's exports, and when it takes another tool to have changed them.
import { mkdirSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../support/folder.ts'
import { precompile } from '../support/precompile.ts'

const listing = (files) => ({ root: folderWith(files), modules: Object.keys(files) })
const formatter = (options) =>
  `import { createFormatter } from 'prefmt'\nexport const { format } = createFormatter(${options})`

describe('an export', () => {
  const OTHER = "export const text = 'theirs {}'; export default 'theirs {}'"
  const built = (code, use, other = OTHER) =>
    precompile(
      `import { compile, format } from 'prefmt'\nimport * as lib from './lib.ts'\n${use}`,
      { ...listing({ 'lib.ts': code, 'other.ts': other }), strict: true },
      'main.js',
    ).code

  test.each([
    ["export const a = 1, text = 'ours {}'", 'text', 'ours'],
    ["export const { a: text } = { a: 'ours {}' }", 'text', 'ours'],
    ["const a = 'ours {}'; export { a as text }", 'text', 'ours'],
    ["export default 'ours {}'", 'default', 'ours'],
    ["export const texts = Object.freeze({ a: 'ours {}' })", 'texts.a', 'ours'],
    ["export * from './other.ts'", 'text', 'theirs'],
    ["export * as other from './other.ts'", 'other.text', 'theirs'],
    ["export { default as text } from './other.ts'", 'text', 'theirs'],
    ["import a from './other.ts'; export const text = a", 'text', 'theirs'],
    ["export const text = 'ours {}'; export * from './other.ts'", 'text', 'ours'],
    ["export * from './other.ts'; export const text = 'ours {}'", 'text', 'ours'],
    ["export * from './other.ts'; export * from 'unknown'", 'text', 'theirs'],
    ["export * from './other.ts'; export * from './lib.ts'", 'text', 'theirs'],
  ])('is known: %s', (code, path, text) => expect(built(code, `format(lib.${path}, 1)`)).toContain(`${text} `))

  test.each([
    ["export const texts = { a: '{}' }", 'texts.a'],
    ["export default { a: '{}' }", 'default.a'],
    ["export let text = '{}'; text += '!'", 'text'],
    ["export * from './other.ts'", 'default'],
    ["export type * from './other.ts'", 'text'],
    ["export { type text } from './other.ts'", 'text'],
    ["export * from './other.ts'; export const [, text] = list", 'text'],
    ["export * from './other.ts'; export const { text = '' } = all", 'text'],
    ["export * from './other.ts'; export const { ...text } = all", 'text'],
    ["export * from './other.ts'; export class text {}", 'text'],
    ["export const text = '{}'; (", 'text'],
  ])('is unknown: %s', (code, path) =>
    expect(() => built(code, `format(lib.${path}, 1)`)).toThrow('its template is not known'),
  )

  test('that is a formatter is refused by strict when its module is passed on', () =>
    expect(() => built(`${formatter('')}; export const version = 1`, 'String(lib)')).toThrow('passed on as a value'))

  test('that is a formatter comes with its options', () => {
    const source = formatter("{ escape: 'html' }")
    const { code } = precompile(source, listing({ 'lib.js': source }), 'lib.js')
    expect(code).toMatch(/^export \{ \S+ as prefmt\$format \}/m)
    expect(code).toContain('; export const format = ')
  })

  test('leaves webpack each import that led to it, once', () => {
    const options = listing({ 'a.js': "export { b } from './b.js'", 'b.js': "export const b = '', c = ''" })
    const source = `import { format } from 'prefmt'
      import { b as a } from './a.js'
      import { b, c } from './b.js'
      format(a + b + c)`
    const links = precompile(source, options, 'main.js').buildInfo.prefmtLinks
    expect(links.map(({ importer, specifier }) => `${basename(importer)} ${specifier}`)).toEqual([
      'main.js ./a.js',
      'a.js ./b.js',
      'main.js ./b.js',
    ])
  })

  test('is not followed through import defer', () => {
    const source = "import defer * as lib from './lib.ts'\nlib.format('{}')"
    expect(precompile(source, listing({ 'lib.ts': formatter('') })).code).toBe(source)
  })

  test.each([
    [formatter(''), '{ format }', 'prefmt$format'],
    [
      "import { createFormatter } from 'prefmt'\nexport default createFormatter(OPTIONS).format",
      'format',
      'prefmt$default',
    ],
  ])("brings its factory's options: %s", (code, clause, name) => {
    const options = listing({ 'lib.ts': code.replace(/\((OPTIONS)?\)/, '({ filters: { a: String } })') })
    expect(precompile(`import ${clause} from './lib.ts'\nformat('{|a}', 1)`, options).code).toContain(`{ ${name} as `)
  })
})

test.each([
  ['an importer', 'main.js', "import { format } from './lib.js'\nformat('{}', 1)"],
  ['the module itself', 'lib.js', formatter('{}')],
])('a listed module that cannot be read is not taken for one that does not parse, in %s', (_, file, code) => {
  const options = listing({ 'lib.js': formatter('{}') })
  precompile(code, options, file)
  const path = join(options.root, 'lib.js')
  rmSync(path)
  mkdirSync(path)
  expect(() => precompile(code, options, file)).toThrow('EISDIR')
})

describe('a listed module that another tool has rewritten', () => {
  const handed = (onDisk, code) => () => precompile(code, listing({ 'lib.js': onDisk }), 'lib.js')
  const printer = (options) =>
    `import { createPrinter } from 'prefmt/node'\nexport const out = createPrinter(process.stdout, ${options})`
  const frozen = (options) => `export const options = Object.freeze(${options})`
  const split = (helper, args, specifier = 'prefmt/helpers') =>
    `import { ${helper} } from '${specifier}'\nexport const prefmt$format = ${helper}(${args}), prefmt$out = prefmt$format, format = made(), out = made()`
  const GO = "import { goTemplate, printf } from 'prefmt/syntaxes'\n"
  const HTML = "{ escape: 'html' }"

  test.each([
    ['', HTML, 'escape'],
    [HTML, '', 'escape'],
    [HTML, "{ escape: 'url' }", 'escape'],
    [HTML, '{ escape: () => 1 }', 'escape'],
    ['{ escape: () => 1 }', HTML, 'escape'],
    ['{}', '{ escape: unknown }', 'escape'],
    [HTML, '{ escape: undefined }', 'escape'],
    ["{ delimiters: ['<', '>'] }", "{ delimiters: ['<', ']'] }", 'delimiters'],
    ["{ partials: { a: '', b: '' } }", "{ partials: { a: '', b: '!' } }", 'partials'],
    ['{ filters: { a: String } }', '{ filters: {} }', 'filters'],
    ['{ filters: {} }', '{ filters: { a: String } }', 'filters'],
    ['{ filters: {} }', '{ filters: undefined }', 'filters'],
    ['{}', '{ filters: {} }', 'filters'],
    ['{ syntax: goTemplate }', '{ syntax: printf }', 'syntax'],
    ['{ syntax: goTemplate }', '{}', 'syntax'],
  ])('is refused if %s becomes %s', (before, after, option) =>
    expect(handed(GO + formatter(before), GO + formatter(after))).toThrow(`"format" has another ${option} option`),
  )

  test.each([
    [HTML, '{ "escape": "html" }'],
    [HTML, "{ escape: 'html', locale: 'de' }"],
    [HTML, '{ escape: unknown }'],
    [HTML, '{ escape: Object.freeze(unknown) }'],
    [HTML, 'unknown'],
    ['unknown', HTML],
    ["{ escape: unknown, missing: 'keep' }", '{}'],
    ['{ escape: () => 1 }', '{ escape: function () { return 1 } }'],
    ['{ filters: { a: String } }', '{ filters: { a: () => 1 } }'],
    ['{}', '{ escape: undefined }'],
    ['{ syntax: goTemplate }', '{ syntax: undefined }'],
  ])('passes if %s becomes %s', (before, after) =>
    expect(handed(GO + formatter(before), GO + formatter(after))).not.toThrow(),
  )

  test.each([
    [formatter(HTML), 'export const format = String', 'is no longer the same formatter'],
    [formatter(HTML), formatter(HTML).replaceAll('createFormatter', 'compile'), 'is no longer the same formatter'],
    [formatter(HTML), 'exports.format = String', 'is no longer the same formatter'],
    [formatter(HTML), "export { format } from 'prefmt'; 1", 'is no longer the same formatter'],
    ["export { format } from 'prefmt'", formatter(HTML), 'is no longer the same formatter'],
    ["export { format } from 'prefmt'", 'export const format = String', 'is no longer the same formatter'],
    [formatter(HTML), formatter('(count++, {})'), 'has another escape option'],
    [formatter(HTML), split('snapshot', '{}'), 'has another escape option'],
    [formatter(HTML), split('snapshot', HTML, 'other'), 'is no longer the same formatter'],
    [printer(HTML), printer('{}'), 'has another escape option'],
    [printer(HTML), split('openOutput', `${HTML}, {}`), 'has another escape option'],
    [frozen(HTML), frozen('{}'), 'has other options'],
  ])('is refused: %s, as %s', (onDisk, code, cause) => expect(handed(onDisk, code)).toThrow(cause))

  test.each([
    [formatter(HTML), formatter(HTML).replace(/= (.*)/, '= (count++, count++, $1)')],
    [formatter(HTML), split('snapshot', HTML)],
    [formatter(HTML), "exports.format = require('prefmt').format"],
    [formatter(HTML), `${formatter('')} (`],
    [formatter('unknown'), 'export const format = String'],
    [printer(HTML), split('openOutput', `process.stdout, ${HTML}`)],
    ["export { format } from 'prefmt'", "import { format } from 'prefmt'\nexport { format }"],
    [frozen(HTML), `${frozen(HTML)};`],
    [frozen(HTML), 'export const options = unknown'],
    ['export const options = 1', frozen(HTML)],
    ['export const version = 1', 'export const version = 2'],
  ])('passes: %s, as %s', (onDisk, code) => expect(handed(onDisk, code)).not.toThrow())
})
