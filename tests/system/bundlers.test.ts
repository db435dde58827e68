// The bundlers that are too large, or run on too few systems, to be installed for `npm test`.
import { spawnSync } from 'node:child_process'
import { readFileSync, symlinkSync, unlinkSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bundlerSuite, runBundle } from '../support/bundler-suite.ts'
import { projectWith, repository, write } from '../support/folder.ts'

/** A node_modules folder with bun, @farmfe/core, @rsbuild/core and thread-loader. */
const installed = process.env.PREFMT_BUNDLERS
const bun = () => join(installed, '.bin/bun')

/** Runs a build script in the project, and gives the warnings that it printed. */
async function run(program, root, script) {
  write(root, { 'build.mjs': script })
  const env = { PATH: process.env.PATH, NO_COLOR: '1' }
  const { status, stdout, stderr } = spawnSync(program, ['build.mjs'], { cwd: root, env, encoding: 'utf8' })
  if (status !== 0) throw new Error(stdout + stderr)
  return (stdout + stderr).split('\n').filter(Boolean)
}

const imported = (name) => `(await import(${JSON.stringify(join(installed, name, 'dist/index.js'))}))`
const prelude = (entry, options = {}) =>
  `import prefmt from 'prefmt/${entry}'\nconst plugins = [prefmt(${JSON.stringify(options)})]`

const withBun =
  (plugin) =>
  (root, entry, options, more = {}) =>
    run(
      bun(),
      root,
      `${prelude(plugin, options)}
    await Bun.build({ entrypoints: ['${entry}'], target: 'node', outdir: 'out', naming: 'main.mjs', sourcemap: 'linked', plugins, ...${JSON.stringify(more)} })`,
    )

const builders = {
  bun: withBun('bun'),
  farm(root, entry, options, more = {}) {
    // Farm follows only a relative link.
    const link = join(root, 'node_modules/prefmt')
    unlinkSync(link)
    symlinkSync(relative(dirname(link), repository), link)
    return run(
      process.execPath,
      root,
      `${prelude('farm', options)}
      const farm = ${imported('@farmfe/core')}
      const output = { path: 'out', entryFilename: '[entryName].mjs', targetEnv: 'node-next', format: 'esm' }
      const partialBundling = { enforceResources: [{ name: 'main', test: ['.+'] }] }
      const compilation = { input: { main: './${entry}' }, output, partialBundling, sourcemap: 'all', progress: false, minify: false, presetEnv: false, ...${JSON.stringify(more)} }
      // Farm needs a plugin for JSX.
      const { transformSync } = await import(${JSON.stringify(join(repository, 'node_modules/esbuild/lib/main.js'))})
      const executor = ({ content }) => ({ content: transformSync(content, { loader: 'tsx' }).code, moduleType: 'js' })
      plugins.push({ name: 'jsx', transform: { filters: { moduleTypes: ['tsx'] }, executor } })
      const logger = Object.assign(new farm.Logger(), { info() {} })
      await farm.build({ root: process.cwd(), compilation, plugins, logger })`,
    )
  },
  rsbuild: (root, entry, options, more = {}) =>
    run(
      process.execPath,
      root,
      `${prelude('rsbuild', options)}
      const output = { target: 'node', module: true, minify: ${!entry.startsWith('throws')}, sourceMap: true, distPath: 'out', filename: { js: 'main.mjs' } }
      const tools = { swc: { jsc: { parser: { syntax: 'typescript', tsx: true } } } }
      const config = { source: { entry: { main: './${entry}' } }, output, tools, plugins, logLevel: 'warn', ...${JSON.stringify(more)} }
      await (await (await ${imported('@rsbuild/core')}.createRsbuild({ config })).build()).close()`,
    ),
}

const PAGE = {
  'main.js': "import page from './page.fmt'\nconsole.log(page('<a>'))",
  'page.fmt': '{}{#include end}',
  'end.fmt': '.',
}
const DEPENDENCY = {
  'main.js': "import 'other'",
  'node_modules/other/package.json': '{ "name": "other", "type": "module", "exports": "./index.js" }',
  'node_modules/other/index.js': "import { format } from 'prefmt'\nconsole.log(format('{}', 1))",
}

