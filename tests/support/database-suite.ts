// One suite for every engine and driver.
import { randomUUID } from 'node:crypto'
import { database, ident, insertBatches, json, raw, set, sql } from 'prefmt/sql'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { compileSql } from './modes.ts'
import { transactionSuite } from './transaction-suite.ts'

const BOOKS = [
  { id: 1, title: "it's 100%", year: 1990 },
  { id: 2, title: 'a_b \\ c', year: 2000 },
  { id: 3, title: 'plain', year: null },
]

const BYTES = {
  postgres: { column: 'bytea', hex: "encode(bytes, 'hex')" },
  mysql: { column: 'blob', hex: 'lower(hex(bytes))' },
  sqlite: { column: 'blob', hex: 'lower(hex(bytes))' },
}

/** `connect` gives a client, and a function that closes it. */
export function databaseSuite(name, connect, more = (_) => {}) {
  describe(name, () => {
    const tableName = `prefmt_${randomUUID().slice(0, 8)}`
    const table = ident(tableName)
    const context = { table }
    const isPool = name.includes('pool')
    let close: () => unknown
    let db: ReturnType<typeof database>
    const ids = async (where, values = {}, on = db) => {
      const query = compileSql(`select id from {table} ${where} order by id`, { dialect: db.dialect })
      return on.all(query({ table, ...values }), (row) => row.id)
    }
    const add = (on, id) => on.exec(sql`insert into ${table} (id, title) values (${id}, ${'new'})`)

    beforeAll(async () => {
      ;[context.client, close] = await connect()
      db = context.db = database(context.client)
      const uuid = raw(db.dialect === 'postgres' ? 'uuid' : 'char(36)')
      await db.exec(
        sql`create table ${table} (id int primary key, title varchar(99), year int, code ${uuid}, day date, sold boolean)`,
      )
    })
    beforeEach(async () => {
      await db.exec(sql`delete from ${table}`)
      for (const batch of insertBatches(tableName, BOOKS)) await db.exec(batch)
    })
    afterAll(async () => {
      await db.exec(sql`drop table ${table}`)
      await close()
    })

    test('all, one, first and exec', async () => {
      expect(await db.all(sql`select id, title, year from ${table} order by id`)).toEqual(BOOKS)
      expect(await db.one(sql`select title from ${table} where id = ${1}`)).toEqual({ title: "it's 100%" })
      expect(await db.first(sql`select id from ${table} where id > ${9}`)).toBeUndefined()
      expect(await db.exec(sql`update ${table} set sold = ${true} where id < ${3}`)).toMatchObject({ rowCount: 2 })
      await expect(db.one(sql`select id from ${table}`)).rejects.toThrow('gave 3 rows')
      await expect(db.one(sql`select id from ${table} where id = ${9}`)).rejects.toThrow('gave 0 rows')
      await expect(db.all('select 1')).rejects.toMatchObject({ code: 'type' })
    })

    test.each(['id', 'title', 'year', 'code', 'day', 'sold'])(
      'an empty list means the right thing for %s',
      async (column) => {
        const none = { none: [], [column]: [] }
        expect(await ids(`where ${column} in (:none)`, none)).toEqual([])
        expect(await ids(`where ${column} not in (:none)`, none)).toEqual([1, 2, 3])
        expect(await ids(`where not (${column} in (:none)) and id > 1`, none)).toEqual([2, 3])
        expect(await ids(`{#where}{&${column} notIn}{/where}`, none)).toEqual([1, 2, 3])
      },
    )

    test('optional conditions', async () => {
      const where = '{#where}{&title contains}{&year}{&id in}{/where}'
      const given = [{}, { title: '%' }, { title: '_' }, { title: '\\' }, { year: null }, { id: [1, 3], title: "'" }]
      expect(await Promise.all(given.map((values) => ids(where, values)))).toEqual([[1, 2, 3], [1], [2], [2], [3], [1]])
    })

    test('more rows than one query can hold', async () => {
      const rows = Array.from({ length: 18_000 }, (_, i) => ({ id: i + 10, year: i }))
      for (const batch of insertBatches(tableName, rows)) await db.exec(batch)
      expect(await db.one(sql`select count(*) as n from ${table}`, ({ n }) => Number(n))).toBe(18_003)
    })

    test('rows pass through a Standard Schema', async () => {
      const Book = z.object({ id: z.number().transform(String), year: z.number() })
      expect(await db.first(sql`select * from ${table} order by id`, Book)).toEqual({ id: '1', year: 1990 })
      await expect(db.all(sql`select * from ${table} order by id`, Book)).rejects.toThrow('row 3, at year')
    })

    test('logs and errors hold values only on request', async () => {
      const insert = compileSql('insert into {table} (id, title) values (:id, :title)', { name: 'add' })
      const attempt = async (options) => {
        const entries = []
        const logging = database(context.client, { ...options, logger: (entry) => entries.push(entry) })
        await db.exec(sql`delete from ${table}`)
        await logging.exec(insert({ table, id: 987654, title: 'secret' }))
        const error = await logging.exec(insert({ table, id: 987654, title: 'secret' })).catch((error) => error)
        expect(entries).toMatchObject([
          { name: 'add', text: expect.stringContaining('insert'), duration: expect.any(Number) },
          { error },
        ])
        expect(error.message).toMatch(/^Query "add" failed: .*(?:duplicate|unique)/i)
        return JSON.stringify([entries, error.stack, error.cause.stack])
      }
      expect(await attempt({})).not.toMatch(/987654|secret/)
      expect(await attempt({ showValues: true })).toContain('secret')
    })

    test('updates through #set and set()', async () => {
      const update = compileSql('update {table} {#set}{&title}{&year}{&sold}{/set} where id = :id')
      await db.exec(update({ table, id: 1, title: 'one', year: null }))
      await db.exec(sql`update ${table} ${set({ title: 'two', year: 2, sold: undefined })} where id = ${2}`)
      await db.exec(sql`update ${table} set ${set({ year: 3, id: 9 }, ['year'])} where id = ${3}`)
      expect(await db.all(sql`select title, year from ${table} order by id`, Object.values)).toEqual([
        ['one', null],
        ['two', 2],
        ['plain', 3],
      ])
    })

    test('a join with optional filters, ilike, an empty list of rows, and a limit', async () => {
      const join = compileSql(`select a.id from {table} a join {table} b on b.id = a.id
        {#where}{&b.year >= :year}{&a.title ilike :title}{/where} order by a.id limit{n} offset{skip}`)
      const found = (values) => db.all(join({ table, n: 9, skip: 0, ...values }), (row) => row.id)
      expect([await found({ year: 2000 }), await found({ title: 'PLA%' }), await found({ n: 1, skip: 1 })]).toEqual([
        [2],
        [3],
        [2],
      ])
      expect([
        await ids('where (id, year) in (:rows)', { rows: [] }),
        await ids('where (id, year) not in (:rows)', { rows: [] }),
      ]).toEqual([[], [1, 2, 3]])
    })

    test("binds an array to a query's own placeholders, in any dialect", async () => {
      const query = compileSql(`select id from ${tableName} where id in ($2, $1) and id >= $1 order by id`)
      expect(await db.all(query([2, 3]), (row) => row.id)).toEqual([2, 3])
    })

    test('json() stores what it is given', async () => {
      await db.exec(
        sql`alter table ${table} add column data ${raw({ postgres: 'jsonb', mysql: 'json', sqlite: 'text' }[db.dialect])}`,
      )
      for (const value of [[], [1, 'a'], { a: [null] }, 'text', 0, null]) {
        await db.exec(sql`update ${table} set data = ${json(value)}`)
        const { kept } = await db.first(
          sql`select ${raw(db.dialect === 'mysql' ? 'cast(data as char)' : 'cast(data as text)')} as kept from ${table}`,
        )
        expect(JSON.parse(kept)).toEqual(value)
      }
    })

    test('bytes are stored as bytes, whatever holds them', async () => {
      const { column, hex } = BYTES[db.dialect]
      await db.exec(sql`alter table ${table} add column bytes ${raw(column)}`)
      const bytes = new Uint8Array([1, 2, 255])
      for (const value of [bytes.buffer, bytes, Buffer.from(bytes), new Uint8Array([9, ...bytes]).subarray(1)]) {
        await db.exec(sql`update ${table} set bytes = ${value}, year = ${7} where id = ${1}`)
        expect(await db.one(sql`select ${raw(hex)} as hex, year from ${table} where id = 1`)).toEqual({
          hex: '0102ff',
          year: 7,
        })
      }
    })

    test('a value is not changed by the type of an earlier one', async () => {
      const store = (id, title) => db.exec(sql`insert into ${table} (id, title) values (${id}, ${title})`)
      const find = (title) => db.all(sql`select id from ${table} where title = ${title}`, (row) => row.id)
      await store(4, 10001)
      await store(5, '00501')
      await find(5)
      expect([await find('00501'), await find('501'), await find('bob')]).toEqual([[5], [], []])
    })

    test('`*` has a column that was added since its last use', async () => {
      const book = () => db.one(sql`select * from ${table} where id = ${1}`)
      await book()
      await db.exec(sql`alter table ${table} add column added int default 5`)
      expect((await book()).added).toBe(5)
    })

    transactionSuite(context, { ids, add, isPool })
    more(context)
  })
}
