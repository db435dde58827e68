// better-sqlite3 and node:sqlite, which differ in little more than names.

import type { Driver, Row } from '../driver.ts'
import { skeletonOf } from '../statement-kinds.ts'
import type { SqliteResult } from './sqlite.ts'
import { sqliteRunner } from './sqlite.ts'
import { statementsOf, touch } from './statement-cache.ts'

interface Embedded<Statement> {
  prepare(text: string): Statement
  exec(text: string): unknown
}

/** Some pragmas do their work when they are prepared. */
const PRAGMA = /^\s*pragma\b/i
/** node:sqlite counts the columns before SQLite has noticed that `*` stands for others. */
const PRAGMA_OR_STAR = /^\s*pragma\b|(?<!\(\s*)\*/i

function embeddedRunner<Statement>(
  client: Embedded<Statement>,
  capacity: number,
  execute: (statement: Statement, values: unknown[]) => SqliteResult,
  goesStale: RegExp,
) {
  const statements = statementsOf<Statement>(client)
  return sqliteRunner({
    isOneConnection: true,
    script: (text) => client.exec(text),
    statement(text, values) {
      const statement = statements.get(text) ?? client.prepare(text)
      if (!statements.has(text) && goesStale.test(skeletonOf(text, 'sqlite'))) return execute(statement, values)
      touch(statements, text, statement, capacity)
      return execute(statement, values)
    },
  })
}

/** Whether a transaction is open, for a wrapper that does not say. SQLite cannot begin one inside another. */
function refusesBegin(client: Embedded<unknown>): boolean {
  try {
    client.exec('BEGIN')
  } catch {
    return true
  }
  client.exec('ROLLBACK')
  return false
}

interface BetterStatement {
  reader: boolean
  all(values: unknown[]): Row[]
  run(values: unknown[]): SqliteResult
}

export const betterSqliteDriver = (
  client: Embedded<BetterStatement> & { inTransaction?: boolean },
  capacity = 100,
): Driver => ({
  dialect: 'sqlite',
  run: embeddedRunner(
    client,
    capacity,
    (statement, values) => (statement.reader ? statement.all(values) : statement.run(values)),
    PRAGMA,
  ),
  inTransaction: () => client.inTransaction ?? refusesBegin(client),
})

interface NodeStatement {
  columns(): unknown[]
  all(...values: unknown[]): Row[]
  run(...values: unknown[]): SqliteResult
}

export const nodeSqliteDriver = (
  client: Embedded<NodeStatement> & { isTransaction: boolean },
  capacity = 100,
): Driver => ({
  dialect: 'sqlite',
  // Its rows have no prototype, unlike those of every other driver.
  run: embeddedRunner(
    client,
    capacity,
    (statement, values) =>
      statement.columns().length > 0 ? statement.all(...values).map((row) => ({ ...row })) : statement.run(...values),
    PRAGMA_OR_STAR,
  ),
  inTransaction: () => client.isTransaction,
})