describe.skipIf(!installed)('with the bundlers installed', () => {
  describe.each(Object.entries(builders))('%s', (_, build) => {
    bundlerSuite(build)

    test('strict names who brings the compiler into the output, unless that is allowed', async () => {
      const root = projectWith(DEPENDENCY)
      await expect(build(root, 'main.js', { strict: true })).rejects.toThrow('imported by node_modules/other/index.js')
      write(root, { 'main.js': "import { format } from 'prefmt'\n// prefmt-ignore\nconsole.log(format('{}', 2))" })
      for (let time = 0; time < 2; time++) await build(root, 'main.js', { strict: true })
      expect(runBundle(root).stdout).toBe('2\n')
    })

    test('a listed module can be a package', async () => {
      const root = projectWith({
        ...DEPENDENCY,
        'main.js': "import { format } from 'other'\nconsole.log(format('{}', '<'))",
        'node_modules/other/index.js':
          "import { createFormatter } from 'prefmt'\nexport const { format } = createFormatter({ escape: 'html' })",
      })
      await build(root, 'main.js', { strict: true, modules: ['other'] })
      expect(runBundle(root).stdout).toBe('&lt;\n')
    })
  })

  test.each([
    ['farm', {}],
    ['rsbuild', { performance: { buildCache: true } }],
  ])("%s's cache follows the options and the included files", async (name, more) => {
    const root = projectWith(PAGE)
    async function built(options) {
      await builders[name](root, 'main.js', options, more)
      return runBundle(root).stdout
    }
    const options = { templates: { escape: 'html' } }
    expect([await built({}), await built(options)]).toEqual(['<a>.\n', '&lt;a&gt;.\n'])
    write(root, { 'end.fmt': '!' })
    expect(await built(options)).toBe('&lt;a&gt;!\n')
  })

  test.each([
    ['bun', "import a from './a.sql' with { type: 'text' }"],
    ['bun', "import a from './a.sql'", { loader: { '.sql': 'text' } }],
    ['farm', "import a from './a.sql?raw'"],
    ['rsbuild', "import a from './a.sql' with { type: 'text' }"],
  ])('%s leaves text alone: %s', async (name, statement, more = {}) => {
    const root = projectWith({ 'main.js': `${statement}\nconsole.log(a)`, 'a.sql': 'select {' })
    await builders[name](root, 'main.js', {}, more)
    expect(runBundle(root).stdout).toBe('select {\n')
  })

  test("a map at the end of Bun's output leads to the template, and holds the source as it was written", async () => {
    const source = "import { compile } from 'prefmt'\nconst line = compile('{:d}')\n\nline('a')"
    const root = projectWith({ 'main.js': source })
    await builders.bun(root, 'main.js', {}, { sourcemap: 'inline' })
    expect(runBundle(root, '--enable-source-maps').stderr.match(/(?<=at .*main\.js:)\d+/g)).toEqual(['2', '4'])
    const data = readFileSync(join(root, 'out/main.mjs'), 'utf8').split('base64,').at(-1)!
    expect(JSON.parse(Buffer.from(data, 'base64').toString()).sourcesContent).toContain(source)
  })

  test("Farm's cache follows the options for a package too, whose files it takes to be fixed", async () => {
    const root = projectWith({
      'main.js': "import page from 'pages/page.fmt'\nconsole.log(page('<'))",
      'node_modules/pages/package.json': '{ "name": "pages", "version": "1.0.0" }',
      'node_modules/pages/page.fmt': '{}',
    })
    await builders.farm(root, 'main.js', { exclude: [] })
    await builders.farm(root, 'main.js', { exclude: [], templates: { escape: 'html' } })
    expect(runBundle(root).stdout).toBe('&lt;\n')
  })

  test('Farm keeps a script that holds a NUL as it is', async () => {
    const root = projectWith({
      'main.js': "import { format } from 'prefmt'\nconsole.log(format('{}', 'a//b'), '\0'.length)",
    })
    await builders.farm(root, 'main.js')
    expect(runBundle(root).stdout).toBe('a//b 1\n')
  })

  test("Bun takes esbuild's entry too, under strict", async () => {
    const root = projectWith(PAGE)
    await withBun('esbuild')(root, 'main.js', { strict: true })
    expect(runBundle(root).stdout).toBe('<a>.\n')
    await expect(withBun('esbuild')(projectWith(DEPENDENCY), 'main.js', { strict: true })).rejects.toThrow(
      'imported by',
    )
  })

  test('Bun.plugin imports template files as the program runs', async () => {
    const script = `${prelude('bun', { strict: true, templates: { escape: 'html' } })}\nBun.plugin(plugins[0])\nawait import('./main.js')`
    expect(await run(bun(), projectWith(PAGE), script)).toEqual(['&lt;a&gt;.'])
  })

  test.each([
    ['webpack', "(await import('webpack')).default"],
    ['rspack', "(await import('@rspack/core')).rspack"],
  ])('%s works with thread-loader', async (name, compiler) => {
    const root = projectWith(
      { ...PAGE, 'main.js': `import { f } from 'prefmt'\nconsole.log(f\`{\${1}:>2}\`)\n${PAGE['main.js']}` },
      ['webpack', '@rspack/core'],
    )
    await run(
      process.execPath,
      root,
      `${prelude(name, { strict: true, templates: { escape: 'html' } })}
      const rules = [{ test: /main\\.js$|\\.fmt$/, loader: ${JSON.stringify(join(installed, 'thread-loader'))} }]
      const output = { path: process.cwd() + '/out', filename: 'main.mjs' }
      const compile = ${compiler}
      compile({ mode: 'production', entry: './main.js', output, module: { rules }, plugins }, (error, stats) => {
        console.log(error ?? stats.toString('errors-only'))
        process.exit(error || stats.hasErrors() ? 1 : 0)
      })`,
    )
    expect(runBundle(root).stdout).toBe(' 1\n&lt;a&gt;.\n')
  })
})
