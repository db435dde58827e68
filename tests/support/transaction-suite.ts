// No write is lost or doubled, with any driver. The table starts with the ids 1, 2 and 3, and a pool has three connections.
import { setTimeout as pause } from 'node:timers/promises'
import { type Database, raw, sql } from 'prefmt/sql'
import { beforeAll, expect, test } from 'vitest'

const conflict = () => Object.assign(new Error('conflict'), { code: '40001' })

export function transactionSuite(context, { ids, add, isPool }) {
  const { table } = context
  let db: Database
  beforeAll(() => {
    db = context.db
  })

  test('a transaction commits, rolls back, and nests', async () => {
    const result = await db.transaction(async (outer) => {
      await add(outer, 4)
      await outer.transaction((inner) => add(inner, 5))
      await expect(outer.transaction((inner) => add(inner, 6).then(() => add(inner, 1)))).rejects.toMatchObject({
        code: 'query',
      })
      return ids('', {}, outer)
    })
    const stop = new Error('stop')
    // More often than a pool has connections.
    for (let i = 0; i < 4; i++)
      await expect(db.transaction((tx) => add(tx, 7).then(() => Promise.reject(stop)))).rejects.toBe(stop)
    expect([result, await ids('')]).toEqual([
      [1, 2, 3, 4, 5],
      [1, 2, 3, 4, 5],
    ])
  })

  test("a query from elsewhere is no part of another's transaction", async () => {
    const failing = db.transaction(async (tx) => {
      await add(tx, 4)
      await new Promise((resolve) => setTimeout(resolve, 20))
      throw new Error('stop')
    })
    await Promise.allSettled([failing, add(db, 5), db.transaction((tx) => add(tx, 6))])
    expect(await ids('')).toEqual([1, 2, 3, 5, 6])
  })

  test('a transaction cannot be used after its end, or seem to commit when it did not', async () => {
    await expect(add(await db.transaction((tx) => tx), 4)).rejects.toThrow('has ended')
    const swallowing = db.transaction((tx) =>
      add(tx, 4)
        .then(() => add(tx, 1))
        .catch(() => {}),
    )
    const committed = await swallowing.then(
      () => true,
      () => false,
    )
    expect((await ids('')).includes(4)).toBe(committed)
  })

  test('the outer handle of a nested transaction fails rather than hangs', async () => {
    await expect(db.transaction((outer) => outer.transaction(() => add(outer, 4)))).rejects.toThrow('Use the handle')
  })

  test('a read-only transaction cannot write, and leaves the connection able to', async () => {
    await expect(db.transaction((tx) => add(tx, 4), { readOnly: true })).rejects.toThrow(/read.?only/i)
    expect(await db.transaction((tx) => ids('', {}, tx), { readOnly: true, isolation: 'serializable' })).toEqual([
      1, 2, 3,
    ])
    await db.transaction((tx) => add(tx, 5), { isolation: 'REPEATABLE READ', immediate: true })
    expect(await ids('')).toEqual([1, 2, 3, 5])
  })

  test('a transaction refuses options that it cannot honour', async () => {
    for (const options of [
      { isolation: 'serializable; drop' },
      { readonly: true },
      { retries: -1 },
      { readOnly: 'no' },
    ]) {
      await expect(db.transaction(() => {}, options)).rejects.toMatchObject({ code: 'option' })
    }
    const stricter = { isolation: db.dialect === 'sqlite' ? 'immediate' : 'serializable' }
    await expect(db.transaction((tx) => tx.transaction(() => {}, stricter))).rejects.toThrow('nested')
  })

  test('retries run the work again after a conflict, and after nothing else', async () => {
    const attempts = async (code, retries) => {
      let count = 0
      const work = (tx) => add(tx, 4).then(() => ++count < 3 && Promise.reject(Object.assign(new Error(), { code })))
      await db.transaction(work, { retries }).catch(() => {})
      return count
    }
    expect([await attempts('23505', 5), await attempts('40001', 1), await ids('')]).toEqual([1, 2, [1, 2, 3]])
    expect([await attempts('40P01', 2), await ids('')]).toEqual([3, [1, 2, 3, 4]])
  })

  test('nothing runs on its own after a statement has rolled the transaction back', async () => {
    const work = (tx) =>
      add(tx, 4)
        .then(() => tx.exec(sql`rollback`))
        .then(() => add(tx, 5).catch(() => {}))
    await expect(db.transaction(work)).rejects.toThrow('This transaction is over')
    expect(await ids('')).toEqual([1, 2, 3])
  })

  test.skipIf(isPool)("inside the caller's transaction, it is a savepoint", async () => {
    await db.exec(sql`begin`)
    await db.transaction((tx) => add(tx, 4), { isolation: 'serializable', retries: 1 })
    await expect(db.transaction((tx) => add(tx, 5).then(() => add(tx, 1)))).rejects.toThrow()
    expect(await ids('')).toEqual([1, 2, 3, 4])
    await db.exec(sql`rollback`)
    expect(await ids('')).toEqual([1, 2, 3])
  })

  test('a script that fails leaves no transaction open', async () => {
    await expect(
      db.exec(sql`begin; insert into ${table} (id) values (4); insert into ${table} (id) values (1); commit`),
    ).rejects.toThrow()
    await db.transaction((tx) => add(tx, 5))
    await db.exec(sql`rollback`).catch(() => {})
    expect(await ids('')).toEqual([1, 2, 3, 5])
  })

  test.skipIf(isPool)("inside the caller's transaction, a conflict is the caller's to retry", async () => {
    let runs = 0
    await db.exec(sql`begin`)
    await expect(db.transaction(() => ++runs && Promise.reject(conflict()), { retries: 3 })).rejects.toThrow('conflict')
    await db.exec(sql`rollback`)
    expect(runs).toBe(1)
  })

  test.skipIf(isPool)("the caller's transaction is known by each spelling", async () => {
    const spellings = {
      postgres: [
        ['start transaction', 'abort', 'end'],
        ['/* go */ begin work;', 'rollback work', 'commit work'],
      ],
      mysql: [
        ['start transaction', 'rollback', 'commit'],
        ['/* go */ begin work;', 'rollback work', 'commit work'],
      ],
      sqlite: [
        ['begin transaction', 'rollback transaction', 'end'],
        ['/* go */ BEGIN EXCLUSIVE;', 'rollback; -- undo', 'end transaction'],
        ['savepoint a', 'rollback', 'release a'],
        ['select 1; begin deferred', 'select 1; rollback', 'select 1; commit'],
      ],
    }
    for (const [begin, rollback, commit] of spellings[db.dialect]) {
      for (const [id, end] of [
        [4, rollback],
        [5, commit],
      ]) {
        await db.exec(raw(begin))
        await add(db, id)
        await db.exec(raw(end))
      }
      await db.transaction((tx) => add(tx, 6))
      await db.exec(sql`rollback`).catch(() => {})
      expect(await ids(''), begin).toEqual([1, 2, 3, 5, 6])
      await db.exec(sql`delete from ${table} where id > 3`)
    }
  })

  test('work that has committed a part is not run again', async () => {
    let runs = 0
    const work = async (tx) => {
      await add(tx, 10 + runs++)
      await tx.exec(db.dialect === 'sqlite' ? sql`commit; begin` : sql`commit and chain`)
      throw conflict()
    }
    await expect(db.transaction(work, { retries: 2 })).rejects.toThrow('conflict')
    expect(await ids('')).toEqual([1, 2, 3, 10])
  })

  test('savepoints, and words in quotes, do not stop a retry', async () => {
    let runs = 0
    const work = async (tx) => {
      await tx.exec(sql`savepoint mine`)
      await tx.exec(sql`/* ; commit */ insert into ${table} (id, title) values (4, '; commit; begin')`)
      if (runs++ === 0) throw conflict()
    }
    await db.transaction(work, { retries: 1 })
    expect(await ids('')).toEqual([1, 2, 3, 4])
  })

  test('statements that are not awaited are all kept, or none is', async () => {
    await db.transaction((tx) => void Promise.all([add(tx, 4), add(tx, 5)]))
    const deeply = async (depth, task) => (depth ? await deeply(depth - 1, task) : await task())
    for (const depth of [0, 20]) {
      const both = (tx) => deeply(depth, () => add(tx, 6)).then(() => add(tx, 7))
      const forgetful = (tx) => void both(tx).catch(() => {})
      await expect(db.transaction(forgetful)).rejects.toThrow('Await each call')
      await db.transaction((tx) => expect(tx.transaction(forgetful)).rejects.toThrow('Await each call'))
    }
    expect(await ids('')).toEqual([1, 2, 3, 4, 5])
  })

  test('an error that only names a time-out is none', async () => {
    await db.exec(sql`alter table ${table} add column timeout int not null default 0`)
    await db.transaction(async (tx) => {
      for (const query of [sql`update ${table} set timeout = null`, sql`update ${table} set timeout = ${null}`]) {
        await expect(tx.transaction((inner) => inner.exec(query))).rejects.toThrow('timeout')
      }
      await add(tx, 4)
    })
    expect(await ids('')).toEqual([1, 2, 3, 4])
  })

  if (!isPool) return

  test('no connection goes back to the pool in a transaction', async () => {
    const scripts = [sql`begin`, sql`/* go */ start transaction`, sql`begin; insert into ${table} (id) values (4)`]
    for (const [i, script] of scripts.entries()) {
      await expect(db.exec(script)).rejects.toThrow(/cannot stay open|SQL syntax/)
      await add(db, 5 + i)
      await Promise.all([1, 2, 3].map(() => db.exec(sql`rollback`)))
    }
    expect(await ids('')).toEqual([1, 2, 3, 5, 6, 7])
  })

  test.each([
    ['a query', (id) => add(db, id)],
    ['a transaction', (id) => db.transaction((tx) => add(tx, id))],
  ])('transactions that fill the pool, and wait for %s on it, do not wait for ever', async (_, request) => {
    const wanted = Array.from({ length: 12 }, (_, i) => 10 + i)
    const results = await Promise.allSettled(
      wanted.map((id) => db.transaction(() => pause(20).then(() => request(id)))),
    )
    const reasons = results.flatMap(({ reason }) => reason?.message.slice(0, 30) ?? [])
    expect(new Set(reasons)).toEqual(new Set(['This query would wait for ever']))
    expect(await ids('where id > 3')).toEqual(wanted.filter((_, i) => results[i].status === 'fulfilled'))
  })

  test('transactions that fill the pool, and wait for the row lock of one that waits for the pool, do not wait for ever', async ({
    skip,
  }) => {
    skip(db.dialect !== 'postgres', 'MySQL has a time-out for locks')
    const work = (id) => async (tx) => {
      await tx.exec(sql`update ${table} set title = 'locked' where id = 1`)
      await pause(20)
      await add(db, id)
    }
    const wanted = [4, 5, 6, 7, 8]
    const results = await Promise.allSettled(wanted.map((id) => db.transaction(work(id))))
    const reasons = results.flatMap(({ reason }) => reason?.message.slice(0, 30) ?? [])
    expect(new Set(reasons)).toEqual(new Set(['This query would wait for ever']))
    expect(await ids('where id > 3')).toEqual(wanted.filter((_, i) => results[i].status === 'fulfilled'))
  }, 30_000)

  test('a query on the pool that a transaction does not wait for is served later', async () => {
    const later = []
    const slow = db.dialect === 'mysql' ? sql`select sleep(1.3)` : sql`select pg_sleep(1.3)`
    const work = (id) => async (tx) => {
      await pause(50)
      later.push(add(db, id))
      await tx.exec(slow)
    }
    await Promise.all([4, 5, 6].map((id) => db.transaction(work(id))))
    await Promise.all(later)
    expect(await ids('')).toEqual([1, 2, 3, 4, 5, 6])
  })
}
