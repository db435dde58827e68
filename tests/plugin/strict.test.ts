import { mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import prefmt from 'prefmt/vite'
import { build, resolveConfig } from 'vite'
import { describe, expect, test } from 'vitest'
import { bundlers, RUN_TIME_COMPILER } from '../support/bundlers.ts'
import { node, projectWith } from '../support/folder.ts'

const FORMATTERS =
  "import { createFormatter } from 'prefmt'\nexport const { format } = createFormatter({ escape: 'html' })"
const using = (specifier) => `import { format } from '${specifier}'\nconsole.log(format('<b>{}</b>', '<'))`
const packageWith = (name, code) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, type: 'module', exports: './index.js' }),
  [`node_modules/${name}/index.js`]: code,
})

function expectPrecompiled(root) {
  expect(node(['out/main.mjs'], { cwd: root }).stdout).toBe('<b>&lt;</b>\n')
  expect(readFileSync(join(root, 'out/main.mjs'), 'utf8')).not.toMatch(RUN_TIME_COMPILER)
}

// Rollup finds no package without a plugin of its own.
describe.each(['vite', 'rolldown', 'webpack', 'rspack', 'esbuild'])('%s', (name) => {
  test('a listed module can be a package', async () => {
    const root = projectWith({ 'main.js': using('texts'), ...packageWith('texts', FORMATTERS) })
    await bundlers[name](root, 'main.js', { strict: true, modules: ['texts'] })
    expectPrecompiled(root)
  })

  test('a listed file is known under any name, and its users need not depend on prefmt', async () => {
    const root = projectWith({
      'main.js': using('texts'),
      'packages/texts/package.json': '{ "name": "texts", "type": "module", "exports": "./src/all.js" }',
      'packages/texts/src/all.js': FORMATTERS,
    })
    mkdirSync(join(root, 'packages/texts/node_modules'))
    renameSync(join(root, 'node_modules/prefmt'), join(root, 'packages/texts/node_modules/prefmt'))
    symlinkSync(join(root, 'packages/texts'), join(root, 'node_modules/texts'), 'junction')
    await bundlers[name](root, 'main.js', { strict: true, modules: ['packages/texts/src/all.js'] })
    expectPrecompiled(root)
  })

  test('strict names who brings the compiler into the output', async () => {
    const root = projectWith({ 'main.js': "import 'other'", ...packageWith('other', using('prefmt')) })
    await expect(bundlers[name](root, 'main.js', { strict: true })).rejects.toThrow(
      'imported by node_modules/other/index.js',
    )
  })
})

test('a Vite worker and an import by a root path are precompiled', async () => {
  const root = projectWith({
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': `${using('/src/text.js')}\nnew Worker(new URL('./worker.js', import.meta.url), { type: 'module' })`,
    'worker.js': using('./src/text.js'),
    'src/text.js': FORMATTERS,
  })
  await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [prefmt({ strict: true, modules: ['src/text.js'] })],
  })
  const scripts = readdirSync(join(root, 'dist/assets')).map((file) =>
    readFileSync(join(root, 'dist/assets', file), 'utf8'),
  )
  expect(scripts.map((code) => [code.includes('<b>'), RUN_TIME_COMPILER.test(code)])).toEqual([
    [true, false],
    [true, false],
  ])
})

test("Vite's dev server has no dependency to find late", async () => {
  const { optimizeDeps } = await resolveConfig(
    { root: projectWith({}), configFile: false, plugins: [prefmt()] },
    'serve',
  )
  expect(optimizeDeps.exclude).toContain('prefmt')
})

test('Vitest honours a mock of a listed module', () => {
  const files = {
    'vitest.config.js':
      "import prefmt from 'prefmt/vite'\nexport default { plugins: [prefmt({ strict: true, modules: ['text.js'] })] }",
    'text.js': FORMATTERS,
    'greet.js': "import { format } from './text.js'\nexport default format('{}', 1)",
    'a.test.js':
      "import { expect, test, vi } from 'vitest'\nimport text from './greet.js'\nvi.mock('./text.js', () => ({ format: () => 'mock' }))\ntest('a', () => expect(text).toBe('mock'))",
  }
  expect(node(['node_modules/vitest/vitest.mjs', 'run'], { cwd: projectWith(files, ['vitest']) }).status).toBe(0)
})
