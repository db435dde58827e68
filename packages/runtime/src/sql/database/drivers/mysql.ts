import type { Connection, Driver, Outcome, Row } from '../driver.ts'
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

interface MysqlPool {
  getConnection(): Promise<MysqlConnection & { release(): void; destroy(): void }>
  pool?: { config?: { connectionLimit?: number } }
}

const IN_TRANSACTION = 1

/** A procedure gives its first result set, and a script what its last statement gives. */
function outcomeOf(text: string, [answer, fields]: Answer): Outcome {
  const isSeveral = Array.isArray(answer) && (!fields?.[0] || Array.isArray(fields[0]))
  const result = (
    isSeveral ? answer.at(/^\W*call\b[^;]*;?\s*$/i.test(text.replace(COMMENT, '')) ? 0 : -1) : answer
  ) as Result
  if (Array.isArray(result)) return { rows: result, rowCount: result.length }
  return { rows: [], rowCount: result.affectedRows, ...(result.insertId && { insertId: result.insertId }) }
}

const COMMENT = /(?:--\s|#).*|\/\*[\s\S]*?\*\//g
const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`|(?:--\s|#)[^\n]*|\/\*.*?\*\/|\w+|\S/gs

/** mysql2 sends a number as a double, which MySQL 8.0.22 and later refuse in LIMIT and OFFSET. They take digits. */
function withCountsAsText(text: string, values: unknown[]): unknown[] {
  if (!/\blimit\b/i.test(text)) return values
  const bound = [...values]
  let index = 0
  let isCount = false
  for (const token of text.match(TOKEN)!) {
    if (token === '?') {
      if (isCount && Number.isSafeInteger(bound[index])) bound[index] = String(bound[index])
      index++
    } else if (!/^(?:,|\d|--|#|\/\*)/.test(token)) isCount = /^(?:limit|offset)$/i.test(token)
  }
  return bound
}

function mysqlConnection(client: MysqlConnection, capacity: number): Connection {
  const statements = statementsOf<string>(client.connection)
  return {
    // Values always go through `execute`, since `query` would paste them into the text.
    async run(text, values) {
      if (values.length === 0) return outcomeOf(text, await client.query(text))
      try {
        return outcomeOf(text, await client.execute(text, withCountsAsText(text, values)))
      } finally {
        for (const evicted of touch(statements, text, text, capacity)) forget(client, evicted)
      }
    },
    // An error carries no status, so this asks for one.
    inTransaction: async () => (((await client.query('DO 0'))[0] as Header).serverStatus & IN_TRANSACTION) > 0,
  }
}

function forget(client: MysqlConnection, text: string): void {
  try {
    client.unprepare(text)
  } catch {
    // A connection that is closed has no statements left.
  }
}

export function mysqlDriver(client: MysqlConnection | MysqlPool, capacity = 100): Driver {
  if (!('getConnection' in client)) return { dialect: 'mysql', ...mysqlConnection(client, capacity) }
  return {
    dialect: 'mysql',
    isSingle: client.pool?.config?.connectionLimit === 1,
    async acquire() {
      const connection = await client.getConnection()
      return {
        ...mysqlConnection(connection, capacity),
        release: (broken) => (broken ? connection.destroy() : connection.release()),
      }
    },
  }
}
