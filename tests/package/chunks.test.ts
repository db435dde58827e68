import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { repository } from '../support/folder.ts'

test.each(['core-compiler', 'core-helpers'])('a bundler can drop all of %s that is not used', (name) => {
  const code = readFileSync(join(repository, `dist/chunks/${name}.js`), 'utf8')
  const unexported = code.replace(/\bexport\s*\{[^}]*\};?\s*$/, '')
  const kept = transformSync(unexported, { format: 'esm', treeShaking: true, minifyWhitespace: true }).code
  expect(kept.replace(/import\{[^}]*\}from"[^"]*";/g, '').trim()).toBe('')
})
