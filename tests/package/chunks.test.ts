import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { node, repository } from '../support/folder.ts'

test.each(['core-compiler', 'core-helpers'])('a bundler can drop all of %s that is not used', (name) => {
  const code = readFileSync(join(repository, `dist/chunks/${name}.js`), 'utf8')
  const unexported = code.replace(/\bexport\s*\{[^}]*\};?\s*$/, '')
  const kept = transformSync(unexported, { format: 'esm', treeShaking: true, minifyWhitespace: true }).code
  expect(kept.replace(/import\{[^}]*\}from"[^"]*";/g, '').trim()).toBe('')
})

test('an uncaught error shows a short line, and the names of functions', () => {
  const { stderr } = node(['--input-type=module', '-e', "import { format } from 'prefmt'\nformat('{')"])
  expect(stderr).toMatch(/at explain .*\n\s+at (?:Object\.)?programOf .*\n\s+at new Compiled /)
  expect(stderr.length).toBeLessThan(4000)
})
