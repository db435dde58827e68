import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { loadTemplates } from 'prefmt/node'
import { loadQueries } from 'prefmt/sql/node'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { thrownBy } from '../support/cases.ts'
import { ENCODINGS, folderWith, write } from '../support/folder.ts'
import { precompiledFile } from '../support/precompile.ts'

const BOOKS = `-- The books.

-- name: all
select * from books;

-- name: by-author
select '
-- name: not a marker
' from ({#include all}) b where {#include shared/visible} and author = :author
`
const BY_AUTHOR = "select '\n-- name: not a marker\n' from (select * from books) b where shown = $1 and author = $2"
const SHARED = '{{define "visible" -}} shown = {{.shown}} {{- end}}\n{{define "count/all"}}select count(*){{end}}'
const textOf = (queries, name) => queries.get(name)({ shown: true, author: 'a' }).text

describe('query files', () => {
  test('get their names from folders, files and markers, and include each other', () => {
    const root = folderWith({
      'shop/books.sql': BOOKS,
      'shared.gotsql': SHARED,
      'one.sql': 'select 1\n',
      'two.sql': '{#define a}select 2{/define}',
      'notes.txt': '{',
    })
    const queries = loadQueries(root)
    expect(queries.names).toEqual([
      'one',
      'shared/visible',
      'shared/count/all',
      'shop/books/all',
      'shop/books/by-author',
      'two/a',
    ])
    expect(['one', 'two/a', 'shop/books/by-author'].map((name) => textOf(queries, name))).toEqual([
      'select 1',
      'select 2',
      BY_AUTHOR,
    ])
    expect(thrownBy(() => queries.get('shop/book/all')).message).toContain('Did you mean "shop/books/all"?')
  })

  test('later roots and patterns override earlier ones', () => {
    const base = folderWith({
      'a.pg.sql': '-- name: x\npg\n-- name: y\n{#include x}!',
      'a.mysql.sql': '-- name: x\nmysql',
    })
    const queries = loadQueries([base, folderWith({ 'a.pg.sql': '-- name: x\nmine' })], { pattern: '*.pg.sql' })
    expect([queries.names, textOf(queries, 'a/y')]).toEqual([['a/x', 'a/y'], 'mine!'])
    expect(
      textOf(loadQueries(folderWith({ 'a.sql': 'any', 'a.pg.sql': 'pg' }), { pattern: ['*.sql', '*.pg.sql'] }), 'a'),
    ).toBe('pg')
  })

  test.each([
    ['-- name: a\nselect 1\n-- name: b\nselect {x|nope}', 'filter', 4],
    ['-- name: a\nselect 1\n-- name: a\nselect 2', 'partial', 4],
    ["select\n'open", 'syntax', 2],
    ['\n{#include nope}', 'partial', 2],
    [Buffer.from('select 1\n-- caf\xe9\n', 'latin1'), 'input', 2],
  ])('the fault in %j is found at load', (content, code, line) => {
    const root = folderWith({ 'a.sql': content })
    expect(thrownBy(() => loadQueries(root))).toMatchObject({ code, line, file: join(root, 'a.sql') })
  })

  test('a missing or empty root is an error', () => {
    expect(thrownBy(() => loadQueries(join(folderWith({}), 'no'))).message).toContain('no such file')
    expect(thrownBy(() => loadQueries(folderWith({}))).message).toContain('No file')
  })

  test('edits are picked up, and a broken one changes nothing', async () => {
    const root = folderWith({ 'a.sql': 'one' })
    const queries = loadQueries(root)
    const kept = queries.get('a')
    write(root, { 'a.sql': '{broken' })
    thrownBy(queries.reload)
    expect(kept().text).toBe('one')

    const listener = vi.fn()
    onTestFinished(queries.watch(listener))
    const eventually = (check) => vi.waitFor(check, { timeout: 20_000 })
    write(root, { 'a.sql': '{still broken' })
    await eventually(() => expect(listener).toHaveBeenCalledWith(expect.objectContaining({ code: 'syntax' })))
    write(root, { 'a.tmp': 'two', 'new/b.SQL': 'three' })
    renameSync(join(root, 'a.tmp'), join(root, 'a.sql'))
    await eventually(() => expect(kept().text).toBe('two'))
    write(root, { 'new/b.SQL': 'four' })
    await eventually(() => expect(textOf(queries, 'new/b')).toBe('four'))
  })
})

const MAIL = 'Dear {name},\n{#if vip}\nwelcome back é\n{/if}\n{#include sign}'

test('template files include each other, and a call error gives its place', () => {
  const templates = loadTemplates(folderWith({ 'mail/hello.fmt': MAIL, 'sign.fmt': '\n{from}' }), { escape: 'html' })
  expect(templates['mail/hello']({ name: '<', from: 'us' })).toBe('Dear &lt;,\n\nus')
  expect(thrownBy(() => templates['mail/hello']({ name: 1 }))).toMatchObject({
    file: expect.stringMatching(/sign.fmt$/),
    line: 2,
  })
})

test.each(Object.entries({ 'nothing special': String, ...ENCODINGS }))(
  'files with %s are read like clean ones',
  async (_, encode) => {
    const root = folderWith({
      'books.sql': encode(BOOKS),
      'shared.gotsql': encode(SHARED),
      'mail.fmt': encode(MAIL),
      'sign.fmt': encode('us\n'),
    })
    const values = { name: 'Ada', vip: true, shown: true, author: 'a' }
    const letter = 'Dear Ada,\nwelcome back é\nus\n'
    expect([textOf(loadQueries(root), 'books/by-author'), loadTemplates(root).mail(values)]).toEqual([
      BY_AUTHOR,
      letter,
    ])
    const [books, mail] = await Promise.all(['books.sql', 'mail.fmt'].map((file) => precompiledFile(root, file)))
    expect([books.byAuthor(values).text, books.default['by-author'](values).text, mail.default(values)]).toEqual([
      BY_AUTHOR,
      BY_AUTHOR,
      letter,
    ])
  },
)

test('with an entry, files that lack it are left out', () => {
  const root = folderWith({ 'mail.fmt': '{#define subject}Hi{/define}{#include sign}', 'sign.fmt': 'us' })
  expect(Object.entries(loadTemplates(root, { entry: 'subject' })).map(([name, render]) => [name, render()])).toEqual([
    ['mail', 'Hi'],
  ])
  expect(() => loadTemplates(root, { entry: 'other' })).toThrow('no template "other"')
})

test('bad bytes in UTF-16BE are placed on their own line', () => {
  const root = folderWith({ 'a.fmt': ENCODINGS['UTF-16BE']('\ufffd\n\ud800') })
  expect(thrownBy(() => loadTemplates(root))).toMatchObject({ code: 'input', line: 2 })
})
