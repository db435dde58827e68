import { checkObject, FormatError, fail } from '@prefmt/compiler/entries/shared.ts'
import type { Dialect } from '@prefmt/compiler/entries/syntaxes.ts'
import { expected } from '../../base/expect.ts'
import { isFragment, SHAPE } from '../fragment.ts'
import { type Query, queryOf } from '../query.ts'
import type { Connection, Driver, ExecResult, Outcome, Row } from './driver.ts'
import { driverFor } from './drivers/index.ts'
import { labelOf, queryFailure } from './failure.ts'
import { lenderFor } from './lending.ts'
import type { RowMapper } from './rows.ts'
import { mapRows } from './rows.ts'
import type { Session } from './transaction.ts'
import { clientSession } from './transaction.ts'
import type { TransactionOptions } from './transaction-options.ts'
import { modeOf } from './transaction-options.ts'
export interface QueryLog {
  name: string | undefined
  text: string
  /** In milliseconds. */
  duration: number
  error?: FormatError
  /** Only with `showValues`. */
  values?: readonly unknown[]
}

export interface DatabaseOptions {
  /** Called after each statement. What it throws does not fail the statement, which has run by then. */
  logger?: (entry: QueryLog) => void
  /** Lets values into logs and errors. */
  showValues?: boolean
  /** How many prepared statements each connection keeps. The default is 0 for pg and mysql2, and 100 for SQLite. */
  statementCache?: number
}

/** The row type that a query carries. If it has none, the one that the caller's return type or cast names. */
type RowOf<Declared, Named> = unknown extends Declared ? Named : Declared

export interface Database {
  readonly dialect: Dialect
  all<T = Row, Named = Row>(query: Query<T>): Promise<RowOf<T, Named>[]>
  all<T = Row>(query: Query, mapper?: RowMapper<T>): Promise<T[]>
  /** Fails unless there is exactly one row. */
  one<T = Row, Named = Row>(query: Query<T>): Promise<RowOf<T, Named>>
  one<T = Row>(query: Query, mapper?: RowMapper<T>): Promise<T>
  first<T = Row, Named = Row>(query: Query<T>): Promise<RowOf<T, Named> | undefined>
  first<T = Row>(query: Query, mapper?: RowMapper<T>): Promise<T | undefined>
  exec(query: Query): Promise<ExecResult>
  /** Commits when `work` resolves and rolls back when it fails. Inside another transaction, it is a savepoint. */
  transaction<T>(work: (transaction: Database) => T | Promise<T>, options?: TransactionOptions): Promise<T>
}

/**
 * Runs queries on a client of your own: from pg, postgres.js, PGlite, mysql2, better-sqlite3, node:sqlite or libsql.
 * @example
 * const db = database(new pg.Pool())
 * const book = await db.one(sql`select * from books where id = ${7}`)
 */
export function database(client: Driver | object, options: DatabaseOptions = {}): Database {
  checkObject(options)
  const { statementCache } = options
  if (statementCache !== undefined && !(statementCache >= 0))
    fail('option', 'The statementCache option must be 0 or more')
  const driver = driverFor(client, statementCache)
  const { dialect } = driver
  const own = { ...options }
  const control = (connection: Connection, text: string) => logged(connection, own, text, [])
  return handle(clientSession(lenderFor(driver, client), { dialect, control }), dialect, own)
}

async function logged(
  connection: Connection,
  options: DatabaseOptions,
  text: string,
  values: unknown[],
  name?: string,
) {
  const { logger, showValues = false } = options
  const start = performance.now()
  const log = (error?: FormatError) => {
    try {
      logger?.({
        name,
        text,
        duration: performance.now() - start,
        ...(error && { error }),
        ...(showValues && { values }),
      })
    } catch (fault) {
      console.error(fault)
    }
  }
  try {
    const outcome = await connection.run(text, values)
    log()
    return outcome
  } catch (error) {
    const failure = error instanceof FormatError ? error : queryFailure(error, { name, text, values }, showValues)
    log(failure)
    throw failure
  }
}

function handle(session: Session, dialect: Dialect, options: DatabaseOptions): Database {
  async function execute(query: Query): Promise<Outcome> {
    if (!isFragment(query)) expected('a query from sql, compileSql, loadQueries or raw', query)
    const { name, dialect: written } = query[SHAPE]
    const { text, values } = written === dialect ? query : queryOf(query, dialect)
    return session
      .use((connection) => logged(connection, options, text, values, name), text)
      .catch((error) => {
        // Only a failure to get a connection comes here as the driver's own.
        throw error instanceof FormatError ? error : queryFailure(error, { name, text, values: [] }, false)
      })
  }

  const mapped = <T>(query: Query, rows: Row[], mapper?: RowMapper<T>) =>
    mapRows(rows, mapper, labelOf(query[SHAPE].name), !!options.showValues)

  return {
    dialect,
    all: async <T>(query: Query, mapper?: RowMapper<T>) => mapped(query, (await execute(query)).rows, mapper),
    first: async <T>(query: Query, mapper?: RowMapper<T>) =>
      (await mapped(query, (await execute(query)).rows.slice(0, 1), mapper))[0],
    async one<T>(query: Query, mapper?: RowMapper<T>) {
      const { rows } = await execute(query)
      if (rows.length !== 1) fail('query', `${labelOf(query[SHAPE].name)} gave ${rows.length} rows, not exactly one`)
      return (await mapped(query, rows, mapper))[0]!
    },
    async exec(query) {
      const { rows: _, ...result } = await execute(query)
      return result
    },
    async transaction(work, settings = {}) {
      if (typeof work !== 'function') expected('a function to run in the transaction', work)
      return session.transact((inner) => work(handle(inner, dialect, options)), modeOf(settings, dialect))
    },
  }
}
