import { describe, expect, test } from 'vitest'
import { precompile } from '../support/precompile.ts'

const HEAD = "import { compile, createFormatter, f, fmt, format, sprintf } from 'prefmt'\n"

test.each([
  ["format('\\n\\u{1f600}\\x41 {a|nope}')", '2:28'],
  ['fmt`${1} ${[2,\n 3]} {a|nope}`', '3:9'],
  ["format('a\\\nb {a|nope}')", '3:6'],
  ["const text = 'x {a|nope}'\nformat(text)", '2:20'],
  ["format('{a' + '|nope}')", '2:8'],
  ["compile('x', { missing: 'never' })", '2:10'],
  ['fmt`{a`', '2:7'],
])('the fault in %j is at %s', (source, place) => {
  expect(() => precompile(HEAD + source)).toThrow(`(program.js:${place})`)
})

test('all bad templates of a file are reported at once', () => {
  expect(() => precompile(`${HEAD}fmt\`{\`\nfmt\`}\``)).toThrow(/program.js:2:6[\s\S]*program.js:3:5/)
})

test.each([
  ['fmt`{a} <user:>10>`', '<user:>10> is plain text'],
  ["format('%s', 1)", 'Use sprintf'],
  ["sprintf('{}', 1)", 'Use format'],
  ['f`{name}`', 'Write {${name}}'],
])('%s gets a warning', (source, text) => {
  expect(precompile(HEAD + source).warnings).toEqual([expect.stringContaining(text)])
})

test.each(['fmt`<b>{a}</b> <https://x.y> <svg:x/>`', 'fmt`<user:>10>`', "format('100%s')", 'f`<b>${1}</b>`'])(
  '%s gets none',
  (source) => {
    expect(precompile(HEAD + source).warnings).toEqual([])
  },
)

describe('strict', () => {
  test.each([
    ['format(text)', 'its template is not known at build time (program.js:2:1)'],
    ["compile('a', options)", 'its options are not known'],
    ["compile('a', { escape: how })", 'its escape option is not known'],
    ['texts.map(compile)', 'passed on as a value'],
    ["format.call(null, 'a')", 'passed on as a value'],
    ['use(createFormatter({}))', 'needs a const statement'],
    ['export const html = createFormatter({})', 'List this file in the modules option'],
    ["export * from 'prefmt'", 'List this file in the modules option'],
    ["require('prefmt')[name]('a')", 'passed on as a value'],
  ])('refuses %s', (source, text) => {
    expect(() => precompile(HEAD + source, { strict: true })).toThrow(text)
    expect(precompile(HEAD + source).warnings).toEqual([])
  })

  test('allows what a comment asks for, and then does not compile it', () => {
    const source = `${HEAD}// prefmt-ignore\nformat(text)\nuse(/* prefmt-ignore */ fmt\`{\`)`
    expect(precompile(source, { strict: true }).code).toBe(source)
  })
})

test('a file that cannot be parsed is left to run time, with a warning', () => {
  const source = `${HEAD}fmt\`a\` |> log(%)`
  expect(precompile(source)).toMatchObject({ code: source, warnings: [expect.stringContaining('cannot parse')] })
  expect(() => precompile(source, { strict: true })).toThrow('cannot parse')
})

test('a file that does not import prefmt is not parsed', () => {
  expect(precompile('no JavaScript at all', { strict: true }).warnings).toEqual([])
})

test.each([
  [{}, 'node_modules/a/b.js', false],
  [{ include: 'src/**' }, 'src/a/b.js', true],
  [{ include: 'src/**' }, 'test/b.js', false],
  [{ exclude: '*.test.js' }, 'src/b.test.js', false],
  [{ exclude: [/legacy/g] }, 'legacy/b.js', false],
  [{ exclude: [] }, 'node_modules/a/b.js', true],
])('with %o, %s is precompiled: %s', (options, file, expected) => {
  expect(precompile(`${HEAD}fmt\`a\``, options, file).code.includes('pf$render')).toBe(expected)
})

test('options are constant while they are only read, and not once they are exported', () => {
  const strictly = (code) => () => precompile(HEAD + code, { strict: true })
  expect(
    strictly("const options = { locale: 'de' }\nconsole.log(options.locale)\ncompile('{}', options)"),
  ).not.toThrow()
  expect(strictly("export const options = {}\ncompile('{}', options)")).toThrow('options are not known')
})

test('a require of prefmt goes when nothing needs it', () => {
  expect(precompile("const { fmt } = require('prefmt')\nfmt`{}`").code).not.toContain("require('prefmt')")
})
