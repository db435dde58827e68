import { cpSync, readdirSync, readFileSync, symlinkSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import forRspack from 'prefmt/rspack'
import forWebpack from 'prefmt/webpack'
import { describe, expect, test } from 'vitest'
import { bundlerSuite, runBundle } from '../support/bundler-suite.ts'
import { bundlers, withTsLoader } from '../support/bundlers.ts'
import { folderWith, projectWith, repository } from '../support/folder.ts'

test('ts-loader, which checks types, accepts what the plugin writes', async () => {
  const compilerOptions = {
    strict: true,
    noUnusedLocals: true,
    module: 'esnext',
    moduleResolution: 'bundler',
    target: 'es2022',
    rootDir: '.',
  }
  const root = projectWith({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'main.ts':
      "import { type Formatter, fmt } from 'prefmt'\nconst cell: Formatter = fmt`{:>3}${'!'}`\nconsole.log(cell(1), fmt`ab`().split('').map((letter) => letter).join())",
  })
  await withTsLoader(root, 'main.ts')
  expect(runBundle(root).stdout).toBe('  1! a,b\n')
})

describe.each(Object.entries(bundlers))('%s', (_, build) => bundlerSuite(build))

describe('a file that is asked for as text or as an asset is left alone', () => {
  const files = { 'a.sql': 'select :a {', 'b.js': "import { f } from 'prefmt'; f`{`" }
  const RAW = "import a from './a.sql?raw'\nimport b from './b.js?raw'\nconsole.log(a, b)"
  const TYPED =
    "import a from './a.sql' with { type: 'text' }\nimport b from './b.js' with { type: 'text' }\nconsole.log(a, b)"
  const ASSET = `import { readFileSync } from 'node:fs'
    console.log(readFileSync(new URL('./a.sql', import.meta.url), 'utf8'), readFileSync('b.js', 'utf8'))`
  const rules = [{ resourceQuery: /raw/, type: 'asset/source' }]

  test.each([
    ['vite', RAW],
    ['esbuild', TYPED],
    [
      'esbuild',
      "import a from './a.sql'\nimport b from './b.js' with { type: 'text' }\nconsole.log(a, b)",
      { loader: { '.sql': 'text' } },
    ],
    ...['webpack', 'rspack', 'loader'].flatMap((name) => [RAW, TYPED, ASSET].map((main) => [name, main, { rules }])),
  ])('by %s: %s', async (name, main, settings = {}) => {
    const root = projectWith({ ...files, 'main.js': main })
    await bundlers[name](root, 'main.js', {}, settings)
    expect(runBundle(root)).toEqual({ stdout: `${Object.values(files).join(' ')}\n`, stderr: '', status: 0 })
  })
})

test.each([
  ['esbuild', { loader: { '.raw.sql': 'text' } }],
  ['rolldown', { moduleTypes: { '.raw.sql': 'text' } }],
])('in %s, the longest extension picks the loader', async (name, settings) => {
  const root = projectWith({
    'main.js': "import a from './a.raw.sql'\nimport b from './draw.sql'\nconsole.log(a, b({ a: 1 }).text)",
    'a.raw.sql': 'select {',
    'draw.sql': 'select :a',
  })
  await bundlers[name](root, 'main.js', {}, settings)
  expect(runBundle(root).stdout).toBe('select { select $1\n')
})

test('a template file that an earlier plugin loads is left to it', async () => {
  const root = projectWith({ 'main.js': "import a from './a.sql'\nconsole.log(a)", 'a.sql': 'select 1' })
  const earlier = { name: 'earlier', load: (id) => (id.endsWith('.sql') ? 'export default "theirs"' : null) }
  await bundlers.rollup(root, 'main.js', {}, { earlier: [earlier] })
  expect(runBundle(root).stdout).toBe('theirs\n')
})

describe("esbuild follows a file's own source map", () => {
  const source =
    "import { fmt } from 'prefmt'\ntype A = 1\ntype B = 2\n\nconst cell = fmt`{n:d}`\n\n\ncell({ n: 0.5 })\n"
  const compiled = (sourcefile) => transformSync(source, { loader: 'ts', sourcemap: true, sourcefile })
  const { code, map } = compiled('../src/first.ts')

  async function placesWith(address, files = {}) {
    const root = projectWith({ 'lib/made.js': `${code}//# sourceMappingURL=${address}\n`, ...files })
    await bundlers.esbuild(root, 'lib/made.js')
    const places = runBundle(root, '--enable-source-maps').stderr.replaceAll(root, '')
    return places.match(/(?<=at .*\()\S*(?:first\.ts|made\.js):\d+/g)
  }

  test.each([
    ['beside it', 'made.js.map', { 'lib/made.js.map': map }],
    ['in another folder', 'my%20maps/a.map', { 'lib/my maps/a.map': compiled('../../src/first.ts').map }],
    ['in base 64', `data:application/json;charset=utf-8;base64,${btoa(map)}`],
    ['in a plain data URL', `data:application/json,${encodeURIComponent(map)}`],
  ])('%s', async (_, address, files = {}) => {
    expect(await placesWith(address, files)).toEqual(['/src/first.ts:5', '/src/first.ts:8'])
  })

  test('and does without one that is missing', async () => {
    expect(await placesWith('gone.map')).toEqual(['/lib/made.js:2', '/lib/made.js:3'])
  })
})

/** A copy of the package under another version. */
function newerPrefmt() {
  const manifest = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
  const copy = folderWith({ 'package.json': JSON.stringify({ ...manifest, version: '999.0.0' }) })
  cpSync(join(repository, 'dist'), join(copy, 'dist'), { recursive: true, filter: (path) => !/\.d\.ts$/.test(path) })
  symlinkSync(join(repository, 'node_modules'), join(copy, 'node_modules'), 'junction')
  return copy
}

describe.each([
  ['webpack', forWebpack, (folder) => ({ type: 'filesystem', cacheDirectory: folder })],
  ['rspack', forRspack, (directory) => ({ type: 'persistent', storage: { type: 'filesystem', directory } })],
])('%s', (name, prefmt, cacheIn) => {
  const PAGE = { 'main.js': "import page from './page.fmt'\nconsole.log(page('<a>'))", 'page.fmt': '{}' }
  const build = (root, plugins, config) =>
    bundlers[name](root, 'main.js', {}, { plugins, optimization: { minimize: false }, ...config })

  test('a cache on disk serves the same options, and no others', async () => {
    const root = projectWith({
      ...PAGE,
      'count.cjs': "module.exports = (code) => (require('fs').appendFileSync(__dirname + '/runs', '.'), code)",
      runs: '',
    })
    // webpack does not trust a file that has only just been written.
    for (const file of readdirSync(root)) if (file !== 'node_modules') utimesSync(join(root, file), 1e9, 1e9)
    const rules = [{ test: /\.fmt$/, loader: join(root, 'count.cjs') }]
    async function built(options, plugin = prefmt) {
      await build(root, [plugin(options)], { rules, cache: cacheIn(join(root, 'cache')) })
      return runBundle(root).stdout + readFileSync(join(root, 'runs'), 'utf8')
    }
    const templates = { escape: 'html' }
    expect(await built({})).toBe('<a>\n.')
    expect(await built({})).toBe('<a>\n.')
    expect(await built({ templates, exclude: /other/ })).toBe('&lt;a&gt;\n..')
    const newer = await import(join(newerPrefmt(), `dist/unplugin/bundlers/${name}.js`))
    expect(await built({ templates, exclude: /other/ }, newer.default)).toBe('&lt;a&gt;\n...')
    await expect(built({ templates, exclude: /page/ })).resolves.not.toContain('&lt;')
  })

  test('one instance serves two roots', async () => {
    const plugin = prefmt({ include: './*.fmt', templates: { filters: 'filters.js' } })
    for (const mark of '!?') {
      const root = projectWith({
        ...PAGE,
        'page.fmt': '{|mark}',
        'filters.js': `export const mark = (text) => text + '${mark}'`,
      })
      await build(root, [plugin])
      expect(runBundle(root).stdout).toBe(`<a>${mark}\n`)
    }
  })

  test('two instances keep their own options', async () => {
    const root = projectWith({
      'main.js': "import a from './a.fmt'\nimport b from './b.fmt'\nconsole.log(a('<'), b('<'))",
      'a.fmt': '{}',
      'b.fmt': '{}',
    })
    await build(root, [
      prefmt({ include: 'a.fmt', templates: { escape: 'html' } }),
      prefmt({ include: 'b.fmt', templates: { escape: 'url' } }),
    ])
    expect(runBundle(root).stdout).toBe('&lt; %3C\n')
  })

  test('the plugin sees a file before any other loader', async () => {
    const root = projectWith({
      'main.js': "import { f } from 'prefmt'\nconsole.log(f`{${1}:>2}`, 'COMPILED')",
      'see.cjs': "module.exports = (code) => code.replace('COMPILED', code.includes('prefmt/helpers'))",
    })
    await build(root, [prefmt()], { rules: [{ test: /main\.js$/, enforce: 'pre', loader: join(root, 'see.cjs') }] })
    expect(runBundle(root).stdout).toBe(' 1 true\n')
  })
})
