import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { node, projectWith, repository, write } from '../support/folder.ts'

const FILES = {
  'src/mail.fmt': 'Hi {user.name}, {total:.2f}{#if note}{note}{/if}{#include sign}',
  'src/sign.fmt': '{sender}',
  'src/pair.fmt': '{} of {:d}',
  'src/books.sql': `-- name: find-books
select * from books {#where}{&title contains}{&b.owner = :owner}{/where} limit :limit
-- name: count
select count(*) from books
-- name: by-id
select * from books where id = $1`,
  'src/go.gotsql': 'select {{.Id}} {{$n := .Count}}{{if .Name}}, {{.Name}}{{end}}',
}
const run = (cwd, ...args) => node([join(repository, 'dist/cli/main.js'), 'types', ...args], { cwd })

function typeErrorsIn(cwd) {
  const options = { strict: true, noEmit: true, module: 'preserve', allowArbitraryExtensions: true, types: [] }
  const program = ts.createProgram([join(cwd, 'src/main.ts')], ts.convertCompilerOptionsFromJson(options, cwd).options)
  return ts.getPreEmitDiagnostics(program).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
}

test('the declarations know the names, the values and the parameters', () => {
  const cwd = projectWith({
    ...FILES,
    'src/main.ts': `
      import { database } from 'prefmt/sql'
      import books, { byId, count, findBooks } from './books.sql'
      import go from './go.gotsql'
      import mail from './mail.fmt'
      import pair from './pair.fmt'
      const text: string = mail({ user: { name: 'Ada' }, total: 1, sender: 'us' }) + pair('a', 1)
      const rows: Promise<{ n: number }[]> = database({}).all(count<{ n: number }>())
      findBooks({ limit: 1, owner: 7 }).text + books['by-id']([1]).text + go({ Id: 1, Count: 2 }).text
      ${[
        "mail({ user: { name: 'Ada' }, total: 1 })",
        "mail({ user: {}, total: 1, sender: 'us' })",
        "mail({ user: { name: 'Ada' }, total: new Date(), sender: 'us' })",
        "pair('a')",
        'findBooks({})',
        "findBooks({ limit: 1, titel: 'a' })",
        'byId([1, 2])',
        'go({ Name: 1 })',
        'books.other',
      ]
        .map((line) => `// @ts-expect-error\n${line}`)
        .join('\n')}`,
  })
  expect(run(cwd, 'src')).toEqual({ stdout: '5 files: 5 updated\n', stderr: '', status: 0 })
  expect(typeErrorsIn(cwd)).toEqual([])
})

test("they know sqlc's and pgtyped's parameters, in a file whose extension is in capitals", () => {
  const cwd = projectWith({
    'src/a.SQL': `/* @name add @param user -> (name, age) @param ids -> (...) */ select :user, :ids;
      /* name: find :many */
      select sqlc.narg(a) in (sqlc.slice('b'));`,
    'src/main.ts': `
      import { and, or, sql } from 'prefmt/sql'
      import { add, find } from './a.SQL'
      and([add({ user: { name: 'Ada', age: 36 }, ids: [1] }), or(new Set([find({ a: null, b: [] }), sql\`\`]))]).text
      ${["add({ user: { name: 'Ada' }, ids: [] })", 'find({ a: 1 })', "and(['a = 1'])", 'or([undefined])']
        .map((line) => `// @ts-expect-error\n${line}`)
        .join('\n')}`,
  })
  expect(run(cwd, 'src')).toEqual({ stdout: '1 file: 1 updated\n', stderr: '', status: 0 })
  expect(typeErrorsIn(cwd)).toEqual([])
  rmSync(join(cwd, 'src/a.SQL'))
  run(cwd, 'src')
  expect(existsSync(join(cwd, 'src/a.d.SQL.ts'))).toBe(false)
})

test('--check fails for a declaration that is missing, stale or left over, and writes nothing', () => {
  const cwd = projectWith(FILES)
  expect(run(cwd, '--check', 'src')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('src/mail.d.fmt.ts is missing'),
  })
  expect(existsSync(join(cwd, 'src/mail.d.fmt.ts'))).toBe(false)
  run(cwd, 'src')
  write(cwd, { 'src/pair.d.fmt.ts': readFileSync(join(cwd, 'src/pair.d.fmt.ts'), 'utf8').replaceAll('\n', '\r\n') })
  expect(run(cwd, '--check', 'src').status).toBe(0)
  write(cwd, { 'src/sign.fmt': '{other}' })
  rmSync(join(cwd, 'src/pair.fmt'))
  expect(run(cwd, '--check', 'src').stderr.match(/\S+(?= is stale)/g)).toEqual([
    'src/mail.d.fmt.ts',
    'src/sign.d.fmt.ts',
    'src/pair.d.fmt.ts',
  ])
  run(cwd, 'src')
  expect([run(cwd, '--check', 'src').status, existsSync(join(cwd, 'src/pair.d.fmt.ts'))]).toEqual([0, false])
})

test('a broken file and a declaration written by hand are reported, and the rest is written', () => {
  const cwd = projectWith({ 'a.fmt': '{', 'b.fmt': '{b}', 'b.d.fmt.ts': 'mine', 'c.fmt': '{c}' })
  const { stdout, stderr, status } = run(cwd, '.')
  expect([stderr.includes('a.fmt:1:2'), stdout.includes('not written by prefmt'), status]).toEqual([true, true, 1])
  expect([readFileSync(join(cwd, 'b.d.fmt.ts'), 'utf8'), existsSync(join(cwd, 'c.d.fmt.ts'))]).toEqual(['mine', true])
})
