import { execSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { RUN_TIME_COMPILER } from '../support/bundlers.ts'
import { node, repository } from '../support/folder.ts'

function run(name, script, args = '') {
  const cwd = join(repository, 'examples', name)
  const PATH = [join(cwd, 'node_modules/.bin'), join(repository, 'node_modules/.bin'), process.env.PATH].join(delimiter)
  const { scripts } = JSON.parse(readFileSync(join(cwd, 'package.json')))
  return execSync(`${scripts[script]} ${args}`, { cwd, encoding: 'utf8', env: { PATH, NO_COLOR: '1' } })
}

test.each([
  ['report', 'report.js', '抹茶 latte    01 Jun 10:05     310   -11.8%    £1,472.51'],
  ['webpack', 'main.cjs', '  <li>Salt &amp; pepper: £4.50</li>\n  <li>Teapot: £1,250.00</li>\n</ul>'],
  ['rollup', 'main.js', `00000020  6e 64 6c 65 2e${' '.repeat(35)}|ndle.|`],
])('%s builds without the parser, and runs', (name, bundle, text) => {
  const file = join(repository, 'examples', name, 'dist', bundle)
  run(name, 'start')
  expect(node(['--disallow-code-generation-from-strings', file]).stdout).toContain(text)
  expect(readFileSync(file, 'utf8').match(RUN_TIME_COMPILER)).toBeNull()
})

test('terminal', () => {
  expect(run('terminal', 'start')).toContain(
    `│ billing   │ 서울   │ down  │       907 │ 75.00% │\n└───────────┴────────┴───────┴───────────┴────────┘\n\n${'█'.repeat(24)} 100% 48 MB of 48 MB\n`,
  )
})

test('sql', () => {
  expect(run('sql', 'start', '--author Austen --since 1814')).toBe(
    'Emma                  Jane Austen       1815\n1 of 1 book\n',
  )
})

test('the playground builds', () => {
  expect(run('vite', 'bundle')).toContain('dist/index.html')
})
