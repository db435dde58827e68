import type { Driver, Row, Run } from './driver.ts'
import { statementsOf, touch } from './statements.ts'

type Result = [Row[] | { affectedRows: number; insertId: number }, unknown]

/** The promise flavour of mysql2. */
export interface MysqlConnection {
  query(text: string): Promise<Result>
  execute(text: string, values: unknown[]): Promise<Result>
  unprepare(text: string): void
  /** What this wraps. A pool makes a new wrapper each time. */
  connection: object
}

export interface MysqlPool {
  getConnection(): Promise<MysqlConnection & { release(): void; destroy(): void }>
}

/** Values always go through `execute`, since `query` would paste them into the text. */
function mysqlRun(client: MysqlConnection, capacity: number): Run {
  const statements = statementsOf<string>(client.connection)
  return async (text, values) => {
    try {
      const [result] = await (values.length > 0 ? client.execute(text, values) : client.query(text))
      if (Array.isArray(result)) return { rows: result, rowCount: result.length }
      return { rows: [], rowCount: result.affectedRows, ...(result.insertId && { insertId: result.insertId }) }
    } finally {
      if (values.length > 0) for (const evicted of touch(statements, text, text, capacity)) forget(client, evicted)
    }
  }
}

function forget(client: MysqlConnection, text: string): void {
  try {
    client.unprepare(text)
  } catch {
    // A connection that is closed has no statements left.
  }
}

export function mysqlDriver(client: MysqlConnection | MysqlPool, capacity: number): Driver {
  if (!('getConnection' in client)) return { dialect: 'mysql', run: mysqlRun(client, capacity) }
  return {
    dialect: 'mysql',
    async acquire() {
      const connection = await client.getConnection()
      return {
        run: mysqlRun(connection, capacity),
        release: (broken) => (broken ? connection.destroy() : connection.release()),
      }
    },
  }
}
