// Concurrent transfers between accounts, while connections are killed, statements time out, deadlocks strike and the
// table is altered. The seed fixes what each worker tries; the servers decide how that interleaves.
import { randomUUID } from 'node:crypto'
import { setTimeout as pause } from 'node:timers/promises'
import fc from 'fast-check'
import mysql from 'mysql2/promise'
import pg from 'pg'
import oldPg from 'pg-8.11'
import postgres from 'postgres'
import { database, ident, insertBatches, raw, sql } from 'prefmt/sql'
import { expect, test } from 'vitest'
import { seeded } from '../support/cases.ts'

const { PREFMT_POSTGRES_URL: connectionString, PREFMT_MYSQL_URL, PREFMT_MYSQL8_URL } = process.env

const POSTGRES = {
  url: connectionString,
  own: sql`select pg_backend_pid() as id`,
  kill: (id) => sql`select pg_terminate_backend(${id})`,
  slow: sql`set local statement_timeout = 20; select pg_sleep(1)`,
}
const mysqlAt = (uri, slow) => ({
  url: uri,
  open: () => mysql.createPool({ uri, connectionLimit: 5 }),
  own: sql`select connection_id() as id`,
  kill: (id) => raw(`kill ${id}`),
  slow,
})
const SERVERS = {
  pg: {
    ...POSTGRES,
    open: () => new pg.Pool({ connectionString, max: 5, query_timeout: 1500 }).on('error', () => {}),
    stall: sql`select pg_sleep(1.6)`,
  },
  'postgres.js': { ...POSTGRES, open: () => postgres(connectionString, { max: 5 }) },
  'pg 8.11': { ...POSTGRES, open: () => new oldPg.Pool({ connectionString, max: 5 }).on('error', () => {}) },
  'mysql2 on MariaDB': mysqlAt(
    PREFMT_MYSQL_URL,
    sql`set statement max_statement_time = 0.02 for select count(*) from seq_1_to_9999999999 where seq % 7 = 9`,
  ),
  'mysql2 on MySQL 8': mysqlAt(
    PREFMT_MYSQL8_URL,
    sql`select /*+ max_execution_time(20) */ 1 from (select 1 union select 2) t where sleep(1)`,
  ),
}

const ACCOUNTS = 4
const transfer = fc.record({
  accounts: fc.uniqueArray(fc.nat(ACCOUNTS - 1), { minLength: 2, maxLength: 2 }),
  amount: fc.integer({ min: 1, max: 50 }),
  fault: fc.constantFrom('none', 'none', 'none', 'none', 'kill', 'kill later', 'slow', 'stall', 'alter', 'script'),
  swallows: fc.boolean(),
})

for (const [name, server] of Object.entries(SERVERS)) {
  test.runIf(server.url)(`${name}: every transfer is whole or absent`, { timeout: 300_000 }, async () => {
    const [pool, adminPool] = [server.open(), server.open()]
    const [db, admin] = [database(pool, { statementCache: 5 }), database(adminPool)]
    const prefix = `prefmt_${randomUUID().slice(0, 8)}`
    const [accounts, ledger] = [ident(`${prefix}_accounts`), ident(`${prefix}_ledger`)]
    await db.exec(sql`create table ${accounts} (id int primary key, balance int)`)
    await db.exec(sql`create table ${ledger} (transfer int, account int, amount int)`)
    await db.exec(
      insertBatches(
        `${prefix}_accounts`,
        Array.from({ length: ACCOUNTS }, (_, id) => ({ id, balance: 1000 })),
      )[0],
    )

    const ignore = () => {}
    const background = []
    let conflicts = 0

    async function run({ accounts: [from, to], amount, fault, swallows }, id) {
      if (fault === 'alter')
        background.push(admin.exec(sql`alter table ${accounts} add column ${ident(`c${id}`)} int`).catch(ignore))
      if (fault === 'script')
        await db.exec(sql`begin; update ${accounts} set balance = 0 where id = -1; select nonsense`).catch(ignore)
      const work = async (tx) => {
        // One that swallows errors goes on as if nothing had happened, in a savepoint so that Postgres lets it.
        const tolerate = (query) =>
          swallows ? tx.transaction((inner) => inner.exec(query)).catch(ignore) : tx.exec(query)
        const book = async (account, change) => {
          await tx.exec(sql`update ${accounts} set balance = balance + ${change} where id = ${account}`)
          await tx.exec(sql`insert into ${ledger} values (${id}, ${account}, ${change})`)
        }
        await book(from, -amount)
        if (fault.startsWith('kill')) {
          const killing = admin.exec(server.kill((await tx.one(server.own)).id)).catch(ignore)
          if (fault === 'kill') await killing
          background.push(killing)
        }
        if (fault === 'slow' || (fault === 'stall' && id % 8 === 0)) await tolerate(server[fault] ?? server.slow)
        await pause(1)
        await tolerate(sql`update ${accounts} set balance = balance where id = ${to}`)
        await book(to, amount)
      }
      const counting = (tx) =>
        work(tx).catch((error) => {
          conflicts += /deadlock|is over/i.test(error.message)
          throw error
        })
      await db.transaction(counting, { retries: id % 3 })
    }

    const plan = [...fc.sample(transfer, seeded(80)).entries()]
    const resolved = []
    const worker = async () => {
      for (let next = plan.pop(); next; next = plan.pop())
        await run(next[1], next[0]).then(() => resolved.push(next[0]), ignore)
    }
    await Promise.all(Array.from({ length: 4 }, worker))
    await Promise.all(background)

    try {
      const entries = await admin.all(sql`select * from ${ledger}`)
      const sumOf = (some) => some.reduce((sum, { amount }) => sum + amount, 0)
      const stored = [...new Set(entries.map((entry) => entry.transfer))]
      const halves = stored.map((id) => entries.filter((entry) => entry.transfer === id))
      expect(halves.filter((pair) => pair.length !== 2 || sumOf(pair) !== 0)).toEqual([])
      expect(stored).toEqual(expect.arrayContaining(resolved))
      const balances = Array.from(
        { length: ACCOUNTS },
        (_, id) => 1000 + sumOf(entries.filter(({ account }) => account === id)),
      )
      const read = (on) => on.all(sql`select balance from ${accounts} order by id`, (row) => row.balance)
      expect(await Promise.all(Array.from({ length: 10 }, () => db.transaction(read)))).toEqual(
        Array(10).fill(balances),
      )
      expect([resolved.length > 10, resolved.length < 80, conflicts > 0]).toEqual([true, true, true])
    } finally {
      await admin.exec(sql`drop table ${accounts}, ${ledger}`)
      await Promise.all([pool.end(), adminPool.end()])
    }
  })
}
