// The real drivers of Postgres. The server's URL comes from the environment, and the tests make and drop their own tables.
import pg from 'pg'
import newPostgres from 'postgres'
import oldPostgres from 'postgres-3'
import { database, raw, sql } from 'prefmt/sql'
import { describe, expect, test } from 'vitest'
import { databaseSuite } from '../support/database-suite.ts'

const { PREFMT_POSTGRES_URL: connectionString } = process.env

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

  databaseSuite('one connection that is lent out', () => ending(new pg.Pool({ connectionString, max: 1 })))

  test('a pool serves after a statement has timed out, or its backend was terminated', async () => {
    const pool = new pg.Pool({ connectionString, max: 1, query_timeout: 500 })
    const db = database(pool)
    const slow = sql`select pg_sleep(3)`
    const terminate = sql`select pg_terminate_backend(pg_backend_pid())`
    for (const fault of [
      () => db.exec(slow),
      () => db.transaction((tx) => tx.exec(slow).catch(() => {})),
      () => db.exec(terminate),
    ]) {
      await expect(fault()).rejects.toMatchObject({ code: 'query' })
      expect(await db.one(sql`select 1 as n`)).toEqual({ n: 1 })
    }
    await pool.end()
  })

  test('a client whose rollback timed out runs nothing until it has rolled back', async () => {
    const client = new pg.Client({ connectionString, query_timeout: 200 })
    await client.connect()
    const db = database(client)
    await db.exec(sql`create temp table late (n int)`)
    await expect(db.transaction((tx) => tx.exec(sql`insert into late select 1 from pg_sleep(1)`))).rejects.toThrow(
      'timeout',
    )
    await expect
      .poll(() => db.transaction((tx) => tx.exec(sql`insert into late values (2)`)).catch(() => {}), { timeout: 9000 })
      .toBeTruthy()
    expect([await db.all(sql`select n from late`), client.getTransactionStatus()]).toEqual([[{ n: 2 }], 'I'])
    await client.end()
  })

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

    test("follows a change of a column's type", async () => {
      const { db } = context
      const store = (value) => db.one(sql`insert into changing values (${value}) returning x::text`, ({ x }) => x)
      const stored = []
      await db.exec(sql`set time zone 'UTC'`)
      for (const [from, first, to, second] of [
        ['int', 1, 'text', '00501'],
        ['timestamp', '2024-01-01', 'timestamptz', '2024-01-01 12:00+05'],
        ['int', 1, 'bigint', 2 ** 40],
      ]) {
        await db.exec(raw(`drop table if exists changing; create temp table changing (x ${from})`))
        await store(first)
        await db.exec(raw(`alter table changing alter x type ${to}`))
        stored.push(await store(second))
      }
      expect(stored).toEqual(['00501', '2024-01-01 07:00:00+00', '1099511627776'])
    })

    test('with the cache on, recovers from a statement that was dropped, and keeps no huge one', async () => {
      const db = database(context.client, { statementCache: 9 })
      const echo = (on, value) => on.one(sql`select ${value}::text as a`, ({ a }) => a)
      const unserialisable = { toPostgres: () => JSON.parse('{') }
      const drops = [
        () => context.client.query('discard all'),
        () => db.exec(sql`deallocate all`),
        () => echo(db, unserialisable).catch(() => {}),
      ]
      for (const drop of drops) {
        await echo(db, 'a')
        await drop()
        expect([await db.transaction((tx) => echo(tx, 'b')), await echo(db, 'c')]).toEqual(['b', 'c'])
      }
      await db.all(sql`select 1 where 1 in (${Array(5000).fill(1)})`)
      expect(await db.one(sql`select max(length(statement)) < 99 as small from pg_prepared_statements`)).toEqual({
        small: true,
      })
      await db.exec(sql`discard all`)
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

describe.runIf(connectionString).each([
  ['postgres.js', newPostgres],
  ['postgres.js 3', oldPostgres],
])('%s', (_, postgres) => {
  const settings = { onnotice() {} }
  databaseSuite(
    'a pool',
    () => ending(postgres(connectionString, { ...settings, max: 3 })),
    (context) => {
      test("joins the caller's own transaction", async () => {
        const stop = new Error()
        const work = (tx) => tx.exec(sql`delete from ${context.table}`)
        await expect(
          context.client.begin((inner) =>
            database(inner)
              .transaction(work)
              .then(() => Promise.reject(stop)),
          ),
        ).rejects.toBe(stop)
        expect(await context.db.all(sql`select id from ${context.table}`)).toHaveLength(3)
      })

      test('sends text as it is', async () => {
        expect(await context.db.one(sql`select ${'true'}::boolean as a, ${'1'}::int as b`)).toEqual({ a: true, b: 1 })
      })
    },
  )
  test.each([1, 3])('with no query for types, %i connections serve transactions from the start', async (max) => {
    const client = postgres(connectionString, { max, fetch_types: false })
    const work = (n) => database(client).transaction((tx) => tx.one(sql`select ${n}::int as n`, (row) => row.n))
    expect(await Promise.all([1, 2, 3, 4, 5].map(work))).toEqual([1, 2, 3, 4, 5])
    await client.end()
  })
  databaseSuite('one connection', () => ending(postgres(connectionString, { ...settings, max: 1 })))
})

test.runIf(connectionString)(
  'on a pool of one, the outer handle fails inside the transaction, and serves after it',
  async () => {
    const pool = new pg.Pool({ connectionString, max: 1 })
    const db = database(pool)
    await expect(db.transaction(() => db.exec(sql`select 1`))).rejects.toThrow('wait for ever')
    const [later] = await db.transaction(() => [
      new Promise((resume) => setTimeout(resume, 50)).then(() => db.one(sql`select 1 as n`)),
    ])
    expect(await later).toEqual({ n: 1 })
    await pool.end()
  },
)
