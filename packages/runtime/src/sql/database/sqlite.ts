import type { Driver, Row } from './driver.ts'
import { statementsOf, touch } from './statements.ts'

interface Statement {
  reader: boolean
  all(values: unknown[]): Row[]
  run(values: unknown[]): { changes: number; lastInsertRowid: number | bigint }
}

/** better-sqlite3. */
export interface Sqlite {
  prepare(text: string): Statement
  exec(text: string): unknown
}

/** SQLite has neither booleans nor dates, and its driver refuses them. */
const storable = (value: unknown) =>
  typeof value === 'boolean' ? Number(value) : value instanceof Date ? value.toISOString() : value

export function sqliteDriver(client: Sqlite, capacity: number): Driver {
  const statements = statementsOf<Statement>(client)
  return {
    dialect: 'sqlite',
    async run(text, values) {
      let statement = statements.get(text)
      try {
        statement ??= client.prepare(text)
      } catch (error) {
        if (values.length > 0 || !/more than one statement/.test((error as Error).message)) throw error
        client.exec(text)
        return { rows: [], rowCount: 0 }
      }
      touch(statements, text, statement, capacity)
      if (statement.reader) {
        const rows = statement.all(values.map(storable))
        return { rows, rowCount: rows.length }
      }
      const { changes, lastInsertRowid } = statement.run(values.map(storable))
      return { rows: [], rowCount: changes, insertId: lastInsertRowid }
    },
  }
}
