import type { Connection, Driver, PooledConnection, Row } from '../driver.ts'
import { withBytesAsBuffer } from './bytes.ts'
import { asksInTransaction } from './postgres-probe.ts'

type Result = Row[] & { count?: number | null }

interface QueryOptions {
  onexecute?(connection: { onclose?: () => void }): true
}

/** The `sql` function of postgres.js: a pool, a reserved connection, or a transaction. */
interface PostgresJs {
  unsafe(text: string, values: unknown[], options?: QueryOptions): PromiseLike<Result | Result[]>
  typed(value: unknown, type: number): unknown
  reserve?(): Promise<PostgresJs & { release(): void }>
  options?: { max?: number; fetch_types?: boolean }
}

/** The server reads a parameter of this type as whatever its place needs. */
const UNKNOWN_TYPE = 705

function connectionOf(sql: PostgresJs, options: QueryOptions = {}): Connection & { inTransaction(): Promise<boolean> } {
  // Left to itself, postgres.js encodes JSON text a second time, and stores the text 'true' as false.
  const asWritten = (value: unknown) =>
    typeof value === 'string' ? sql.typed(value, UNKNOWN_TYPE) : withBytesAsBuffer(value)

  async function run(text: string, values: unknown[]) {
    const results = await sql.unsafe(text, values.map(asWritten), options)
    const last = (Array.isArray(results[0]) ? results.at(-1) : results) as Result
    return { rows: [...last], rowCount: last.count ?? last.length }
  }

  return { run, inTransaction: () => asksInTransaction(run) }
}

async function reserve(pool: PostgresJs): Promise<PooledConnection> {
  // Without its query for types, version 3 never hands over a connection that it has opened for `reserve`.
  if (pool.options?.fetch_types === false) await pool.unsafe('SELECT 1', [])
  const reserved = await pool.reserve!()
  let isLost = false
  // Version 3 takes a closed connection back by itself. Our next query would hang, or run in someone else's session.
  const connection = connectionOf(reserved, {
    onexecute(socket) {
      socket.onclose = () => {
        isLost = true
      }
      return true
    },
  })
  const run: Connection['run'] = (text, values) =>
    isLost ? Promise.reject(new Error('The connection was lost')) : connection.run(text, values)
  return { run, inTransaction: () => asksInTransaction(run), release: () => isLost || reserved.release() }
}

export function postgresJsDriver(sql: PostgresJs): Driver {
  const shared = connectionOf(sql)
  if (!sql.reserve) return { dialect: 'postgres', ...shared }
  const size = sql.options?.max
  return {
    dialect: 'postgres',
    mostConnections: size,
    ...shared,
    // To give a reserved connection back would close it, and the caller's transaction with it.
    acquire: async () => (size === 1 && (await shared.inTransaction()) ? { ...shared, release() {} } : reserve(sql)),
  }
}
