// The real drivers of SQLite. node:sqlite needs a newer Node, on which .ci/run runs this file too.
import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createClient } from '@libsql/client'
import { database, raw, sql } from 'prefmt/sql'
import { describe, expect, test } from 'vitest'
import { databaseSuite } from '../support/database-suite.ts'
import { folderWith } from '../support/folder.ts'
import { sqliteSuite } from '../support/sqlite-suite.ts'

const { PREFMT_BETTER_SQLITE3: betterPath } = process.env
const builtIn = process.getBuiltinModule('node:sqlite')
const closing = (client) => [client, () => client.close()]

describe.runIf(betterPath)('better-sqlite3', () => {
  databaseSuite('in memory', () => closing(new (createRequire(import.meta.url)(betterPath))(':memory:')), sqliteSuite)
})

describe.runIf(builtIn)('node:sqlite', () => {
  databaseSuite('in memory', () => closing(new builtIn.DatabaseSync(':memory:')), sqliteSuite)
})

describe('libsql', () => {
  function onDisk() {
    const folder = mkdtempSync(join(tmpdir(), 'prefmt-'))
    const client = createClient({ url: `file:${join(folder, 'a.db')}` })
    return [client, () => client.close() ?? rmSync(folder, { recursive: true })]
  }

  databaseSuite('in a file', onDisk, sqliteSuite)
  databaseSuite(
    'in memory',
    () => closing(createClient({ url: ':memory:' })),
    (context) => {
      test('takes a query straight', async () => {
        for (const query of [sql`select ${'a'} as a, ${true} as b`, sql.sqlite`select ${'a'} as a, ${true} as b`]) {
          expect((await context.client.execute(query)).rows).toEqual([{ a: 'a', b: 1 }])
        }
        for (const query of [sql`select 1 in (${[]})`, sql.sqlite`select ${{}}`, sql.sqlite`select ${[1]}`]) {
          await expect(context.client.execute(query)).rejects.toThrow()
        }
      })
    },
  )
})

test('libsql loses no write after it has met a busy file', async () => {
  const url = `file:${join(folderWith({}), 'busy.db')}`
  const [client, other] = [createClient({ url }), createClient({ url })]
  const db = database(client)
  await db.exec(sql`pragma journal_mode = wal; create table a (n int)`)
  const insert = (on, n) => on.exec(sql`insert into a values (${n})`)
  const lock = await other.transaction('write')
  await expect(insert(db, 1)).rejects.toThrow(/busy|locked/i)
  setTimeout(() => lock.commit(), 50)
  await db.transaction((tx) => insert(tx, 2), { retries: 20 })
  await insert(db, 3)
  client.close()
  expect(await database(other).all(sql`select n from a`, ({ n }) => n)).toEqual([2, 3])
  other.close()
})

test.each(['wal', 'delete'])(
  "in %s mode, a busy file does not cost libsql's client its own transaction",
  async (journal) => {
    const url = `file:${join(folderWith({}), 'own.db')}`
    const client = createClient({ url })
    const db = database(client)
    await db.exec(raw(`pragma journal_mode = ${journal}; create table a (n int)`))
    const insert = (on, n) => on.exec(sql`insert into a values (${n})`)
    const own = await client.transaction('write')
    await own.execute('insert into a values (1)')
    for (const attempt of [
      () => insert(db, 0),
      () => db.all(sql`insert into a values (${0}) returning n`),
      () => db.exec(sql`create table b (n)`),
      () => db.exec(sql`pragma user_version = 7`),
      () => db.transaction((tx) => insert(tx, 0)),
      () => db.transaction((tx) => tx.all(sql`select * from a`).then(() => insert(tx, 0))),
      () => db.transaction((tx) => insert(tx, 0), { immediate: true }),
    ]) {
      await expect(attempt()).rejects.toThrow(/busy|locked/i)
      expect(await db.all(sql`select n from a`)).toEqual([])
    }
    await own.commit()
    await insert(db, 2)
    await db.exec(sql`pragma user_version = 5`)
    await db.transaction((tx) => insert(tx, 3))
    const other = createClient({ url })
    expect(await database(other).all(sql`select n from a`, ({ n }) => n)).toEqual([1, 2, 3])
    expect(await database(other).one(sql`pragma user_version`)).toEqual({ user_version: 5 })
    for (const each of [client, other]) each.close()
  },
)
