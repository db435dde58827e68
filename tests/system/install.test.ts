import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { folderWith, node, repository } from '../support/folder.ts'
import { packed, sh } from '../support/packed.ts'

const tarball = packed()
const CELL = 'console.log(fmt`<user:>10>`({ user: "ada" }))'

test.each([
  ['a tarball', () => tarball.file],
  ['a git URL', () => `git+${pathToFileURL(repository)}`],
])('installed from %s, it runs through import and require', { timeout: 600_000 }, (_, source) => {
  const cwd = folderWith({
    'package.json': '{}',
    'a.mjs': `import { fmt } from 'prefmt'\n${CELL}`,
    'a.cjs': `const { fmt } = require('prefmt')\n${CELL}\nrequire('prefmt/webpack')({ strict: true })`,
  })
  expect(sh(`npm install --no-audit --no-fund ${source()}`, cwd)).not.toMatch(/install.scripts/)
  expect(existsSync(join(cwd, 'node_modules/prefmt/docs/guide.md'))).toBe(true)
  for (const file of ['a.mjs', 'a.cjs'])
    expect(node([file], { cwd })).toEqual({ stdout: '       ada\n', stderr: '', status: 0 })
  expect(sh("node_modules/.bin/prefmt '<user:>10>' user=ada", cwd)).toBe('       ada\n')
})

test('publint and attw find nothing', () => {
  const tools = join(repository, 'tests/node_modules/.bin')
  expect(sh(`${tools}/publint run ${tarball.file} --strict`, repository)).toContain('All good')
  expect(sh(`${tools}/attw ${tarball.file} --profile esm-only`, repository)).toContain('node16 (from ESM)')
  expect(
    sh(
      `${tools}/attw ${tarball.file} --entrypoints . syntaxes node errors html sql sql/node helpers compiler`,
      repository,
    ),
  ).toContain('No problems found')
})
