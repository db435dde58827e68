import { withPrefmt } from 'prefmt/next'
import prefmt from 'prefmt/vite'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bundlers } from '../support/bundlers.ts'
import { node, projectWith, repository } from '../support/folder.ts'
import { precompile } from '../support/precompile.ts'

const IN_TEMPLATES = 'For imported files, write templates: { escape: … }'

test.each([
  [{ escape: 'html' }, `no option "escape". ${IN_TEMPLATES}. For templates in your code, give it to compile or`],
  [{ escape: String, templates: {} }, IN_TEMPLATES],
  [{ escpae: 'html' }, IN_TEMPLATES],
  [{ autoEscape: true }, IN_TEMPLATES],
  [{ options: { escape: 'html' } }, IN_TEMPLATES],
  [{ template: { escape: 'html' } }, 'no option "template". Did you mean "templates"?'],
  [{ Templates: { escape: 'html' } }, 'Did you mean "templates"?'],
  [{ templates: { escapes: 'html' } }, 'no option "templates.escapes". Did you mean "escape"?'],
  [{ templates: { options: { escape: 'html' } } }, IN_TEMPLATES],
  [{ templates: { escape: String } }, 'templates.escape cannot be a function'],
])('an escape that would be lost fails the build: %j', (options, message) => {
  expect(() => precompile('', options)).toThrow(message)
  expect(() => withPrefmt({}, options)).toThrow(message)
  expect(() => prefmt(options)).toThrow(message)
})

test.each([
  [{ template: { dedent: true } }, 'Did you mean "templates"?'],
  [{ module: ['text.js'] }, 'Did you mean "modules"?'],
  [{ escape: 'html', templates: { escape: 'html' } }, IN_TEMPLATES],
  [{ escape: false }, IN_TEMPLATES],
  [{ dialect: 'mysql' }, 'write sql: { dialect: … }. For templates in your code, give it to compileSql'],
  [{ locale: 'de' }, 'write templates: { locale: … } or sql: { locale: … }'],
  [{ color: 0 }, 'Imported files do not take it'],
  [{ verbose: true }, 'Its options are include, exclude, strict'],
  [{ templates: 'html' }, 'ignores "templates", which must be an object'],
  [{ templates: { strict: true } }, 'no option "templates.strict". Write it at the top: prefmt({ strict: … })'],
  [{ templates: { dialect: 'mysql' } }, 'write sql: { dialect: … }'],
  [{ templates: { cache: 1 } }, '"templates" takes filters, root'],
  [{ sql: { escape: 'html' } }, 'no option "sql.escape"'],
  [{ sql: { dialekt: 'mysql' } }, 'Did you mean "dialect"?'],
])('any other ignored option gets one warning: %j', (options, message) => {
  expect(precompile('', options).warnings).toEqual([expect.stringContaining(message)])
  expect(precompile('', options).warnings).toEqual([])
})

test('options in their places, and undefined ones, get none', () => {
  const both = { root: '.', syntax: undefined, delimiters: ['<', '>'], partials: { escape: 'a' }, timeZone: 'UTC' }
  const templates = { ...both, escape: 'html', missing: 'keep', width: 'columns', dedent: true, entry: 'a' }
  const options = { include: '*', exclude: [], strict: true, modules: [], escape: undefined, templates }
  expect(precompile('', { ...options, sql: { ...both, dialect: 'mysql', locale: 'de' } }).warnings).toEqual([])
})

test.each(Object.keys(bundlers))('%s tells of both', async (name) => {
  const root = projectWith({ 'main.js': 'console.log(1)' })
  await expect(async () => bundlers[name](root, 'main.js', { escape: 'html' })).rejects.toThrow(IN_TEMPLATES)
  expect(await bundlers[name](root, 'main.js', { stirct: true })).toEqual([expect.stringContaining('mean "strict"?')])
})

test('prefmt check tells of both', () => {
  const checked = (options) => {
    const root = projectWith({ 'options.mjs': `export default ${options}` })
    const args = [`${repository}/dist/cli/main.js`, 'check', '.', '--config', 'options.mjs']
    const { status, stdout, stderr } = node(args, { cwd: root })
    return [status, stdout + stderr]
  }
  expect(checked("{ escape: 'html' }")).toEqual([1, expect.stringContaining(IN_TEMPLATES)])
  expect(checked('{ stirct: true }')).toEqual([
    0,
    expect.stringContaining('warning: The plugin has no option "stirct"'),
  ])
})

describe('Next.js', () => {
  const turbopackOptions = (options) => withPrefmt({}, options).turbopack.rules['*.sql'].loaders[0].options

  test("an escape among Next's own options fails", () => {
    expect(() => withPrefmt({ templates: { escape: 'html' } })).toThrow('belong in the second argument')
  })

  test('a warning comes from the config, and not again from the loader', () => {
    const warn = vi.spyOn(process, 'emitWarning').mockReturnValue()
    onTestFinished(() => warn.mockRestore())
    expect(precompile('', turbopackOptions({ stirct: true })).warnings).toEqual([])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "strict"?'), 'prefmt']])
  })

  test.each([
    ["new URL('./a.sql', import.meta.url)", "new URL('./a.sql'+'?url', import.meta.url)"],
    ["new URL('a.fmt', import.meta.url)", "new URL('a.fmt'+'?url', import.meta.url)"],
    ['new URL(`./${n}.gotsql`, import.meta.url)', "new URL(`./${n}.gotsql`+'?url', import.meta.url)"],
    ["const a = './a.sql'; new URL(a, import.meta.url)", "const a = './a.sql'; new URL(a+'?url', import.meta.url)"],
    ["new URL('./a.sql', base, import.meta.url)"],
    ["new URL('https://example.com/a.sql', import.meta.url)"],
    ["new URL(folder + '/a.sql', import.meta.url)"],
    ["new URL(/* turbopackIgnore: true */ './a.sql', import.meta.url)"],
    ['`new URL("./a.sql", import.meta.url)`'],
  ])('under Turbopack alone, a URL asks for an asset: %s', (code, expected = code) => {
    expect(precompile(code, turbopackOptions({})).code).toBe(expected)
    expect(precompile(code, turbopackOptions({ exclude: '*.js' })).code).toBe(expected)
    expect(precompile(code).code).toBe(code)
  })
})
