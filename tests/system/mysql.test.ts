// mysql2 on each server that the environment names. The tests make and drop their own tables.
import mysqlWithCallbacks from 'mysql2'
import mysql from 'mysql2/promise'
import { database, raw, sql } from 'prefmt/sql'
import { describe, expect, test } from 'vitest'
import { databaseSuite } from '../support/database-suite.ts'

const { PREFMT_MYSQL_URL, PREFMT_MYSQL8_URL } = process.env

const ending = (client) => [client, () => client.end()]

describe.runIf(PREFMT_MYSQL_URL)('MariaDB', () => serverSuite(PREFMT_MYSQL_URL))
describe.runIf(PREFMT_MYSQL8_URL)('MySQL 8', () => serverSuite(PREFMT_MYSQL8_URL))

function serverSuite(uri) {
  databaseSuite('a pool', () => ending(mysql.createPool({ uri, connectionLimit: 3, multipleStatements: true })))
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

      test('a read-only transaction cannot change the schema', async () => {
        const { db, table } = context
        await expect(
          db.transaction((tx) => tx.exec(sql`/* all */ truncate ${table}`), { readOnly: true }),
        ).rejects.toThrow('read-only')
        expect(await db.all(sql`select id from ${table}`)).toHaveLength(3)
      })

      test('CALL gives the rows of the procedure', async () => {
        const { db, table } = context
        await db.exec(sql`create procedure ${table} (n int) select n as n union select n + 1`)
        expect([await db.all(sql`call ${table}(${1})`), await db.first(sql`call ${table}(5)`)]).toEqual([
          [{ n: 1 }, { n: 2 }],
          { n: 5 },
        ])
        await db.exec(sql`drop procedure ${table}`)
      })

      test('a transaction that lost a deadlock stores nothing, even if it goes on', async () => {
        const { db, table } = context
        const [other, close] = ending(await mysql.createConnection(uri))
        const lock = (id) => sql.mysql`update ${table} set year = 1 where id = ${id}`
        await other.query('begin')
        // The server gives up the transaction that has done less.
        for (let id = 10; id < 20; id++) await other.execute(sql.mysql`insert into ${table} (id) values (${id})`)
        await other.execute(lock(2))
        const transaction = db.transaction(async (tx) => {
          await tx.exec(lock(1))
          await Promise.all([expect(tx.exec(lock(2))).rejects.toThrow('Deadlock'), other.execute(lock(1))])
          await tx.exec(sql`insert into ${table} (id) values (4)`).catch(() => {})
        })
        await expect(transaction).rejects.toThrow('is over')
        await close()
        expect(await db.all(sql`select id from ${table} where id > 3 or year = 1`)).toEqual([])
      })

      test('what follows a change to the schema is in a transaction again', async () => {
        const { db, table } = context
        const work = (tx) =>
          tx.exec(sql`alter table ${table} add column more int`).then(() => tx.exec(sql`delete from ${table}`))
        await expect(db.transaction((tx) => work(tx).then(() => Promise.reject(new Error('stop'))))).rejects.toThrow(
          'stop',
        )
        expect(await db.all(sql`select more from ${table}`)).toHaveLength(3)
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
}
