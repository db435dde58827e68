import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { folderWith, node, repository } from '../support/folder.ts'

// What `npm run` puts into the environment would point these installs back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?:package|lifecycle|config_local_prefix)/.test(name)),
)
const run = (command, args, cwd) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })

function tarball() {
  const folder = folderWith({})
  const name = run('npm', ['pack', '--silent', '--pack-destination', folder], repository).trim().split('\n').pop()
  return join(folder, name)
}

const CELL = 'console.log(fmt`<user:>10>`({ user: "ada" }))'

test.each([
  ['a tarball', tarball],
  ['a git URL', () => `git+${pathToFileURL(repository)}`],
])('installed from %s, it runs through import and require', { timeout: 600_000 }, (_, source) => {
  const cwd = folderWith({
    'package.json': '{}',
    'a.mjs': `import { fmt } from 'prefmt'\n${CELL}`,
    'a.cjs': `const { fmt } = require('prefmt')\n${CELL}\nrequire('prefmt/webpack')({ strict: true })`,
  })
  run('npm', ['install', '--no-audit', '--no-fund', source()], cwd)
  for (const file of ['a.mjs', 'a.cjs'])
    expect(node([file], { cwd })).toEqual({ stdout: '       ada\n', stderr: '', status: 0 })
  expect(run(join(cwd, 'node_modules/.bin/prefmt'), ['<user:>10>', 'user=ada'], cwd)).toBe('       ada\n')
})

test('publint and attw find nothing', () => {
  const file = tarball()
  const tool = (name, ...args) => run(join(repository, 'tests/node_modules/.bin', name), args, repository)
  expect(tool('publint', 'run', file, '--strict')).toContain('All good')
  expect(tool('attw', file, '--profile', 'esm-only', '--no-color')).toContain('node16 (from ESM)')
})
