import type { Connection, Driver, Outcome, Row } from '../driver.ts'
import { isConflict } from '../failure.ts'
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

/** Outside its own transaction objects, libsql may run each statement on another connection. */
function libsqlConnection(client: Client | Transaction): Connection {
  let open = 'commit' in client ? client : undefined
  const runOther = sqliteRunner({
    isOneConnection: false,
    script: (text) => (open ?? client).executeMultiple(text),
    async statement(sql, args) {
      const { columns, rows, rowsAffected, lastInsertRowid } = await (open ?? client).execute({ sql, args })
      if (columns.length > 0) return rows.map((row) => ({ ...row }))
      return { changes: rowsAffected, lastInsertRowid: narrowed(lastInsertRowid) }
    },
  })

  /** A statement that met a busy file stays in progress on its connection, and later writes there are never committed. */
  let isSpoiled = false

  async function run(text: string, values: unknown[]): Promise<Outcome> {
    if (isSpoiled && !open) {
      isSpoiled = false
      await (client as Client).reconnect?.()
    }
    try {
      return await route(text, values)
    } catch (error) {
      isSpoiled ||= isConflict(error) && (client as Client).protocol === 'file'
      throw error
    }
  }

  async function route(text: string, values: unknown[]): Promise<Outcome> {
    const [, verb, mode] = /^\s*(begin|commit|rollback)(?:\s+(immediate))?\s*;?\s*$/i.exec(text) ?? []
    if (!verb || 'commit' in client || /begin/i.test(verb) === !!open) return runOther(text, values)
    const ending = open
    open = ending ? undefined : await client.transaction(mode ? 'write' : 'deferred')
    try {
      if (/commit/i.test(verb)) await ending!.commit()
    } finally {
      ending?.close()
    }
    return { rows: [], rowCount: 0 }
  }

  return {
    run,
    inTransaction() {
      if (open?.closed && open !== client) {
        open.close()
        open = undefined
      }
      return !!open && !open.closed
    },
  }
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
