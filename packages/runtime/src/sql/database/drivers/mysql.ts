import type { Connection, Driver, Row } from '../driver.ts'
import { isPlain, kindsOf, skeletonOf } from '../statement-kinds.ts'
import { sessionOf } from './mysql-session.ts'
import { bindable } from './mysql-values.ts'
import { statementsOf, touch } from './statement-cache.ts'

interface Header {
  affectedRows: number
  insertId: number
  serverStatus: number
}

type Result = Row[] | Header
type Answer = [result: Result | Result[], fields?: unknown[]]

/** The promise flavour of mysql2. */
interface MysqlConnection {
  query(text: string): Promise<Answer>
  execute(text: string, values: unknown[]): Promise<Answer>
  unprepare(text: string): void
  /** What this wraps. A pool makes a new wrapper each time. */
  connection: object
}

interface Prepared {
  text: string
  types: string
}

interface MysqlPool {
  getConnection(): Promise<MysqlConnection & { release(): void; destroy(): void }>
  pool?: { config?: { connectionLimit?: number } }
}

/** A procedure gives its first result set, and a script what its last statement gives. */
function resultOf(text: string, [answer, fields]: Answer): Result {
  const isSeveral = Array.isArray(answer) && (!fields?.[0] || Array.isArray(fields[0]))
  return (isSeveral ? answer.at(/^\W*call\b[^;]*;?\s*$/i.test(skeletonOf(text, 'mysql')) ? 0 : -1) : answer) as Result
}

/** A prepared statement keeps the types of its first values, and turns later values into those. */
const typesOf = (values: unknown[]): string => values.map((value) => value?.constructor?.name).join()

function mysqlConnection(client: MysqlConnection, capacity: number): Connection {
  const statements = statementsOf<Prepared>(client.connection)
  const session = sessionOf(client.connection, async (text) => (await client.query(text))[0])

  async function execute(text: string, values: unknown[]): Promise<Answer> {
    const types = typesOf(values)
    // mysql2 may have it from the application's own call, too.
    if (statements.get(text)?.types !== types) forget(client, text)
    try {
      return await client.execute(text, values)
    } finally {
      for (const evicted of touch(statements, text, { text, types }, capacity)) forget(client, evicted.text)
    }
  }

  return {
    async run(text, values) {
      // A statement also keeps the database and the columns that it was prepared for.
      if (statements.size > 0 && !isPlain(text) && mayOutdate(text)) {
        for (const outdated of statements.keys()) forget(client, outdated)
        statements.clear()
      }
      // Values always go through `execute`, since `query` would paste them into the text.
      const answer = await (values.length === 0 ? client.query(text) : execute(text, bindable(text, values)))
      const result = resultOf(text, answer)
      if (Array.isArray(result)) return { rows: result, rowCount: result.length }
      session.hear(result.serverStatus)
      return { rows: [], rowCount: result.affectedRows, ...(result.insertId && { insertId: result.insertId }) }
    },
    inTransaction: session.inTransaction,
    implicit: session,
  }
}

const mayOutdate = (text: string) =>
  kindsOf(text, 'mysql').some((kind) => ['setting', 'schema', 'unknown'].includes(kind))

function forget(client: MysqlConnection, text: string): void {
  try {
    client.unprepare(text)
  } catch {
    // A connection that is closed has no statements left.
  }
}

/** By default nothing is cached: a migration on another connection would leave a statement with its old types. */
export function mysqlDriver(client: MysqlConnection | MysqlPool, capacity = 0): Driver {
  if (!('getConnection' in client)) return { dialect: 'mysql', ...mysqlConnection(client, capacity) }
  return {
    dialect: 'mysql',
    mostConnections: client.pool?.config?.connectionLimit,
    async acquire() {
      const connection = await client.getConnection()
      return {
        ...mysqlConnection(connection, capacity),
        release: (broken) => (broken ? connection.destroy() : connection.release()),
      }
    },
  }
}
