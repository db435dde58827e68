import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { rspack } from '@rspack/core'
import * as esbuild from 'esbuild'
import forEsbuild from 'prefmt/esbuild'
import forRspack from 'prefmt/rspack'
import forVite from 'prefmt/vite'
import forWebpack from 'prefmt/webpack'
import { createServer } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import webpack from 'webpack'
import { bundlers, RUN_TIME_COMPILER } from '../support/bundlers.ts'
import { node, projectWith } from '../support/folder.ts'
import { precompile } from '../support/precompile.ts'

const formatters = (options) =>
  `import { createFormatter } from 'prefmt'\nexport const { format } = createFormatter(${options})`
const [ESCAPING, PLAIN] = [formatters("{ escape: 'html' }"), formatters('{}')]
const [ESCAPED, RAW] = ['<b>&lt;</b>\n', '<b><</b>\n']
const using = (specifier) => `import { format } from '${specifier}'\nconsole.log(format('<b>{}</b>', '<'))`
const library = (exports = { browser: './browser.js', default: './server.js' }) => ({
  'node_modules/lib/package.json': JSON.stringify({ name: 'lib', type: 'module', exports }),
  'node_modules/lib/browser.js': ESCAPING,
  'node_modules/lib/server.js': PLAIN,
})
const outputOf = (root, file = 'out/main.mjs') => node([file], { cwd: root }).stdout

async function pack(compiler, root, name, config) {
  const output = { path: join(root, 'out'), filename: `${name}.cjs` }
  const settings = { mode: 'production', context: root, entry: './main.js', output, ...config }
  const stats = await new Promise((resolve, reject) =>
    compiler(settings, (error, stats) => (error ? reject(error) : resolve(stats))),
  )
  expect(stats.toJson({ all: false, errors: true }).errors).toEqual([])
  return outputOf(root, `out/${name}.cjs`)
}

describe.each([
  ['webpack', webpack, forWebpack],
  ['rspack', rspack, forRspack],
])('%s', (_, compiler, prefmt) => {
  test('one instance gives each build the options of its own file', async () => {
    const root = projectWith({ 'main.js': using('lib'), ...library() })
    const plugins = [prefmt({ strict: true, modules: ['lib'] })]
    const built = (target) => pack(compiler, root, target, { target, plugins })
    expect([await built('node'), await built('web')]).toEqual([RAW, ESCAPED])
    expect(await Promise.all([built('web'), built('node')])).toEqual([ESCAPED, RAW])
  })

  test.each([[['text.js']], [['text.js', 'text.web.js']], [{ './text': 'text.js' }]])(
    'text.web.js is not taken for text.js, with %j',
    async (modules) => {
      const root = projectWith({ 'main.js': using('./text'), 'text.js': PLAIN, 'text.web.js': ESCAPING })
      const plugins = [prefmt({ modules })]
      const module = { rules: [{ resolve: { fullySpecified: false } }] }
      const built = (...extensions) => pack(compiler, root, 'main', { plugins, module, resolve: { extensions } })
      expect([await built('.js'), await built('.web.js', '.js')]).toEqual([RAW, ESCAPED])
    },
  )
})

describe('esbuild', () => {
  async function built(root, plugin, settings) {
    const common = { absWorkingDir: root, entryPoints: ['main.js'], outfile: 'out/main.mjs', format: 'esm' }
    await esbuild.build({ ...common, bundle: true, plugins: [plugin], ...settings })
    return outputOf(root)
  }

  test('a listed module that re-exports a package follows the platform', async () => {
    const root = projectWith({ 'main.js': using('./text.js'), 'text.js': "export * from 'lib'", ...library() })
    const plugin = forEsbuild({ strict: true, modules: ['text.js', 'lib'] })
    expect(await built(root, plugin, { platform: 'node' })).toBe(RAW)
    expect(await built(root, plugin, { platform: 'browser' })).toBe(ESCAPED)
  })

  test("the bundler's alias wins over the one in the options", async () => {
    const root = projectWith({ 'main.js': using('texts'), 'text.js': PLAIN, 'safe.js': ESCAPING })
    const plugin = forEsbuild({ modules: { texts: 'text.js' } })
    expect(await built(root, plugin, { alias: { texts: './safe.js' } })).toBe(ESCAPED)
  })

  test('a package that is left external is not compiled into its importer', async () => {
    const root = projectWith({ 'main.js': using('lib'), ...library() })
    await built(root, forEsbuild({ modules: ['lib'] }), { external: ['lib'] })
    expect(node(['--conditions=browser', 'out/main.mjs'], { cwd: root }).stdout).toBe(ESCAPED)
  })

  test('a package may have no file for this platform', async () => {
    const root = projectWith({ 'main.js': 'console.log(1)', ...library({ browser: './browser.js' }) })
    expect(await built(root, forEsbuild({ modules: ['lib'] }), { platform: 'node' })).toBe('1\n')
  })
})

