import prefmt from 'prefmt/vite'
import { createServer } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { node, projectWith, write } from '../support/folder.ts'

const GREET = "import { println } from 'prefmt/node'\nexport const greet = () => println('Hi {}', 'Ada')"
const MOCK = "vi.mock('prefmt/node', () => ({ println: vi.fn() }))"

test('Vitest honours each kind of mock of prefmt, with strict on', () => {
  const testOf = (head, body) =>
    `import { expect, test, vi } from 'vitest'\n${head}\ntest('a', async () => { ${body} })`
  const root = projectWith(
    {
      'vitest.config.js':
        "import prefmt from 'prefmt/vite'\nconst test = { setupFiles: 'setup.js', maxWorkers: 1, alias: { 'prefmt/errors': '/fake.js' } }\nexport default { test, plugins: [prefmt({ strict: true })] }",
      'greet.js': GREET,
      'price.js': "import { format } from 'prefmt'\nexport default format('{:.2f}', 1)",
      'query.js': "import { sql } from 'prefmt/sql'\nexport default sql`select 1`",
      'error.js': "import { errorf } from 'prefmt/errors'\nexport default errorf('%d', 1)",
      'fake.js': "export const errorf = () => 'fake'",
      'setup.js': "import { vi } from 'vitest'\nvi.mock(import('prefmt/sql'), () => ({ sql: () => 'mock' }))\n",
      'a.test.js': testOf(
        "import price from './price.js'\nimport query from './query.js'\nimport error from './error.js'",
        "expect([price, query, error]).toEqual(['1.00', 'mock', 'fake'])",
      ),
      'b.test.js': testOf(
        `import { println } from 'prefmt/node'\nimport { greet } from './greet.js'\n${MOCK}`,
        "greet(); expect(println).toHaveBeenCalledWith('Hi {}', 'Ada')",
      ),
      'c.test.js': testOf(
        "const NAME = 'prefmt'",
        "vi.doMock(NAME, () => ({ format: () => 'mock' })); expect((await import('./price.js')).default).toBe('mock')",
      ),
    },
    ['vitest'],
  )
  const { stdout, stderr } = node(['node_modules/vitest/vitest.mjs', 'run'], { cwd: root, env: { NO_COLOR: '1' } })
  expect(stdout + stderr).toMatch(/Test Files +3 passed \(3\)/)
})

/** A server as Vitest would make it, and whether it precompiles a file. */
async function runnerIn(root) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false, watch: null },
    plugins: [prefmt({ exclude: '*.test.js' }), { name: 'vitest' }],
  })
  onTestFinished(() => server.close())
  return async (url) => (await server.environments.ssr.transformRequest(url)).code.includes('pf$render')
}

test.each([
  [MOCK, false],
  ["import * as output from 'prefmt/node'\nvi.spyOn(output, 'println')", false],
  [`${MOCK}\n1 |> String(%)`, false],
  ["vi.mock('prefmt/sql')", true],
  [`// ${MOCK}`, true],
  ["import 'prefmt/node'\nvi.mock('./other.js')\nvi.spyOn(console, 'log')", true],
])('beside a test with %j, is a call precompiled? %s', async (code, expected) => {
  const isPrecompiled = await runnerIn(projectWith({ 'greet.js': GREET, 'tests/a.test.js': code }))
  expect(await isPrecompiled('/greet.js')).toBe(expected)
})

test('a mock that is written while the runner watches counts too', async () => {
  const root = projectWith({ 'greet.js': GREET })
  const isPrecompiled = await runnerIn(root)
  expect(await isPrecompiled('/greet.js')).toBe(true)
  write(root, { 'a.test.js': MOCK })
  await isPrecompiled('/a.test.js')
  expect(await isPrecompiled('/greet.js')).toBe(false)
})

test('a template that stays at run time for a mock is still checked', async () => {
  const isPrecompiled = await runnerIn(projectWith({ 'greet.js': GREET.replace('{}', '{'), 'a.test.js': MOCK }))
  await expect(isPrecompiled('/greet.js')).rejects.toThrow('greet.js:2')
})

test('under Vitest, another plugin may change a listed module', async () => {
  const root = projectWith({
    'text.js':
      "import { createFormatter } from 'prefmt'\nexport const { format } = createFormatter({ escape: 'html' })",
  })
  const earlier = {
    name: 'vitest:change',
    enforce: 'pre',
    transform: (code) => code.replace("'html'", "'url'"),
  } as const
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false, watch: null },
    plugins: [earlier, prefmt({ modules: ['text.js'] })],
  })
  onTestFinished(() => server.close())
  expect((await server.ssrLoadModule('/text.js')).format('{}', '<')).toBe('%3C')
})
