import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith, node, repository } from '../support/folder.ts'

const check = (files, ...args) =>
  node([join(repository, 'dist/cli/main.js'), 'check', ...args], { cwd: folderWith(files) })

test('reports every bad template in a tree', () => {
  const files = {
    'src/a.ts': "import { fmt } from 'prefmt'\nfmt`{a|nope}`\nfmt`{b:>1O}`\nfmt`{c} <d:>3>`",
    'src/B.vue':
      '<template><p>{{ a }}</p></template>\n<script setup lang="ts">\nimport { f } from "prefmt"\nf`}`\n</script>',
    'src/c.fmt': 'ok\n{#if a}',
    'src/d.SQL': "-- name: a\nselect 'open",
    'src/fine.js': 'export {}',
    'src/node_modules/e.fmt': '{',
  }
  const { stdout, status } = check(files, 'src')
  expect(stdout.match(/src\/\S+:\d+:\d+/g)).toEqual([
    'src/a.ts:4:9',
    'src/B.vue:4:3',
    'src/a.ts:2:8',
    'src/a.ts:3:8',
    'src/c.fmt:2:1',
    'src/d.SQL:2:8',
  ])
  expect([stdout.split('\n').at(-2), status]).toEqual(['5 files: 5 errors, 1 warning', 1])
})

test('reports markup that cannot be escaped, and a name that a tag lacks', () => {
  const source =
    "import { compileHtml, html } from 'prefmt/html'\ncompileHtml('{#if a}<style>{/if}{b}')\nhtml`<b>{c}</b>`"
  const { stdout } = check({ 'a.js': source }, '.')
  expect([stdout.match(/a\.js:\d+:\d+/g), stdout.split('\n').at(-2)]).toEqual([
    ['a.js:3:9', 'a.js:2:33'],
    '1 file: 1 error, 1 warning',
  ])
})

test("takes the plugin's options", () => {
  const files = {
    'text.js':
      "import { createFormatter } from 'prefmt'\nexport const { format } = createFormatter({ filters: { mine: String } })",
    'a.js': "import { format } from './text.js'\nformat('{|mine}', 1)",
    'b.js': "import { format } from './text.js'\nformat(process.argv[2])",
    'c.sql': "select 1 # it's MySQL",
    'options.mjs': "export default { modules: ['text.js'], sql: { dialect: 'mysql' } }",
  }
  expect(check(files, '.', '--config', 'options.mjs')).toMatchObject({
    stdout: '5 files: 0 errors, 0 warnings\n',
    status: 0,
  })
  expect(
    check(files, '.', '--module', 'text.js', '--exclude', '*.sql', '--strict').stdout.match(/\S+:\d+:\d+/g),
  ).toEqual(['(b.js:2:1'])
  expect(check(files, 'nowhere').status).toBe(1)
})
