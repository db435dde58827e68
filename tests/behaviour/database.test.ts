import { PGlite } from '@electric-sql/pglite'
import { database, raw, sql } from 'prefmt/sql'
import initSqlJs from 'sql.js'
import { expect, test } from 'vitest'
import { thrownBy } from '../support/cases.ts'
import { databaseSuite } from '../support/database-suite.ts'
import { sqliteSuite } from '../support/sqlite-suite.ts'

databaseSuite(
  'PGlite',
  () => {
    const client = new PGlite()
    return [client, () => client.close()]
  },
  (context) => {
    test('takes a query straight, and runs a script', async () => {
      expect((await context.client.query(...sql`select ${'a'}::text as a`)).rows).toEqual([{ a: 'a' }])
      expect(await context.db.one(raw('select 1; select 2 as n'))).toEqual({ n: 2 })
    })

    test.each(['hunter2', 'a" "hunter2', ['hunter2']])("keeps %j out of the server's own message", async (value) => {
      const error = await context.db.all(sql`select ${value}::text::int`).catch((error) => error)
      expect(error.code).toBe('query')
      expect(error.message + error.cause.message).not.toContain('hunter2')
    })
  },
)

/** SQLite in WebAssembly, behind the interface of better-sqlite3. */
async function embeddedSqlite() {
  const engine = new (await initSqlJs()).Database()
  const client = {
    prepared: 0,
    pragma() {},
    exec: (text) => engine.exec(text),
    prepare(text) {
      client.prepared++
      const statement = engine.prepare(text)
      const all = (values) => {
        const rows = []
        for (statement.bind(values); statement.step(); ) rows.push(statement.getAsObject())
        return rows
      }
      return {
        reader: statement.getColumnNames().length > 0,
        all,
        run: (values) =>
          all(values) && {
            changes: engine.getRowsModified(),
            lastInsertRowid: engine.exec('select last_insert_rowid()')[0].values[0][0],
          },
      }
    },
  }
  return [client, () => engine.close()]
}

databaseSuite('SQLite', embeddedSqlite, sqliteSuite)

test('prepared statements are reused, and the least recent gives way', async () => {
  const [client] = await embeddedSqlite()
  const db = database(client, { statementCache: 2 })
  const counts = []
  for (const n of [1, 2, 1, 3, 1, 2]) {
    await db.all(raw(`select ${n}`))
    counts.push(client.prepared)
  }
  expect(counts).toEqual([1, 2, 2, 3, 3, 4])
})

test('what is no client is refused', () => {
  expect(thrownBy(() => database(Promise.resolve())).message).toContain('await it first')
})

test("a driver of one's own gets each statement, and hears of a broken connection", async () => {
  const events = []
  const run = (text, values) => {
    events.push([text, ...values].join(' '))
    if (text.includes('bad')) throw new Error('no')
    return { rows: [], rowCount: 0 }
  }
  const db = database({ dialect: 'mysql', acquire: async () => ({ run, release: (broken) => events.push(broken) }) })
  await db.transaction((tx) => tx.exec(sql`good ${1}`), { isolation: 'read committed' })
  await expect(db.transaction((tx) => tx.exec(sql`bad`).catch(() => tx.exec(sql`more`)))).rejects.toThrow('is over')
  await expect(db.exec(sql`bad`)).rejects.toThrow('no')
  expect(events).toEqual([
    ...['SET TRANSACTION ISOLATION LEVEL READ COMMITTED', 'BEGIN', 'good ? 1', 'COMMIT', false],
    ...['BEGIN', 'bad', 'ROLLBACK', false, 'bad', true],
  ])
})

test('mysql2 gets the counts of LIMIT and OFFSET as text, which MySQL 8 needs', async () => {
  const execute = async (_, values) => [[{ values }], [{}]]
  const db = database({ execute, query() {}, unprepare() {}, connection: {} })
  const { values } = await db.one(
    sql`select ${1}, 'limit', ${2} from (select 1 limit ${3}, ${4}) t where a = ${5} LIMIT ${6} offset ${7}`,
  )
  expect(values).toEqual([1, 2, '3', '4', 5, '6', '7'])
})
