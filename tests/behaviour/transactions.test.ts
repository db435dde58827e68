// The rules of transactions, by the statements that reach a stand-in for the server. The system tests hold real servers to them.
import { setTimeout as pause, setImmediate as turn } from 'node:timers/promises'
import { database, raw } from 'prefmt/sql'
import { describe, expect, onTestFinished, test, vi } from 'vitest'

const FAULTS = {
  bad: { code: '23505' },
  conflict: { code: '40001' },
  aborted: { code: '25P02' },
  late: { code: 'ETIMEDOUT' },
}

/** A statement that starts with the name of a fault fails so. `refused` is another that fails once, and its fault. `fatal` ends the transaction. */
function connection(log, refused = []) {
  let isOpen = false
  return {
    inTransaction: () => isOpen,
    async run(text) {
      log.push(text)
      for (const statement of text.split('; ')) {
        if (/^(?:commit|rollback|fatal|create implicit)$/i.test(statement) && !refused.includes(statement))
          isOpen = false
        const fault = refused[0] === statement ? refused.splice(0)[1] : statement.replace(/^select /, '')
        if (FAULTS[fault] || fault === 'fatal') throw Object.assign(new Error(fault), FAULTS[fault])
        if (/^begin/i.test(statement)) isOpen = true
        if (statement === 'select slow') await pause(150)
        if (statement === 'select blocked') await pause(600)
      }
      return { rows: text === 'PRAGMA query_only' ? [{ query_only: Number(log.includes('locked')) }] : [], rowCount: 0 }
    },
  }
}

const DRIVERS = {
  lone: (log, refused) => connection(log, refused),
  blind: (log, refused) => ({ run: connection(log, refused).run }),
  pool: (log, refused) => ({
    acquire: async () => ({
      ...connection(log, refused),
      release: (broken) => log.push(broken ? 'closed' : 'released'),
    }),
  }),
  'blind pool': (log, refused) => ({
    acquire: async () => ({ ...(await DRIVERS.pool(log, refused).acquire()), inTransaction: undefined }),
  }),
  'pool that runs': (log, refused) => ({
    ...DRIVERS.pool(log, refused),
    run: (text) => connection(log).run(`own ${text}`),
  }),
}

/** A step is a statement, or a list of steps for a transaction, with its options first. A step that starts with `?` may fail. */
async function play(on, steps) {
  for (const step of steps) {
    if (typeof step === 'function') step()
    else if (typeof step === 'string')
      await on.exec(raw(step.replace('?', ''))).catch((error) => step[0] === '?' || Promise.reject(error))
    else if (Array.isArray(step)) {
      const { mayFail, ...options } = step[0]?.constructor === Object ? step[0] : {}
      await on.transaction((tx) => play(tx, step), options).catch((error) => mayFail || Promise.reject(error))
    }
  }
}

const stop = () => {
  throw new Error('stop')
}
const [mayFail, retried, readOnly] = [{ mayFail: true }, { retries: 1 }, { readOnly: true }]
const [SAVE, RELEASE, UNDO] = ['SAVEPOINT prefmt_1', 'RELEASE SAVEPOINT prefmt_1', 'ROLLBACK TO SAVEPOINT prefmt_1']

/** Rows of `[driver, steps, statements, error, refused]`. */
function scenarios(title, dialect, rows) {
  describe(title, () => {
    test.each(rows)('%s: %j', async (driver, steps, statements, error = undefined, refused = []) => {
      const log = []
      const failure = await play(database({ dialect, ...DRIVERS[driver](log, [...refused]) }), steps).catch(
        (error) => error,
      )
      expect([log.join(', '), failure?.message]).toEqual([statements, error && expect.stringContaining(error)])
    })
  })
}

scenarios('a statement alone', 'postgres', [
  ['lone', ['begin', '?bad', '?savepoint a; bad', 'commit'], 'begin, bad, savepoint a; bad, commit'],
  ['lone', ['begin; bad'], 'begin; bad, ROLLBACK', 'bad'],
  ['lone', ['call a; bad'], 'call a; bad', 'bad'],
  ['lone', ['?begin; bad', 'a', 'b'], 'begin; bad, ROLLBACK, ROLLBACK, a, b', undefined, ['ROLLBACK', 'bad']],
  ['blind', ['begin', '?begin; bad', 'a'], 'begin, begin; bad, a'],
  ['pool', ['a', 'begin; commit', '?bad'], 'a, released, begin; commit, released, bad, released'],
  ['pool', ['begin'], 'begin, closed', 'cannot stay open'],
  ['pool', ['select 1; begin'], 'select 1; begin, closed', 'cannot stay open'],
  ['pool', ['begin; bad'], 'begin; bad, closed', 'bad'],
  ['pool', ['select late'], 'select late, closed', 'late'],
  ['blind pool', ['begin', '?bad'], 'begin, released, bad, closed'],
  ['pool that runs', ['begin', ['a']], 'own begin, BEGIN, a, COMMIT, released'],
])

