// The tarball in real projects, each with the newest version of its tools.
import { spawn } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { RUN_TIME_COMPILER } from '../support/bundlers.ts'
import { folderWith, write } from '../support/folder.ts'
import { packed, sh } from '../support/packed.ts'

vi.setConfig({ testTimeout: 900_000 })
const tarball = packed()

function installed(packages, files, manifest = {}) {
  const root = folderWith({ 'package.json': JSON.stringify(manifest), ...files })
  const install = 'npm install --no-audit --no-fund'
  const lastWeek = new Date(Date.now() - 7 * 864e5).toISOString()
  // A registry can offer a new release before all that it depends on.
  sh(`${install} ${tarball.file} && { ${install} ${packages} || ${install} --before=${lastWeek} ${packages}; }`, root)
  return root
}

const scriptsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.m?js$/.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n')

const USES_ALL = `
  import { compile, createFormatter, FormatError } from 'prefmt'
  import { generate } from 'prefmt/compiler'
  import { errorf } from 'prefmt/errors'
  import type {} from 'prefmt/helpers'
  import type {} from 'prefmt/html'
  import { createPrinter } from 'prefmt/node'
  import { compileSql, sql } from 'prefmt/sql'
  import { loadQueries } from 'prefmt/sql/node'
  import { goTemplate } from 'prefmt/syntaxes'
  export const price = compile('{n:.2f}')
  export const { format } = createFormatter({ escape: 'html' })
  export const log = createPrinter({ write: (text: string) => console.log(text) })
  export const others = { query: sql\`\${1}\`, byId: compileSql(':id'), errorf, loadQueries, generate, goTemplate, FormatError }
  log.print('{} {}', price({ n: 1 }), format('{}', '<'))`

test.each(['5', 'latest'])('TypeScript %s, as CommonJS and as a library with declarations', (version) => {
  const root = installed(`typescript@${version}`, { 'main.ts': USES_ALL })
  for (const module of ['commonjs', 'node16', 'nodenext']) {
    expect(sh(`npx tsc --strict --declaration --module ${module} --outDir out main.ts && node out/main.js`, root)).toBe(
      '1.00 &lt;\n',
    )
  }
  expect(readFileSync(join(root, 'out/main.d.ts'), 'utf8')).not.toMatch(/dist\/|\bany\b.*price/)
})

test('Jest, without a configuration', () => {
  const root = installed('jest jest-environment-jsdom', {
    'hi.fmt': 'Hi',
    'a.test.js': `
      for (const entry of ['syntaxes', 'node', 'errors', 'sql/node', 'helpers', 'compiler']) require('prefmt/' + entry)
      const { format, FormatError } = require('prefmt')
      test('formats', () => {
        expect(format('{:%Y} {:x} {a:>3}', new Date(2024, 1), Buffer.from([1]), new Map([['a', 1]]))).toBe('2024 01   1')
        const fromNode = require('node:v8').deserialize(require('node:v8').serialize(new Map([['at', new Date(0)], ['set', new Set([1])]])))
        expect(format('{at|iso} {set}', fromNode)).toBe('1970-01-01T00:00:00.000Z [1]')
        expect(require('prefmt/node').loadTemplates(__dirname).hi()).toBe('Hi')
        expect(() => require('prefmt/sql').compileSql('{')).toThrow(FormatError)
      })`,
  })
  for (const environment of ['node', 'jsdom']) expect(sh(`npx jest --env ${environment}`, root)).toContain('1 passed')
})

