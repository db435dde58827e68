import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { checkLines, projectFor } from '../support/type-check.ts'

const IMPORT = "import { compile, format } from 'prefmt'"

test('what is sure to fail is an error with its cause, and what may work is none', () => {
  const lines = readFileSync(join(import.meta.dirname, 'mistakes.fixture.txt'), 'utf8').split(/\r?\n/)
  const wanted = lines.flatMap((line, i) =>
    line.startsWith('// error: ') ? [[lines[i + 1], expect.stringContaining(`"${line.slice(10)}"`)]] : [],
  )
  expect([...checkLines(lines).errors].map(([index, message]) => [lines[index], message])).toEqual(wanted)
})

test('a Date under a numeric spec gives one line that names the field', () => {
  expect([...checkLines([IMPORT, "format('{price:.2f}', { price: new Date() })"]).errors.values()]).toEqual([
    `Argument of type '{ price: Date; }' is not assignable to parameter of type '"price must be a number"'.`,
  ])
})

test("the editor offers a template's names, and nothing else", () => {
  const calls = [
    ["compile('{name} has {n:d} items')({ ^ })", ['n', 'name']],
    ["format('{} {user.name} {user.age:d}', 1, { user: { ^ } })", ['age', 'name']],
    ["format('{#each rows as row}{row.n}{unit}{/each}{#if late}{days}{/if}', { ^ })", ['days', 'late', 'rows', 'unit']],
    ["format('{nick|default(1)}', { ^ })", ['nick']],
    ["format('<user:>10>', { ^ })", ['user']],
    ["compile<{ id: number }>('{id}')({ ^ })", ['id']],
  ]
  const marked = [IMPORT, ...calls.map(([call]) => call)].join('\n')
  const { main, options } = projectFor(marked.replaceAll('^', ' '))
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [main],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  const offered = [...marked.matchAll(/\^/g)].map(({ index }) =>
    service
      .getCompletionsAtPosition(main, index, {})
      ?.entries.map(({ name }) => name)
      .sort(),
  )
  expect(offered).toEqual(calls.map(([, names]) => names))
})

test.each([
  [
    'fields',
    600_000,
    `compile('{user@.name:<12} has {n@:d} items at {price@|currency("EUR")}')({ user@: { name: 'a' }, n@: 1, price@: 2 })`,
  ],
  [
    'blocks',
    1_000_000,
    "compile('{title@|upper} {#each rows@ as r}{r.name@:<12}{#if r.n@ > 1}{r.n@:>8.2f}{:else}-{/if}{/each} {total@:,d}')({ title@: 'a', rows@: [{ name@: 'a', n@: 1 }], total@: 1 })",
  ],
])('300 templates with %s cost fewer than %i instantiations', (_, most, call) => {
  const calls = Array.from({ length: 300 }, (_, i) => call.replaceAll('@', i))
  const { errors, instantiations } = checkLines([IMPORT, ...calls])
  expect([...errors]).toEqual([])
  expect(instantiations).toBeLessThan(most)
})

test('a template may be long, and its blocks deep', () => {
  const fields = (count) => Array.from({ length: count }, (_, i) => `{#each a as x}{x.n:d}{/each}{b${i % 3}}`).join('')
  const deep = `${'{#if a}'.repeat(40)}{x}${'{/if}'.repeat(40)}`
  const call = (template) => `format('${template}', { a: [{ n: 1 }], b0: 1, b1: 1, b2: 1 })`
  const { errors } = checkLines([IMPORT, call(fields(99)), call(fields(500)), call(deep), call(`${fields(99)}{c}`)])
  expect([...errors.keys()]).toEqual([4])
})
