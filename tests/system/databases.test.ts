// The real drivers. The servers' URLs come from the environment, and the tests make and drop their own tables.
import { createRequire } from 'node:module'
import mysqlWithCallbacks from 'mysql2'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { database, raw, sql } from 'prefmt/sql'
import { describe, expect, test } from 'vitest'
import { databaseSuite } from '../support/database-suite.ts'

const { PREFMT_POSTGRES_URL: connectionString, PREFMT_MYSQL_URL: uri, PREFMT_BETTER_SQLITE3: sqlitePath } = process.env

const ending = (client) => [client, () => client.end()]

describe.runIf(connectionString)('pg', () => {
  databaseSuite(
    'a pool',
    () => ending(new pg.Pool({ connectionString, max: 3 })),
    (context) => {
      test('a connection that is lost in a transaction does not go back to the pool', async () => {
        await expect(
          context.db.transaction((tx) => tx.exec(sql`select pg_terminate_backend(pg_backend_pid())`)),
        ).rejects.toThrow()
        expect(await context.db.one(sql`select ${1}::int as n`)).toEqual({ n: 1 })
      })
    },
  )

  const connect = async () => {
    const client = new pg.Client({ connectionString })
    await client.connect()
    return ending(client)
  }
  databaseSuite('a client', connect, (context) => {
    test('takes a query straight', async () => {
      expect((await context.client.query(sql`select ${1}::int as a, ${[2]}::int[] as b`)).rows).toEqual([
        { a: 1, b: [2] },
      ])
    })

    test('keeps a bounded number of prepared statements, and survives a change to a table', async () => {
      const db = database(context.client, { statementCache: 2 })
      for (const n of [1, 2, 3, 4]) await db.one(sql`select ${n}::int + ${raw(String(n))}`)
      expect(await db.one(sql`select count(*)::int as n from pg_prepared_statements`)).toEqual({ n: 2 })
      const book = () => db.one(sql`select * from ${context.table} where id = ${1}`)
      await book()
      await db.exec(sql`alter table ${context.table} add column extra int default 5`)
      expect([(await book()).extra, (await book()).extra]).toEqual([5, 5])
    })
  })
})

describe.runIf(uri)('mysql2', () => {
  databaseSuite('a pool', () => ending(mysql.createPool({ uri, connectionLimit: 3 })))
  databaseSuite('a pool with callbacks', () => ending(mysqlWithCallbacks.createPool({ uri, connectionLimit: 3 })))
  databaseSuite(
    'a connection',
    async () => ending(await mysql.createConnection(uri)),
    (context) => {
      test.each(['execute', 'query'])('takes a query straight in %s', async (method) => {
        for (const query of [sql`select ${'a'} as a`, sql.mysql`select ${'a'} as a`]) {
          expect((await context.client[method](query))[0]).toEqual([{ a: 'a' }])
        }
      })

      test('prepares a statement once, and closes what no longer fits', async () => {
        const db = database(context.client, { statementCache: 1 })
        const count = (name) => db.one(raw(`show session status like 'Com_stmt_${name}'`), ({ Value }) => Number(Value))
        await db.one(sql`select ${0}`)
        const [prepared, closed] = [await count('prepare'), await count('close')]
        for (const n of [1, 1, 2]) await db.one(sql`select ${n} + ${raw(String(n))}`)
        expect([(await count('prepare')) - prepared, (await count('close')) - closed]).toEqual([2, 2])
      })
    },
  )
})

describe.runIf(sqlitePath)('better-sqlite3', () => {
  const connect = () => {
    const client = new (createRequire(import.meta.url)(sqlitePath))(':memory:')
    return [client, () => client.close()]
  }
  databaseSuite('in memory', connect, ({ table }) => {
    test('runs a script, and gives the id of a new row', async () => {
      const db = database(connect()[0])
      await db.exec(sql`create table ${table} (id integer primary key, day); insert into ${table} values (7, null)`)
      expect(await db.exec(sql`insert into ${table} (day) values (${new Date(0)})`)).toEqual({
        rowCount: 1,
        insertId: 8,
      })
    })
  })
})