test.each([
  ['ssr', 'client'],
  ['client', 'ssr'],
])("Vite's dev server keeps %s apart from %s", async (...order) => {
  const root = projectWith({ 'main.js': using('lib'), ...library() })
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
    plugins: [forVite({ strict: true, modules: ['lib'] })],
  })
  onTestFinished(() => server.close())
  for (const name of order) {
    const transformed = async (url) => (await server.environments[name].transformRequest(url)).code
    expect(/\bpf\$html\b|\.html\b/.test(await transformed('/main.js'))).toBe(name === 'client')
    expect(await transformed(`/node_modules/lib/${name === 'client' ? 'browser' : 'server'}.js`)).toContain(
      'prefmt$format',
    )
  }
})

describe.each(Object.keys(bundlers))('%s', (name) => {
  // No parser of JavaScript or TypeScript reads this, and a bundler's other plugins might.
  const FOREIGN = '\nconst piped = 1 |> String(%)'
  const complaintsOf = (root, options) =>
    bundlers[name](root, 'main.js', options).then(String, (error) => error.message)

  test('a file that imports a namesake of a listed module is not read', async () => {
    const root = projectWith({
      'main.js': `import { a } from './text-field.js'${FOREIGN}`,
      'text-field.js': 'export const a = 1',
      'text.js': ESCAPING,
    })
    expect(await complaintsOf(root, { strict: true, modules: ['text.js'] })).not.toContain('The plugin cannot parse')
  })

  test('an entry that names nothing fails the build', async () => {
    expect(await complaintsOf(projectWith({ 'main.js': '' }), { modules: ['txet.js'] })).toContain(
      'txet.js, which does not exist',
    )
  })

  test('an entry can be a folder with an index', async () => {
    const root = projectWith({ 'main.js': using('./text/index.js'), 'text/index.js': ESCAPING })
    await bundlers[name](root, 'main.js', { modules: ['text'] })
    expect(outputOf(root)).toBe(ESCAPED)
    expect(RUN_TIME_COMPILER.test(readFileSync(join(root, 'out/main.mjs'), 'utf8'))).toBe(false)
  })
})

describe('a loader without a resolver', () => {
  const isCompiled = (specifier, files, modules) =>
    precompile(using(specifier), { root: projectWith(files), modules }).code !== using(specifier)

  test.each([
    ['./text.js', ['text.js', 'text.web.js'], true],
    ['./text', ['text.js', 'text.test.js', 'text.d.ts', 'text.css'], true],
    ['/text.js', ['text.js'], true],
    ['./text.js', ['text.ts'], true],
    ['./text', ['text/index.js'], true],
    ['./text', ['text.js', 'text.web.js'], false],
    ['./text', ['text.js', 'text/index.js'], false],
    ['./text.js', ['text.ts', 'text.js'], false],
    ['./text.mjs', ['text.js', 'text.mjs'], false],
    ['./text/index.js', ['text.js', 'text/index.js'], false],
    ['./text.js?raw', ['text.js'], false],
    ['text.js', ['text.js'], false],
  ])('%s among %j, of which the first is listed', (specifier, names, expected) => {
    expect(isCompiled(specifier, Object.fromEntries(names.map((name) => [name, PLAIN])), [names[0]])).toBe(expected)
  })

  test('follows a package only if it is one file everywhere', () => {
    expect(isCompiled('lib', library({ '.': { types: './a.d.ts', default: './server.js' } }), ['lib'])).toBe(true)
    expect(isCompiled('lib', library(), ['lib'])).toBe(false)
  })

  test('a listed module that cannot be parsed gets a warning with its name, and its users stay as they are', () => {
    const broken = `${ESCAPING}\n1 |> String(%)`
    const options = { root: projectWith({ 'text.js': broken }), modules: ['text.js'] }
    expect(precompile(using('./text.js'), options).code).toBe(using('./text.js'))
    expect(precompile(broken, options, 'text.js').warnings).toEqual([
      expect.stringMatching(/The plugin cannot parse this file.*text\.js:3/s),
    ])
  })
})

test('a module of filters that cannot be parsed is named', () => {
  const root = projectWith({ 'a.fmt': '{a}', 'filters.js': '1 |> String(%)' })
  expect(() => precompile('', { root, templates: { filters: 'filters.js' } }, 'a.fmt')).toThrow(
    'cannot parse filters.js',
  )
})

test('a listed module that cannot be parsed is a warning in a build whose other plugins can read it', async () => {
  const root = projectWith({ 'main.js': using('./text.js'), 'text.js': `${ESCAPING}\n1 |> String(%)` })
  const plugins = [{ name: 'pipes', transform: (code) => code.replace('1 |> String(%)', '') }]
  expect(await bundlers.vite(root, 'main.js', { modules: ['text.js'] }, { plugins })).toContainEqual(
    expect.stringMatching(/The plugin cannot parse this file.*text\.js:3/s),
  )
  expect(outputOf(root)).toBe(ESCAPED)
})
