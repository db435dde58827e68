import { json, sql } from 'prefmt/sql'
import { expect, test } from 'vitest'

/** What holds for every driver of SQLite. */
export function sqliteSuite(context) {
  test("runs a whole script, and gives an id only for a statement's own new row", async () => {
    const { db } = context
    await db.exec(sql`
      create table a (id integer primary key, name unique, day); -- one;
      create table "b c" (id integer primary key);
      create table keyed (name primary key) without rowid`)
    const results = []
    for (const query of [
      sql`insert into a (name, day) values ('x;y', ${new Date(0)})`,
      sql`/* the same id again */ insert into "b c" default values`,
      sql`insert into a (id, name) values (7, 'z')`,
      sql`update a set day = day`,
      sql`insert or ignore into a (name) values ('z')`,
      sql`insert into a (name) values ('x;y') on conflict (name) do update set name = name`,
      sql`insert into keyed values ('k')`,
      sql`create index days on a (day)`,
    ]) {
      results.push(await db.exec(query))
    }
    expect(results).toStrictEqual([
      ...[1, 1, 7].map((insertId) => ({ rowCount: 1, insertId })),
      ...[2, 0, 1, 1, 0].map((rowCount) => ({ rowCount })),
    ])
    expect(await db.first(sql`select day from a order by id`)).toStrictEqual({ day: '1970-01-01T00:00:00.000Z' })
    await expect(db.exec(sql`delete from a where id = ${1}; delete from keyed`)).rejects.toThrow(
      'cannot have parameters',
    )
  })

  test('refuses an object, and takes it through json()', async () => {
    await expect(context.db.one(sql`select ${{ a: 1 }}, ${2}`)).rejects.toThrow('json()')
    expect(await context.db.one(sql`select ${json({ a: 1 })} as a`)).toEqual({ a: '{"a":1}' })
  })

  test('a transaction that a trigger rolled back takes no more statements', async () => {
    const { db } = context
    await db.exec(
      sql`create table guarded (n); create trigger guard before insert on guarded when new.n < 0 begin select raise(rollback, 'no'); end`,
    )
    const add = (on, n) => on.exec(sql`insert into guarded values (${n})`)
    for (const nest of [(tx, work) => work(tx), (tx, work) => tx.transaction(work)]) {
      const transaction = db.transaction(async (tx) => {
        await add(tx, 1)
        await nest(tx, (inner) => add(inner, -1)).catch(() => {})
        await expect(add(tx, 2)).rejects.toThrow('is over')
        await expect(tx.transaction((inner) => add(inner, 3))).rejects.toThrow('is over')
      })
      await expect(transaction).rejects.toThrow('is over')
    }
    await db.transaction((tx) => add(tx, 4), { isolation: 'immediate' })
    expect(await db.all(sql`select n from guarded`)).toEqual([{ n: 4 }])
  })
}
