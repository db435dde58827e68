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
import { bundlers } from '../support/bundlers.ts'
import { node, projectWith } from '../support/folder.ts'
import { precompile } from '../support/precompile.ts'

const formatters = (options) => `import { createFormatter } from 'prefmt'\nexport const t = createFormatter(${options})`
const using = (specifier) => `import { t } from '${specifier}'\nconsole.log(t.format('{}', '<'))`
const FILES = {
  'main.js': using('./text.js'),
  'text.js': formatters('{}'),
  'safe.js': formatters("{ escape: 'html' }"),
  'safe.cjs': "exports.t = require('prefmt').createFormatter({ escape: 'html' })",
}
const [ESCAPED, RAW] = ['&lt;\n', '<\n']
const LISTED = { modules: ['text.js'] }
const outputOf = (root, file = 'out/main.mjs') => node([file], { cwd: root }).stdout
const addEscape = (code) => code.replace('({})', "({ escape: 'html' })")
const asLoader = (options) => ({
  module: { rules: [{ test: /\.(js|fmt)$/, enforce: 'pre', loader: 'prefmt/loader', options }] },
})

describe.each([
  ['webpack', webpack, forWebpack, (cacheDirectory) => ({ type: 'filesystem', cacheDirectory })],
  ['rspack', rspack, forRspack, (directory) => ({ type: 'persistent', storage: { type: 'filesystem', directory } })],
])('%s', (name, bundler, prefmt, cacheIn) => {
  async function built(root, config) {
    const output = { path: join(root, 'out'), filename: 'main.cjs' }
    const common = { mode: 'production', target: 'node', context: root, entry: './main.js', output }
    const compiler = bundler({ ...common, optimization: { minimize: false }, ...config })
    const stats = await new Promise((resolve, reject) =>
      compiler.run((error, stats) => compiler.close(() => (error ? reject(error) : resolve(stats)))),
    )
    expect(stats.toJson({ all: false, errors: true }).errors).toEqual([])
    return outputOf(root, 'out/main.cjs')
  }
  const replacing = (pattern, path) => new bundler.NormalModuleReplacementPlugin(pattern, path)

  test.each([
    ['a request', () => replacing(/^\.\/text\.js$/, './safe.js')],
    ['a file', (root) => replacing(/[^.][\\/]text\.js$/, join(root, 'safe.js'))],
  ])('a plugin replaces %s', async (_, plugin) => {
    const root = projectWith(FILES)
    expect(await built(root, { plugins: [prefmt(LISTED), plugin(root)] })).toBe(ESCAPED)
  })

  test('a module is replaced behind a listed one that re-exports it', async () => {
    const root = projectWith({ ...FILES, 'main.js': using('./all.js'), 'all.js': "export * from './text.js'" })
    const plugins = [prefmt({ modules: ['all.js', 'text.js'] }), replacing(/^\.\/text\.js$/, './safe.js')]
    expect(await built(root, { plugins })).toBe(ESCAPED)
  })

  test('a module is external', async () => {
    const root = projectWith(FILES)
    const externals = { './text.js': `commonjs ${join(root, 'safe.cjs')}` }
    expect(await built(root, { plugins: [prefmt(LISTED)], externals })).toBe(ESCAPED)
  })

  // Rspack's cache keeps what an import meant, with or without the plugin.
  test.runIf(name === 'webpack')('a module is external, though its importer is in the cache', async () => {
    const root = projectWith(FILES)
    const config = () => ({ plugins: [prefmt(LISTED)], cache: cacheIn(join(root, 'cache')) })
    expect(await built(root, config())).toBe(RAW)
    const externals = { './text.js': `commonjs ${join(root, 'safe.cjs')}` }
    expect(await built(root, { ...config(), externals })).toBe(ESCAPED)
  })

  // Rspack takes no hook from a loader.
  test.runIf(name === 'webpack')('a module is external under the bare loader', async () => {
    const root = projectWith(FILES)
    const externals = { './text.js': `commonjs ${join(root, 'safe.cjs')}` }
    expect(await built(root, { ...asLoader(LISTED), externals })).toBe(ESCAPED)
  })

  test('a later loader changes the options', async () => {
    const root = projectWith({ ...FILES, 'change.cjs': `module.exports = ${addEscape}` })
    const module = { rules: [{ test: /text\.js$/, loader: join(root, 'change.cjs') }] }
    expect(await built(root, { plugins: [prefmt(LISTED)], module })).toBe(ESCAPED)
  })

  test("a cache on disk does not outlive the bare loader's options", async () => {
    const root = projectWith({ 'main.js': "import a from './a.fmt'\nconsole.log(a('<'))", 'a.fmt': '{}' })
    const cached = (options) => built(root, { ...asLoader(options), cache: cacheIn(join(root, 'cache')) })
    expect([await cached({}), await cached({ templates: { escape: 'html' } })]).toEqual([RAW, ESCAPED])
  })
})