scenarios('a transaction', 'postgres', [
  [
    'lone',
    [['a', ['b', ['c']]]],
    `BEGIN, a, ${SAVE}, b, SAVEPOINT prefmt_2, c, RELEASE SAVEPOINT prefmt_2, ${RELEASE}, COMMIT`,
  ],
  ['lone', [['?bad']], 'BEGIN, bad, SELECT 1, COMMIT'],
  ['lone', [[[mayFail, 'bad']]], `BEGIN, ${SAVE}, bad, ${UNDO}, ${RELEASE}, COMMIT`],
  ['lone', [[[mayFail, 'a'], 'b']], `BEGIN, ${SAVE}, b, COMMIT`, undefined, [SAVE, 'bad']],
  ['lone', [[[mayFail, stop], 'a']], `BEGIN, ${SAVE}, ${UNDO}, ROLLBACK`, 'to a savepoint', [UNDO, 'bad']],
  ['lone', ['begin', [mayFail, stop], 'a'], `begin, ${SAVE}, ${UNDO}, a`, undefined, [UNDO, 'bad']],
  [
    'lone',
    ['begin', [mayFail, stop], 'a'],
    `begin, ${SAVE}, ${UNDO}, ${UNDO}, ${RELEASE}, a`,
    undefined,
    [UNDO, 'late'],
  ],
  ['lone', [[mayFail, stop], 'a'], 'BEGIN, ROLLBACK, ROLLBACK, a', undefined, ['ROLLBACK', 'bad']],
  ['lone', [['?fatal', [mayFail, 'a']]], 'BEGIN, fatal', 'the server ended it'],
  ['lone', [['?select late', 'a']], 'BEGIN, select late, ROLLBACK', 'timed out'],
  ['lone', [['commit', 'a']], 'BEGIN, commit', 'its own statements'],
  ['lone', [['create implicit', 'a']], 'BEGIN, create implicit', 'its own statements'],
  ['lone', [['begin', 'create a']], 'BEGIN, begin, create a, COMMIT'],
  ['lone', [[readOnly, 'create a']], 'BEGIN READ ONLY, create a, COMMIT'],
  ['lone', [[[readOnly, 'a']]], `BEGIN, ${SAVE}, SET TRANSACTION READ ONLY, a, ${RELEASE}, COMMIT`],
  ['blind', [['a', stop]], 'BEGIN, a, ROLLBACK', 'stop'],
  ['blind', [['a']], 'BEGIN, ROLLBACK', 'bad', ['BEGIN', 'bad']],
  ['pool', [['?select late']], 'BEGIN, select late, closed', 'timed out'],
  ['pool', [['a']], 'BEGIN, a, COMMIT, closed', 'late', ['COMMIT', 'late']],
  ['pool', [[stop]], 'BEGIN, ROLLBACK, closed', 'stop', ['ROLLBACK', 'bad']],
  ['pool', [[[mayFail, stop]]], `BEGIN, ${SAVE}, ${UNDO}, ROLLBACK, closed`, 'to a savepoint', [UNDO, 'bad']],
  ['pool that runs', [['select late']], 'BEGIN, select late, ROLLBACK, released', 'late'],
])

scenarios('options', 'postgres', [
  [
    'lone',
    [[{ isolation: 'read committed' }, [{ isolation: 'READ COMMITTED' }]]],
    `BEGIN ISOLATION LEVEL READ COMMITTED, ${SAVE}, ${RELEASE}, COMMIT`,
  ],
  ['lone', [[{ isolation: 'serializable' }, []]], `BEGIN ISOLATION LEVEL SERIALIZABLE, ${SAVE}, ${RELEASE}, COMMIT`],
  ['lone', [[[{ isolation: 'serializable' }]]], 'BEGIN, ROLLBACK', 'another isolation level'],
  ['lone', [[{ readonly: true }]], '', 'Did you mean "readOnly"'],
  ['lone', [[{ isolation: 'immediate' }]], '', 'must be one of'],
  ['lone', [[{ retries: -1 }]], '', 'whole number'],
  ['lone', [[{ retries: 0.5 }]], '', 'whole number'],
  ['lone', [[{ readOnly: 'no' }]], '', 'true or false'],
])

const twice = (statements) => `${statements}, ${statements}`