test('ESLint', () => {
  const root = installed('eslint @typescript-eslint/parser', {
    'eslint.config.mjs': `
      import parser from '@typescript-eslint/parser'
      import prefmt from 'prefmt/eslint'
      export default [prefmt.configs.recommended, { files: ['*.ts'], languageOptions: { parser, parserOptions: { projectService: true } }, rules: { 'prefmt/typed-tag': 'error' } }]`,
    'a.js': "import { fmt } from 'prefmt'\nfmt`{a|uper}`",
    'b.ts': "import { fmt } from 'prefmt'\nfmt`<user:>10>`",
    'c.ts': "import { fmt } from 'prefmt'\ninterface User { name: string }\nfmt<User>`{nmae}`",
    'tsconfig.json': '{}',
  })
  const [{ messages }, , typed] = JSON.parse(sh('npx eslint --fix --format json a.js b.ts c.ts || true', root))
  expect(messages).toMatchObject([{ line: 2, column: 8, endColumn: 12, suggestions: [{ fix: { text: 'upper' } }] }])
  expect(readFileSync(join(root, 'b.ts'), 'utf8')).toContain('fmt<{ user: unknown }>`')
  expect(typed.messages).toMatchObject([
    { line: 3, column: 12, endColumn: 16, message: '"nmae" is not in User. Did you mean "name"?' },
  ])
})

test('a pnpm workspace whose app has a Vite worker, and does not depend on prefmt', () => {
  const use = "import { format } from 'texts'\nconsole.log(format('<b>{}</b>', self.name))"
  const root = folderWith({
    'pnpm-workspace.yaml': 'packages: [app, texts]',
    'package.json': '{}',
    'texts/package.json': JSON.stringify({
      name: 'texts',
      type: 'module',
      exports: { '.': './index.js', './vite': './vite.js' },
      dependencies: { prefmt: `file:${tarball.file}` },
    }),
    'texts/index.js':
      "import { createFormatter } from 'prefmt'\nexport const { format } = createFormatter({ escape: 'html' })",
    'texts/vite.js': "export { default } from 'prefmt/vite'",
    'app/package.json': JSON.stringify({ type: 'module', dependencies: { texts: 'workspace:*', vite: 'latest' } }),
    'app/vite.config.js':
      "import prefmt from 'texts/vite'\nexport default { plugins: [prefmt({ strict: true, modules: ['texts'] })] }",
    'app/index.html': '<script type="module" src="/main.js"></script>',
    'app/main.js': `${use}\nnew Worker(new URL('./worker.js', import.meta.url), { type: 'module' })`,
    'app/worker.js': use,
  })
  sh('npx -y pnpm@10 install --no-frozen-lockfile && cd app && node_modules/.bin/vite build', root)
  const code = scriptsIn(join(root, 'app/dist'))
  expect([code.match(/<b>/g).length, RUN_TIME_COMPILER.test(code)]).toEqual([2, false])
})

test('Astro', () => {
  const root = installed('astro', {
    'astro.config.mjs':
      "import prefmt from 'prefmt/vite'\nexport default { vite: { plugins: [prefmt({ strict: true })] } }",
    'src/pages/index.astro':
      "---\nimport { f } from 'prefmt'\n---\n<p>{f`{${1234.5}:,.1f}`}</p>\n<script>\nimport { fmt } from 'prefmt'\nconsole.log(fmt`{:>9}`(self.name))\n</script>",
  })
  sh('npx astro build', root)
  const page = readFileSync(join(root, 'dist/index.html'), 'utf8')
  expect([page.includes('1,234.5'), RUN_TIME_COMPILER.test(page + scriptsIn(join(root, 'dist')))]).toEqual([
    true,
    false,
  ])
})