const onText = (hook, change, enforce) => ({
  name: 'other',
  enforce,
  [hook]: (...args) => (args[hook === 'load' ? 0 : 1].endsWith('/text.js') ? change(args[0]) : null),
})

describe.each([
  ['vite', (plugin) => ({ plugins: [plugin] })],
  ['rollup', (plugin) => ({ earlier: [plugin] })],
])('%s', (name, adding) => {
  test.each([
    ['load', () => "export * from './safe.js'", 'is no longer the same formatter'],
    ['load', () => FILES['safe.js'], 'has another escape option'],
    ['transform', addEscape, 'has another escape option'],
  ])("another plugin's %s fails the build", async (hook, change, cause) => {
    await expect(bundlers[name](projectWith(FILES), 'main.js', LISTED, adding(onText(hook, change)))).rejects.toThrow(
      new RegExp(`compiled against text.js .* "t" ${cause}`),
    )
  })

  test('a re-export that is sent elsewhere fails the build', async () => {
    const files = { 'text.js': "export * from './plain.js'", 'plain.js': formatters('{}') }
    const plugin = onText('transform', (code) => code.replace('plain', 'safe'))
    const options = { modules: ['text.js', 'plain.js'] }
    await expect(
      bundlers[name](projectWith({ ...FILES, ...files }), 'main.js', options, adding(plugin)),
    ).rejects.toThrow('is no longer the same formatter')
  })

  test('a change to options that stand in a constant fails the build', async () => {
    const root = projectWith({ ...FILES, 'text.js': `const OPTIONS = ({})\n${formatters('OPTIONS')}` })
    const plugin = onText('transform', addEscape)
    await expect(bundlers[name](root, 'main.js', LISTED, adding(plugin))).rejects.toThrow('another escape option')
  })

  test.each([
    ['counters', (code) => `let n = 0;${code.replace(/= ((?:\/\*.*?\*\/ )?[\w$]+\(\{.*?\}\))/, '= (n++, $1)')}`],
    ['older syntax', (code) => esbuild.transformSync(code, { target: 'es2015' }).code],
    ['a minifier', (code) => esbuild.transformSync(code, { minify: true, format: 'esm' }).code],
    ['another constant', (code) => code.replace('VERSION', '1.0')],
  ])('a transform that keeps the formatters passes: %s', async (_, change) => {
    const text = `${formatters("{ ...{ dedent: true }, escape: 'html' }")}\nexport const version = 'VERSION'`
    const root = projectWith({ ...FILES, 'text.js': text })
    await bundlers[name](root, 'main.js', LISTED, adding(onText('transform', change)))
    expect(outputOf(root)).toBe(ESCAPED)
  })
})

test.each(['vite', 'rolldown', 'webpack'])('%s does not take what the plugin writes for a change', async (name) => {
  const root = projectWith({
    'text.js': `import { createFormatter } from 'prefmt'
      import { createPrinter } from 'prefmt/node'
      import { printf } from 'prefmt/syntaxes'
      const OPTIONS = { escape: 'html', filters: { same: (value) => value } }
      export const { println } = createPrinter(process.stdout, OPTIONS)
      export default createFormatter({ syntax: printf }).format`,
    'main.js': "import format, { println } from './text.js'\nprintln('{}', format('%s', '<'))",
  })
  await bundlers[name](root, 'main.js', { ...LISTED, strict: true })
  expect(outputOf(root)).toBe(ESCAPED)
})

test("Vite's dev server refuses a listed module whose options another plugin has changed", async () => {
  const server = await createServer({
    root: projectWith(FILES),
    configFile: false,
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
    plugins: [forVite(LISTED), onText('transform', addEscape)],
  })
  onTestFinished(() => server.close())
  await expect(server.transformRequest('/text.js')).rejects.toThrow('has another escape option')
})

test('in esbuild, a listed module that another plugin loads fails the build', async () => {
  const contents = "export * from './safe.js'"
  const other = { name: 'other', setup: (build) => build.onLoad({ filter: /text\.js$/ }, () => ({ contents })) }
  const settings = { entryPoints: ['main.js'], bundle: true, write: false, logLevel: 'silent' }
  await expect(
    esbuild.build({ ...settings, absWorkingDir: projectWith(FILES), plugins: [other, forEsbuild(LISTED)] }),
  ).rejects.toThrow(/compiled against text.js .* another plugin loads it/)
})

test('a loader refuses a listed module that an earlier one has changed', () => {
  const options = { ...LISTED, root: projectWith(FILES) }
  expect(() => precompile(FILES['safe.js'], options, 'text.js')).toThrow('has another escape option')
})

test.each([['text.js'], [[/text/]], [true]])('modules: %s is refused', (modules) => {
  expect(() => forVite({ modules })).toThrow('"modules" must be a list of paths or package names')
  expect(() => precompile('', { modules })).toThrow('"modules" must be a list')
})