scenarios('a retry', 'postgres', [
  ['lone', [[retried, 'conflict']], twice('BEGIN, conflict, ROLLBACK'), 'conflict'],
  ['lone', [[retried, 'bad']], 'BEGIN, bad, ROLLBACK', 'bad'],
  ['lone', [[retried, stop]], 'BEGIN, ROLLBACK', 'stop'],
  ['lone', [['conflict']], 'BEGIN, conflict, ROLLBACK', 'conflict'],
  ['lone', [[retried, '?conflict', 'aborted']], twice('BEGIN, conflict, aborted, ROLLBACK'), 'aborted'],
  ['lone', [[retried, 'a']], 'BEGIN, a, COMMIT, ROLLBACK, BEGIN, a, COMMIT', undefined, ['COMMIT', 'conflict']],
  ['lone', ['begin', [retried, 'conflict']], `begin, ${SAVE}, conflict, ${UNDO}, ${RELEASE}`, 'conflict'],
  ['lone', [[retried, 'commit; begin', 'conflict']], 'BEGIN, commit; begin, conflict, ROLLBACK', 'conflict'],
  ['lone', [[retried, 'commit; conflict']], 'BEGIN, commit; conflict', 'conflict'],
  ...['call a', 'do $$ begin a; end; $$', "a e'\\'; commit'", 'create function f() begin atomic a; b; end; c'].map(
    (text) => ['lone', [[retried, text, 'conflict']], twice(`BEGIN, ${text}, conflict, ROLLBACK`), 'conflict'],
  ),
  [
    'lone',
    [[retried, 'create function f() begin atomic a; END; end', 'conflict']],
    'BEGIN, create function f() begin atomic a; END; end, conflict, ROLLBACK',
    'conflict',
  ],
])

scenarios('in SQLite', 'sqlite', [
  ['lone', [['?bad']], 'BEGIN, bad, COMMIT'],
  ['lone', [[{ immediate: true }]], 'BEGIN IMMEDIATE, COMMIT'],
  ['lone', [[{ isolation: 'immediate' }]], 'BEGIN IMMEDIATE, COMMIT'],
  ['lone', [[{ isolation: 'serializable' }]], 'BEGIN, COMMIT'],
  ['lone', [[readOnly]], 'BEGIN, PRAGMA query_only, PRAGMA query_only = ON, PRAGMA query_only = OFF, COMMIT'],
  ['lone', ['locked', [[readOnly]]], `locked, BEGIN, ${SAVE}, PRAGMA query_only, ${RELEASE}, COMMIT`],
  ['lone', [[retried, 'create a', 'conflict']], twice('BEGIN, create a, conflict, ROLLBACK'), 'conflict'],
])

scenarios('in MySQL', 'mysql', [
  ['lone', [[['create implicit']]], `BEGIN, ${SAVE}, create implicit, BEGIN, ${SAVE}, ${RELEASE}, COMMIT`],
  ['lone', [[[], 'create implicit']], `BEGIN, ${SAVE}, ${RELEASE}, create implicit, BEGIN, COMMIT`],
  ['lone', [['begin; create implicit; commit']], 'BEGIN, begin; create implicit; commit, BEGIN, COMMIT'],
  ['lone', [['a; create b; rollback']], 'BEGIN, a; create b; rollback', 'its own statements'],
  ['lone', [['commit']], 'BEGIN, commit', 'its own statements'],
  ['lone', ['begin', ['create implicit']], `begin, ${SAVE}, create implicit`, 'its own statements'],
  ['lone', [['begin']], 'BEGIN, ROLLBACK', 'would commit'],
  [
    'lone',
    [['create procedure p() begin begin a; end; start transaction; end']],
    'BEGIN, create procedure p() begin begin a; end; start transaction; end, COMMIT',
  ],
  [
    'lone',
    [[[[mayFail], 'create implicit']]],
    `BEGIN, ${SAVE}, SAVEPOINT prefmt_2, create implicit, BEGIN, ${SAVE}, ${RELEASE}, COMMIT`,
    undefined,
    ['SAVEPOINT prefmt_2', 'bad'],
  ],
  ['lone', [[readOnly, 'show a', 'a; drop b']], 'SET TRANSACTION READ ONLY, BEGIN, show a, ROLLBACK', 'read-only'],
  ['lone', [[readOnly, [readOnly]]], `SET TRANSACTION READ ONLY, BEGIN, ${SAVE}, ${RELEASE}, COMMIT`],
  ['lone', [[[readOnly]]], 'BEGIN, ROLLBACK', 'only if the outer one is'],
  ['lone', [[retried, 'call a', 'select conflict']], 'BEGIN, call a, select conflict, ROLLBACK', 'conflict'],
  [
    'lone',
    [[retried, 'set a; call b', 'select conflict']],
    'BEGIN, set a; call b, select conflict, ROLLBACK',
    'conflict',
  ],
  [
    'lone',
    [[retried, 'set a; # call', 'select conflict']],
    twice('BEGIN, set a; # call, select conflict, ROLLBACK'),
    'conflict',
  ],
])

