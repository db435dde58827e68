import type { Driver, Row, Run } from './driver.ts'
import { statementsOf, touch } from './statements.ts'

interface PgResult {
  rows: Row[]
  rowCount: number | null
}

export interface PgClient {
  query(config: { text: string; values?: unknown[]; name?: string }): Promise<PgResult | PgResult[]>
  connection?: { parsedStatements?: Record<string, string> }
}

interface PooledClient extends PgClient {
  release(broken: boolean): void
  on(event: 'error', listener: () => void): void
  off(event: 'error', listener: () => void): void
}

export interface PgPool {
  connect(): Promise<PooledClient>
}

const STALE_PLAN = '0A000'
const ABORTED_TRANSACTION = '25P02'

/** Random, so that two copies of the package can share a connection. */
const PREFIX = /* @__PURE__ */ (() => `prefmt_${Math.random().toString(36).slice(2)}_`)()
let prepared = 0

function pgRun(client: PgClient, capacity: number): Run {
  const statements = statementsOf<string>(client)
  // pg has no call to drop a statement. Dropping one that was never made would abort the user's transaction.
  const made = client.connection?.parsedStatements

  async function drop(name: string): Promise<void> {
    if (!made?.[name]) return
    delete made[name]
    await client.query({ text: `DEALLOCATE ${name}` }).catch(() => {})
  }

  async function send(text: string, values: unknown[]) {
    if (values.length === 0 || capacity === 0 || !made) return client.query({ text, values })
    const name = statements.get(text) ?? PREFIX + ++prepared
    for (const evicted of touch(statements, text, name, capacity)) await drop(evicted)
    return client.query({ text, values, name }).catch(async (error) => {
      // A change to a table outdates the statements that read it.
      if (error.code !== STALE_PLAN) throw error
      statements.delete(text)
      await drop(name)
      return client.query({ text, values }).catch((again) => {
        throw again.code === ABORTED_TRANSACTION ? error : again
      })
    })
  }

  return async (text, values) => {
    const { rows, rowCount } = [await send(text, values)].flat().at(-1)!
    return { rows, rowCount: rowCount ?? 0 }
  }
}

export const pgClientDriver = (client: PgClient, capacity: number): Driver => ({
  dialect: 'postgres',
  run: pgRun(client, capacity),
})

export const pgPoolDriver = (pool: PgPool, capacity: number): Driver => ({
  dialect: 'postgres',
  async acquire() {
    const client = await pool.connect()
    // A lost connection fails its query too, and without a listener its event would end the process.
    const ignore = () => {}
    client.on('error', ignore)
    return {
      run: pgRun(client, capacity),
      release(broken) {
        client.release(broken)
        if (!broken) client.off('error', ignore)
      },
    }
  },
})

interface PgliteResult {
  rows: Row[]
  affectedRows?: number
}

export interface Pglite {
  query(text: string, values: unknown[]): Promise<PgliteResult>
  exec(text: string): Promise<PgliteResult[]>
}

export const pgliteDriver = (client: Pglite): Driver => ({
  dialect: 'postgres',
  async run(text, values) {
    const result = values.length > 0 ? await client.query(text, values) : (await client.exec(text)).at(-1)
    const rows = result?.rows ?? []
    return { rows, rowCount: result?.affectedRows || rows.length }
  },
})