test('Next.js, under both bundlers, with and without the plugin', async () => {
  const root = installed('next react react-dom', {
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
    'app/page.js':
      "import { f } from 'prefmt'\nimport Price from './price.jsx'\nexport default () => <p>{f`[{${1}:03}]`}<Price /></p>",
    'app/price.jsx': "'use client'\nimport { fmt } from 'prefmt'\nexport default () => fmt`[{:,.2f}]`(1234.5)",
    'middleware.js':
      "import { format } from 'prefmt'\nexport const config = { matcher: '/edge' }\nexport const middleware = () => new Response(format('[{:#x}]', 255))",
  })

  async function served(flag) {
    expect(sh(`rm -rf .next && npx next build ${flag}`, root)).not.toMatch(
      /Dynamic Code Evaluation|Node.js API is used/,
    )
    const server = spawn(process.execPath, ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1', '-p', '0'], {
      cwd: root,
      env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
    })
    onTestFinished(() => void server.kill())
    let output = ''
    server.stdout.on('data', (text) => (output += text))
    const address = await vi.waitFor(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output)[0], { timeout: 60_000 })
    const pages = await Promise.all(['/', '/edge'].map(async (path) => (await fetch(address + path)).text()))
    server.kill()
    return [...new Set(pages.join().match(/\[(?:001|1,234\.50|0xff|Ada \$1)\]/g))]
  }

  for (const flag of ['--turbopack', '--webpack']) expect(await served(flag)).toEqual(['[001]', '[1,234.50]', '[0xff]'])

  write(root, {
    'next.config.mjs':
      "import { withPrefmt } from 'prefmt/next'\nexport default withPrefmt(async () => ({}), { strict: true, include: /./, modules: ['text.js'] })",
    'text.js': "import { createFormatter } from 'prefmt'\nexport const { fmt } = createFormatter({ escape: 'html' })",
    'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    'app/hi.fmt': '[{name} {query}]',
    'app/books.sql': '-- name: one\n:id',
    'app/price.jsx':
      "'use client'\nimport { fmt } from '@/text'\nimport { one } from './books.sql'\nimport hi from './hi.fmt'\nexport default () => fmt`[{:,.2f}]`(1234.5) + hi({ name: 'Ada', query: one({ id: 1 }).text })",
  })
  for (const flag of ['--turbopack', '--webpack']) {
    expect(await served(flag)).toEqual(['[001]', '[1,234.50]', '[Ada $1]', '[0xff]'])
    expect(scriptsIn(join(root, '.next/static')) + scriptsIn(join(root, '.next/server'))).not.toContain(
      'A template may nest',
    )
  }
})

test('Next.js gives each side its own listed module, and a URL its file as written', () => {
  const formatters = (options) =>
    `import { createFormatter } from 'prefmt'\nexport const { format } = createFormatter(${options})`
  const root = installed('next react react-dom', {
    'next.config.mjs':
      "import { withPrefmt } from 'prefmt/next'\nexport default withPrefmt({}, { strict: true, modules: ['lib'] })",
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
    'app/page.js':
      "import { format } from 'lib'\nimport Client from './client.js'\nconsole.log(format('[server {}]', '<'))\nexport default () => <Client />",
    'app/client.js':
      "'use client'\nimport { format } from 'lib'\nexport default () => format('[client <<>> {} end]', globalThis.name ?? '')",
    'app/schema/schema.sql': 'select :id',
    'app/schema/route.js':
      "import { readFileSync } from 'node:fs'\nimport query from './schema.sql'\nif (process.env.TURBOPACK) console.log(`[${readFileSync(new URL('./schema.sql', import.meta.url))}]`)\nexport const GET = () => new Response(query({ id: 1 }).text)",
  })
  write(root, {
    'node_modules/lib/package.json':
      '{ "name": "lib", "type": "module", "exports": { "browser": "./browser.js", "default": "./server.js" } }',
    'node_modules/lib/browser.js': formatters("{ escape: 'html', delimiters: ['<<', '>>'] }"),
    'node_modules/lib/server.js': formatters('{}'),
  })
  for (const flag of ['--turbopack', '--webpack']) {
    const output = sh(`rm -rf .next && npx next build ${flag}`, root)
    expect(output).toContain('[server <]')
    // Under webpack, Next.js makes a URL that Node cannot read, with or without the plugin.
    expect(output.includes('[select :id]')).toBe(flag === '--turbopack')
    // With the server's options, the other pair would have stayed as text.
    const client = scriptsIn(join(root, '.next/static'))
    expect([client.includes(' {} end]'), client.includes('A template may nest')]).toEqual([true, false])
  }
})