describe('one connection', () => {
  const open = (log = []) => database({ dialect: 'postgres', ...connection(log) })

  test('a statement that follows an unawaited one undoes both', async () => {
    const log = []
    const deeply = async (depth, task) => (depth ? await deeply(depth - 1, task) : await task())
    const forgetful = (tx) => void deeply(9, () => play(tx, ['a'])).then(() => play(tx, ['?b']))
    await expect(open(log).transaction(forgetful)).rejects.toThrow('Await each call')
    expect(log).toEqual(['BEGIN', 'a', 'ROLLBACK'])
  })

  test('a handle that would wait for itself, or whose transaction has ended, fails', async () => {
    await expect(open().transaction((tx) => tx.transaction(() => play(tx, ['a'])))).rejects.toThrow('wait for ever')
    await expect(play(await open().transaction((tx) => tx), ['a'])).rejects.toThrow('has ended')
  })

  test('work may fail with anything', async () => {
    const log = []
    await expect(open(log).transaction(() => Promise.reject(null))).rejects.toBeNull()
    expect(log).toEqual(['BEGIN', 'ROLLBACK'])
  })

  test('a logger can send a query of its own', async () => {
    const log = []
    const sent = []
    const logger = ({ text }) => text === 'a' && sent.push(play(db, ['b']))
    const db = database({ dialect: 'postgres', ...connection(log) }, { logger })
    await play(db, ['a'])
    await Promise.all(sent)
    expect(log).toEqual(['a', 'b'])
  })
})

test('a failure to get a connection is not retried', async () => {
  let tries = 0
  const db = database({ dialect: 'postgres', acquire: () => Promise.reject(new Error(`down ${++tries}`)) })
  await expect(play(db, [[retried]])).rejects.toThrow('down 1')
})

