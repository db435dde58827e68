import type { Connection, Driver, Row } from '../driver.ts'
import { withBytesAsBuffer } from './bytes.ts'
import { asksInTransaction, isAborted } from './postgres-probe.ts'
import { isWorthKeeping, statementsOf, touch } from './statement-cache.ts'

interface PgResult {
  rows: Row[]
  rowCount: number | null
}

interface PgClient {
  query(config: { text: string; values?: unknown[]; name?: string }): Promise<PgResult | PgResult[]>
  /** `I` outside a transaction. It is up to date only while `readyForQuery` is true. */
  getTransactionStatus?(): string | null
  readyForQuery?: boolean
  connection?: Partial<Record<'parsedStatements' | 'submittedNamedStatements', Record<string, string>>> & {
    on(event: 'readyForQuery', listener: (message: { status: string }) => void): void
  }
}

interface PooledClient extends PgClient {
  release(broken: boolean): void
  on(event: 'error', listener: () => void): void
  off(event: 'error', listener: () => void): void
}

interface PgPool {
  connect(): Promise<PooledClient>
  options?: { max?: number }
}

const STALE_PLAN = '0A000'
const NO_SUCH_STATEMENT = '26000'
/** Random, so that two copies of the package can share a connection. */
const PREFIX = /* @__PURE__ */ (() => `prefmt_${Math.random().toString(36).slice(2)}_`)()
let prepared = 0

const statuses = /* @__PURE__ */ new WeakMap<PgClient, string>()

/** Older versions of pg hear the status from the server, and do not keep it. */
function isIdle(client: PgClient): boolean {
  if (!client.getTransactionStatus && !statuses.has(client)) {
    statuses.set(client, 'unknown')
    client.connection!.on('readyForQuery', ({ status }) => statuses.set(client, status))
  }
  return (statuses.get(client) ?? client.getTransactionStatus!() ?? 'I') === 'I'
}

/** Sends through named statements, and mends the ones that the server or pg has dropped or outdated. */
function cachingSender(client: PgClient, capacity: number) {
  const names = statementsOf<string>(client)
  const { parsedStatements: parsed = {}, submittedNamedStatements: submitted = {} } = client.connection!

  /** pg has no call for this. `onServer` is false where DEALLOCATE would fail, and so abort a transaction. */
  async function drop(name: string, onServer = true): Promise<void> {
    const wasMade = name in parsed
    delete parsed[name]
    delete submitted[name]
    if (wasMade && onServer) await client.query({ text: `DEALLOCATE ${name}` }).catch(() => {})
  }

  return async (text: string, values: unknown[]) => {
    if (/^\s*(?:discard|deallocate(?:\s+prepare)?)\s+all\b/i.test(text)) {
      for (const name of names.values()) await drop(name, false)
      names.clear()
    }
    // In a transaction, a statement that has gone could not be tried again.
    if (values.length === 0 || !isIdle(client) || !isWorthKeeping(text)) return client.query({ text, values })
    const name = names.get(text) ?? PREFIX + ++prepared
    for (const evicted of touch(names, text, name, capacity)) await drop(evicted)
    return client.query({ text, values, name }).catch(async (error) => {
      // Whatever the fault, the types that the statement was prepared with may be the cause.
      names.delete(text)
      await drop(name, !!error.severity && error.code !== NO_SUCH_STATEMENT)
      if (error.code !== STALE_PLAN && error.code !== NO_SUCH_STATEMENT) throw error
      return client.query({ text, values }).catch((again) => Promise.reject(isAborted(again) ? error : again))
    })
  }
}

/** By default nothing is cached: a named statement keeps the types of its parameters when a column's type changes. */
function pgConnection(client: PgClient, capacity = 0): Connection {
  const send =
    capacity > 0 && client.connection?.parsedStatements
      ? cachingSender(client, capacity)
      : (text: string, values: unknown[]) => client.query({ text, values })

  async function run(text: string, values: unknown[]) {
    const { rows, rowCount } = [await send(text, values.map(withBytesAsBuffer))].flat().at(-1)!
    return { rows, rowCount: rowCount ?? 0 }
  }

  return {
    run,
    inTransaction() {
      const status = client.readyForQuery && client.getTransactionStatus?.()
      return status ? status !== 'I' : asksInTransaction(run)
    },
  }
}

export const pgClientDriver = (client: PgClient, capacity?: number): Driver => ({
  dialect: 'postgres',
  ...pgConnection(client, capacity),
})

export const pgPoolDriver = (pool: PgPool, capacity?: number): Driver => ({
  dialect: 'postgres',
  mostConnections: pool.options?.max,
  async acquire() {
    const client = await pool.connect()
    let isLost = false
    // A lost connection fails its query too, and without a listener its event would end the process.
    const noteLoss = () => {
      isLost = true
    }
    client.on('error', noteLoss)
    return {
      ...pgConnection(client, capacity),
      release(broken) {
        client.release(broken || isLost)
        if (!broken && !isLost) client.off('error', noteLoss)
      },
    }
  },
})
