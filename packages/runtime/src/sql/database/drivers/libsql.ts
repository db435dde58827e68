import type { Connection, Driver, Outcome, Row } from '../driver.ts'
import { isConflict } from '../failure.ts'
import { isPlain, type Kind, kindsOf } from '../statement-kinds.ts'
import { sqliteRunner } from './sqlite.ts'

interface Executor {
  execute(statement: { sql: string; args: unknown[] }): Promise<{
    columns: string[]
    rows: Row[]
    rowsAffected: number
    lastInsertRowid?: bigint
  }>
  executeMultiple(text: string): Promise<unknown>
}

interface Transaction extends Executor {
  closed: boolean
  commit(): Promise<void>
  close(): void
}

interface Client extends Executor {
  protocol: string
  reconnect?(): unknown
  transaction(mode: 'write' | 'deferred'): Promise<Transaction>
}

const narrowed = (id?: bigint) => (Number.isSafeInteger(Number(id)) ? Number(id) : id)

const NOTHING: Outcome = { rows: [], rowCount: 0 }

// libsql does not finish a prepared statement that meets a busy file, and later writes on that connection are never
// committed. A script has no such fault, so one of these meets the lock first.
const TRY_LOCK = 'BEGIN EXCLUSIVE; ROLLBACK'
const TAKE_LOCK = 'SAVEPOINT prefmt_lock; PRAGMA user_version = 0; ROLLBACK TO prefmt_lock; RELEASE prefmt_lock'

/** Whether a transaction is open after these statements, if they say. */
function leavesOpen(kinds: Kind[]): boolean | undefined {
  const last = kinds.findLast((kind) => ['begin', 'savepoint', 'commit', 'rollback'].includes(kind))
  return last && (last === 'begin' || last === 'savepoint')
}

/** Outside its own transaction objects, libsql may run each statement on another connection. */
function libsqlConnection(given: Client | Transaction): Connection {
  const client = 'commit' in given ? undefined : given
  const isFile = client?.protocol === 'file'
  let open = client ? undefined : (given as Transaction)
  let hasLock = false
  let isSpoiled = false

  const runOther = sqliteRunner({
    isOneConnection: false,
    script: (text) => (open ?? given).executeMultiple(text),
    async statement(sql, args) {
      const kind = isFile ? kindsOf(sql, 'sqlite')[0] : 'read'
      if (kind !== 'read') await meetLock(sql, kind)
      const { columns, rows, rowsAffected, lastInsertRowid } = await (open ?? given)
        .execute({ sql, args })
        .catch((error) => {
          // Another process has got in between.
          isSpoiled ||= kind !== 'read' && isConflict(error)
          throw error
        })
      if (columns.length > 0) return rows.map((row) => ({ ...row }))
      return { changes: rowsAffected, lastInsertRowid: narrowed(lastInsertRowid) }
    },
  })

  async function meetLock(text: string, kind: Kind | undefined): Promise<void> {
    if (kind !== 'write' && kind !== 'schema' && kind !== 'setting') return
    // To set a pragma twice does no harm.
    const script = kind === 'setting' ? /^\s*pragma\b.*=/is.test(text) && text : open ? !hasLock && TAKE_LOCK : TRY_LOCK
    if (!script) return
    try {
      await (open ?? given).executeMultiple(script)
      hasLock ||= script === TAKE_LOCK
    } catch (error) {
      if (script === TAKE_LOCK && !open!.closed) await open!.executeMultiple('RELEASE prefmt_lock')
      // The statement itself tells of any other fault.
      if (isConflict(error)) throw error
    }
  }

  async function begin(text: string): Promise<void> {
    const isLazy = !isFile && /^\s*begin(?:\s+immediate)?\s*$/i.test(text)
    open = await client!.transaction(isLazy && /immediate/i.test(text) ? 'write' : 'deferred')
    hasLock = false
    // The object is only a hold on one connection. The text says what kind of transaction it is.
    if (!isLazy) await open.executeMultiple(`ROLLBACK; ${text}`)
  }

  function letGo(): void {
    open?.close()
    open = undefined
  }

  async function run(text: string, values: unknown[]): Promise<Outcome> {
    if (!client) return runOther(text, values)
    if (isSpoiled && !open) {
      isSpoiled = false
      await client.reconnect?.()
    }
    const kinds = isPlain(text) || values.length > 0 ? [] : kindsOf(text, 'sqlite')
    const staysOpen = leavesOpen(kinds)
    const isControl = kinds.length === 1 && (staysOpen !== undefined || kinds[0] === 'release')
    let outcome = NOTHING
    try {
      if (staysOpen && !open) await begin(text)
      else if (open && !isFile && kinds.join() === 'commit') await open.commit()
      else if (open && isControl) await open.executeMultiple(text)
      else outcome = await runOther(text, values)
      if (staysOpen === false) letGo()
    } finally {
      if (open?.closed) letGo()
    }
    return outcome
  }

  return { run, inTransaction: () => !!open && !open.closed }
}

const locals = /* @__PURE__ */ new WeakMap<object, Connection>()

export function libsqlDriver(client: Client | Transaction): Driver {
  // A local file takes one writer at a time, and its driver cannot wait for another without blocking it.
  if ('commit' in client || client.protocol === 'file') {
    if (!locals.has(client)) locals.set(client, libsqlConnection(client))
    return { dialect: 'sqlite', ...locals.get(client)! }
  }
  return {
    dialect: 'sqlite',
    run: libsqlConnection(client).run,
    acquire: async () => ({ ...libsqlConnection(client), release() {} }),
  }
}