describe('a pool of pg', () => {
  /** The second of patience passes in 50 ms. `answer` gives the rows for a question about locks. */
  function poolOf(max, answer = undefined) {
    const { setTimeout: real } = globalThis
    const quick = vi.spyOn(globalThis, 'setTimeout').mockImplementation((task, delay) => real(task, delay / 20))
    onTestFinished(() => quick.mockRestore())
    const log = []
    const waiting = []
    const idle = Array.from({ length: max }, () => {
      const { run, inTransaction } = connection(log)
      const client = {
        query: async ({ text }) =>
          answer && text.includes('pg_blocking_pids') ? { rows: await answer(text) } : run(text),
        readyForQuery: true,
        getTransactionStatus: () => (inTransaction() ? 'T' : 'I'),
        release: (broken) => (broken ? log.push('closed') : (waiting.shift() ?? ((free) => idle.push(free)))(client)),
        on() {},
        off() {},
      }
      return client
    })
    const connect = async () => idle.pop() ?? new Promise((resolve) => waiting.push(resolve))
    const pool = { totalCount: max, options: { max }, query() {}, connect }
    return { pool, db: database(pool), log, idle }
  }
  const outcomes = async (tasks) =>
    (await Promise.allSettled(tasks)).map(({ reason }) => reason?.message.slice(0, 30) ?? 'done')
  const STUCK = 'This query would wait for ever'

  test('fails one of the transactions that all wait for it, and loses no connection', async () => {
    const { pool, db, idle } = poolOf(2)
    for (const request of [() => play(database(pool), ['a']), () => play(db, [['a']])]) {
      const work = () => db.transaction(() => turn().then(request))
      expect(await outcomes([work(), work()])).toEqual(['done', STUCK])
      await turn()
      expect(idle).toHaveLength(2)
    }
  })

  test('serves a request when another transaction has merely been slow', async () => {
    const { db } = poolOf(2)
    const asking = () => db.transaction(() => pause(5).then(() => play(db, ['a'])))
    const idling = db.transaction(() => play(db, ['a']).then(() => pause(120)))
    await turn()
    expect(await outcomes([idling, asking(), play(db, ['b'])])).toEqual(['done', 'done', 'done'])
  })

  const inShortSteps = async (tx) => {
    for (let i = 0; i < 30; i++) await play(tx, ['a']).then(() => pause(4))
  }

  test.each([
    ['one runs a slow statement', (tx) => play(tx, ['select slow']), () => pause(160)],
    ['they run short ones', inShortSteps, inShortSteps],
  ])('serves requests that the transactions do not wait for, while %s', async (_, ...rests) => {
    const { db } = poolOf(2)
    const later = []
    const work = (rest) => db.transaction((tx) => turn().then(() => later.push(play(db, ['a'])) && rest(tx)))
    await Promise.all(rests.map(work))
    expect(await outcomes(later)).toEqual(['done', 'done'])
  })

  test('serves a request while a query from elsewhere has the other connection', async () => {
    const { db } = poolOf(2)
    const asking = db.transaction(() => turn().then(() => play(db, ['a'])))
    expect(await outcomes([asking, play(db, ['select slow'])])).toEqual(['done', 'done'])
  })

  test('serves a request after the other transaction has ended without waiting for its own', async () => {
    const { db } = poolOf(2)
    const later = []
    const leaving = db.transaction(() => turn().then(() => later.push(play(db, ['select slow'])) && turn()))
    const asking = db.transaction(() => turn().then(() => play(db, ['a'])))
    expect([await outcomes([leaving, asking]), await outcomes(later)]).toEqual([['done', 'done'], ['done']])
  })

  test('is patient only with the first of a queue of transactions that get stuck', async () => {
    const { db } = poolOf(2)
    const patient = () => setTimeout.mock.calls.filter(([, delay]) => delay === 1000).length
    const work = () => db.transaction(() => turn().then(() => play(db, ['a'])))
    for (const round of [1, 2]) {
      expect(await outcomes(Array.from({ length: 6 }, work))).toContain(STUCK)
      expect(patient()).toBe(round)
    }
  })

  test('notices transactions that are stuck once their own statements have ended', async () => {
    const { db } = poolOf(2)
    const work = () =>
      db.transaction((tx) => turn().then(() => Promise.all([play(db, ['a']), play(tx, ['select slow'])])))
    expect(await outcomes([work(), work()])).toEqual(['done', STUCK])
  })

  const waiter = (pid, query = 'select blo') => ({ pid, query })
  test.each([
    ['both wait for its locks', () => [waiter(1), waiter(2)], STUCK],
    ['only one waits for its locks', () => [waiter(1)], 'done'],
    ['one and a session from elsewhere wait for its locks', () => [waiter(1), waiter(2, 'update t')], 'done'],
    ['the server cannot tell', (text) => (text.includes('pg_proc') ? [] : [waiter(1), waiter(2)]), 'done'],
    ['the question fails', () => Promise.reject(new Error('lost')), 'done'],
  ])('judges a request by the two transactions that run a statement, where %s', async (_, answer, outcome) => {
    const { db } = poolOf(3, answer)
    const blocked = () => db.transaction((tx) => play(tx, ['select blocked']))
    const asking = db.transaction(() => turn().then(() => play(db, ['a'])))
    expect(await outcomes([asking, blocked(), blocked()])).toEqual([outcome, 'done', 'done'])
  })

  test('serves a request while one transaction waits for its locks, and another is merely slow', async () => {
    const { db } = poolOf(3, () => [waiter(1)])
    const asking = db.transaction(() => turn().then(() => play(db, ['a'])))
    const others = [db.transaction((tx) => play(tx, ['select blocked'])), db.transaction(() => pause(600))]
    expect(await outcomes([asking, ...others])).toEqual(['done', 'done', 'done'])
  })

  test('keeps a connection until it has answered the question about its locks', async () => {
    let goOn: (value?: unknown) => void
    const asked = new Promise((resolve) => (goOn = resolve))
    const { db, log } = poolOf(2, async () => {
      goOn()
      await pause(10)
      log.push('answered')
      return []
    })
    const later = []
    const asking = db.transaction(() => turn().then(() => later.push(play(db, ['a'])) && asked))
    const blocked = db.transaction((tx) => Promise.all([play(tx, ['select blocked', 'select blocked']), asked]))
    await Promise.all([asking, blocked])
    await Promise.all(later)
    expect(log.find((text) => text === 'answered' || text === 'COMMIT')).toBe('answered')
  })

  test("with one connection, keeps the caller's transaction, and refuses the outer handle at once", async () => {
    const { db, log } = poolOf(1)
    await play(db, ['begin', '?bad', ['a'], 'commit'])
    expect(log.join(', ')).toBe(`begin, bad, ${SAVE}, a, ${RELEASE}, commit`)
    await expect(db.transaction(() => play(db, ['a']))).rejects.toThrow('the transaction that it is in')
    await expect(play(db, ['begin; bad'])).rejects.toThrow('bad')
    expect(log.at(-1)).toBe('closed')
  })
})
