// What MySQL does without being told: it keeps types, begins and commits. Each test has a database of its own.
import { randomUUID } from 'node:crypto'
import mysql from 'mysql2/promise'
import { database, ident, raw, sql } from 'prefmt/sql'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'

const { PREFMT_MYSQL_URL, PREFMT_MYSQL8_URL } = process.env

describe.runIf(PREFMT_MYSQL_URL)('MariaDB', () => sessionSuite(PREFMT_MYSQL_URL))
describe.runIf(PREFMT_MYSQL8_URL)('MySQL 8', () => sessionSuite(PREFMT_MYSQL8_URL))

function sessionSuite(uri) {
  const name = `prefmt_${randomUUID().slice(0, 8)}`
  const [rows, other] = [ident(name, 'rows'), ident(name, 'other')]
  const opened = []
  const keep = (client) => opened.push(client) && client
  const connect = async () => keep(await mysql.createConnection({ uri, multipleStatements: true }))
  const add = (on, value) => on.exec(sql`insert into ${rows} values (${value})`)
  let admin: ReturnType<typeof database>
  const stored = () => admin.all(sql`select v from ${rows} order by v`, (row) => row.v)

  beforeEach(async () => {
    admin = database(await connect())
    await admin.exec(
      sql`create database ${ident(name)}; create table ${rows} (v varchar(9)); create table ${other} (id int primary key)`,
    )
  })
  afterEach(async () => {
    await Promise.all(opened.splice(1).map((client) => client.end()))
    await admin.exec(sql`drop database ${ident(name)}`)
    await opened.pop().end()
  })

  test.each([undefined, 9])(
    'with a cache of %s, no statement keeps its first types or database',
    async (statementCache) => {
      const client = await connect()
      const db = database(client, { statementCache })
      await client.execute(sql.mysql`insert into ${rows} values (${1})`)
      for (const value of ['01', 10001, '00501']) await add(db, value)
      expect(await stored()).toEqual(['00501', '01', '1', '10001'])

      const store = (value) => db.exec(sql`insert into ${ident(name)} values (${value})`)
      await db.exec(sql`create table ${ident(name)} (v int); create table ${ident(name, name)} (v int)`)
      await store('1')
      await db.exec(sql`use ${ident(name)}`)
      await store('2')
      await db.exec(sql`alter table ${ident(name)} modify v varchar(9)`)
      await store('007')
      await admin.exec(sql`drop table ${ident(name)}`)
      expect(await db.all(sql`select v from ${ident(name)} order by v`, (row) => row.v)).toEqual(['007', '2'])
    },
  )

  test("by default, a statement follows another connection's migration", async () => {
    const db = database(await connect())
    await admin.exec(sql`alter table ${rows} modify v int`)
    await add(db, '1')
    await admin.exec(sql`alter table ${rows} modify v varchar(9)`)
    await add(db, '00501')
    expect(await stored()).toEqual(['00501', '1'])
  })

  const DEADLOCK = "signal sqlstate '40001' set mysql_errno = 1213"
  test.each([
    ['truncate other', 1],
    ['truncate other; start transaction; commit', 1],
    ['drop table missing', 1],
    ['call committing()', 1],
    ['call truncating()', 1],
    ['call harmless()', 3],
    ['set @a = 1', 3],
    ['create temporary table if not exists t (a int)', 3],
  ])('after `%s`, the work runs %i times and is stored at most once', async (statement, times) => {
    const db = database(await connect())
    await db.exec(raw(`use ${name}`))
    await db.exec(raw('create procedure committing () begin commit; start transaction; end'))
    await db.exec(raw(`create procedure truncating () begin truncate other; ${DEADLOCK}; end`))
    await db.exec(raw(`create procedure harmless () begin insert into other values (1); ${DEADLOCK}; end`))
    let runs = 0
    const work = async (tx) => {
      await add(tx, ++runs)
      await tx.exec(raw(statement)).catch(() => {})
      throw Object.assign(new Error('deadlock'), { errno: 1213 })
    }
    await expect(db.transaction(work, { retries: 2 })).rejects.toThrow('deadlock')
    expect([runs, await stored()]).toEqual([times, times === 1 ? ['1'] : []])
  })

  test.each(['start transaction', '# next\nBEGIN', 'do 1; begin work', '/*!50000 start transaction */'])(
    '%j in a transaction commits nothing',
    async (statement) => {
      const db = database(await connect())
      await expect(db.transaction((tx) => add(tx, 'a').then(() => tx.exec(raw(statement))))).rejects.toThrow(
        'would commit',
      )
      expect(await stored()).toEqual([])
    },
  )

  test('a transaction can make a procedure that begins one', async () => {
    const procedure = sql`create procedure ${other} () begin begin do 1; end; start transaction; rollback; end`
    await admin.transaction((tx) => tx.exec(procedure).then(() => add(tx, 'a')))
    expect(await stored()).toEqual(['a'])
  })

  test('a nested transaction goes on after a change to the schema', async () => {
    const migrate = (tx, value) => tx.exec(sql`truncate ${other}`).then(() => add(tx, value))
    await admin.transaction(async (tx) => {
      await tx.transaction((inner) => migrate(inner, 'a'))
      const failing = tx.transaction((inner) => migrate(inner, 'b').then(() => Promise.reject(new Error('stop'))))
      await expect(failing).rejects.toThrow('stop')
    })
    expect(await stored()).toEqual(['a'])
  })

  test('no transaction is left open where COMMIT and ROLLBACK begin the next', async () => {
    const db = database(await connect())
    await db.exec(sql`set completion_type = 1`)
    await db.transaction((tx) => add(tx, 'a'))
    await add(db, 'b')
    await db.transaction(() => Promise.reject(new Error())).catch(() => {})
    await add(db, 'c')
    expect(await stored()).toEqual(['a', 'b', 'c'])
  })

  test('a value that the server would take for 0 is refused', async () => {
    await admin.exec(sql`insert into ${other} values (1)`)
    for (const [test, cause] of [
      [sql`not in (${[{ id: 1 }]})`, 'NOT IN'],
      [sql`NOT  IN ('7', (${[1, 2]}))`, 'NOT IN'],
      [sql`<> ${Number.NaN}`, 'NaN'],
      [sql`<> ${new Date('no')}`, 'invalid Date'],
    ]) {
      await expect(admin.exec(sql`delete from ${other} where id ${test}`)).rejects.toThrow(cause)
    }
    const found = sql`select id from ${other} where id not in (${2}) and json_length(${{ a: 1 }}) = 1`
    expect(await admin.all(found)).toEqual([{ id: 1 }])
  })

  test('with autocommit off, a transaction after a read commits', async () => {
    const client = await connect()
    const db = database(client)
    await add(db, 'a')
    await client.query('set autocommit = 0')
    await db.all(sql`select * from ${rows}`)
    await db.transaction((tx) => add(tx, 'b'), { isolation: 'read committed' })
    await add(db, 'c')
    await client.commit()
    await db.exec(raw(`set @a = (select count(*) from ${name}.rows)`))
    await client.query(sql.mysql`select * from ${rows}`)
    await db.all(sql`select * from ${rows} for update`)
    await db.transaction((tx) => add(tx, 'd'))
    expect(await stored()).toEqual(['a', 'b', 'c', 'd'])
  })

  test("with autocommit off, a transaction after BEGIN or a write is a part of the caller's", async () => {
    const client = await connect()
    const db = database(client)
    await db.exec(sql`set autocommit = 0`)
    for (const begin of [
      () => client.beginTransaction(),
      () => add(db, 'a'),
      () => db.exec(sql`begin`),
      () => db.exec(sql`select 1; insert into ${rows} values ('a')`),
    ]) {
      await begin()
      await db.all(sql`select * from ${rows}`)
      await db.transaction((tx) => add(tx, 'b'))
      await db.exec(sql`rollback`)
    }
    expect(await stored()).toEqual([])
  })

  test.each([0, 1])('with autocommit %i, ends without a BEGIN do not hide a later one', async (autocommit) => {
    const client = await connect()
    const db = database(client)
    await client.query(`set autocommit = ${autocommit}; commit; rollback`)
    if (!autocommit) await db.exec(sql`commit`)
    await client.beginTransaction()
    await db.transaction((tx) => add(tx, 'a'))
    await client.rollback()
    expect(await stored()).toEqual([])
  })

  test("with autocommit off, a write that was rolled back does not make the next transaction the caller's", async () => {
    const client = await connect()
    const db = database(client)
    await db.exec(sql`set autocommit = 0; begin`)
    await add(db, 'a')
    await client.rollback()
    await db.all(sql`select * from ${rows}`)
    await db.transaction((tx) => add(tx, 'b'))
    expect(await stored()).toEqual(['b'])
  })

  // A step goes straight to the client, unless it starts with `db` or is a transaction.
  test.each([
    ['write', false],
    ['commit, write', false],
    ['rollback, begin', false],
    ['tx, write', false],
    ['tx, write, read', false],
    ['read, tx, write, read', false],
    ['begin, tx, rollback, rollback, begin', false],
    ['rollback, begin, tx, rollback, begin, read', false],
    ['begin, tx, read', false],
    ['begin, temporary, read', false],
    ['db write, temporary', false],
    ['db write, db fail', false],
    ['tx, write, db misread', false],
    ['db write, rollback, db call, read', false],
    ['read, db write', false],
    ['on, rollback, begin, read', false],
    ['read', true],
    ['tx, write, rollback, truncate, read', true],
    ['on, tx, write, off, read', true],
    ['tx, read', true],
    ['write, rollback, read', true],
    ['begin, rollback, read', true],
    ['begin, tx, rollback, read', true],
    ['db write, rollback, variable', true],
    ['db write, rollback, db rollback, variable', true],
    ['db write, truncate, read', true],
    ['tx, db fail', true],
    ['on, db write, off, read', true],
    ['tx, on, db write, off, read', true],
    ['on, write, off, read', true],
  ])('with autocommit off, after %s, whether a transaction commits is %s', async (steps, commits) => {
    const client = await connect()
    const db = database(client)
    const texts = {
      write: 'insert into `rows` values (0)',
      fail: 'insert into other values (null)',
      misread: 'select `null` from other',
      call: 'call writing()',
      read: 'select * from `rows`',
      variable: 'set @a = (select count(*) from `rows`)',
      temporary: 'create temporary table t (a int)',
      truncate: 'truncate other',
      on: 'set autocommit = 1',
      off: 'set autocommit = 0',
    }
    await admin.exec(sql`create procedure ${ident(name, 'writing')} () insert into ${rows} values (0)`)
    await client.query(`use ${name}; ${texts.off}`)
    for (const step of steps.split(', ')) {
      const text = texts[step.replace('db ', '')] ?? step.replace('db ', '')
      if (step === 'tx') await db.transaction((tx) => tx.all(raw(texts.read)).then(() => add(tx, '0')))
      else if (step === 'db fail' || step === 'db misread') await expect(db.exec(raw(text))).rejects.toThrow('null')
      else await (step.startsWith('db ') ? db.exec(raw(text)) : client.query(text))
    }
    await db.transaction((tx) => add(tx, 'last'))
    await client.rollback()
    expect((await stored()).includes('last')).toBe(commits)
  })

  // Rows carry no status, so nothing has yet been heard of autocommit.
  test("a pool's first script is settled even if it ends in a read", async () => {
    const poolWith = (autocommit) => {
      const pool = keep(mysql.createPool({ uri, connectionLimit: 2, multipleStatements: true }))
      return database(pool.on('connection', (connection) => connection.query(`set autocommit = ${autocommit}`)))
    }
    await poolWith(0).exec(sql`insert into ${rows} values ('a'); select 1`)
    await expect(poolWith(1).exec(sql`begin; insert into ${rows} values ('b'); select 1`)).rejects.toThrow('stay open')
    expect(await stored()).toEqual(['a'])
  })

  test('a pool with autocommit off stores what it acknowledges', async () => {
    const pool = keep(mysql.createPool({ uri, connectionLimit: 2, multipleStatements: true }))
    pool.on('connection', (connection) => connection.query('set autocommit = 0'))
    const db = database(pool)
    const read = () => db.all(sql`select v from ${rows} order by v`, (row) => row.v)
    await read()
    await db.transaction((tx) => add(tx, 'a'), { isolation: 'read committed' })
    await db.exec(sql`do 1; insert into ${rows} values ('b')`)
    await expect(db.exec(sql`begin`)).rejects.toThrow('cannot stay open')
    await add(db, 'c')
    expect([await stored(), await read()]).toEqual([
      ['a', 'b', 'c'],
      ['a', 'b', 'c'],
    ])
    await add(admin, 'd')
    expect(await read()).toHaveLength(4)
  })
}
