import { checkObject } from '@prefmt/compiler/check-options.ts'
import { FormatError, fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import type { Dialect } from '@prefmt/compiler/syntaxes/sql/dialects.ts'
import { expected } from '../../base/expect.ts'
import { isFragment, SHAPE } from '../fragment.ts'
import { type Query, queryOf } from '../query.ts'
import { driverFor } from './detect.ts'
import type { ExecResult, Outcome, Row, Run } from './driver.ts'
import { labelOf, queryFailure } from './failure.ts'
import { mapRows, type RowMapper } from './rows.ts'
import { transact } from './transaction.ts'
import { fromConnection, fromPool, type Lend } from './turns.ts'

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
  /** How many prepared statements each connection keeps. The default is 100; 0 suits a pooler such as PgBouncer. */
  statementCache?: number
}

export interface Database {
  readonly dialect: Dialect
  all<T = Row>(query: Query, mapper?: RowMapper<T>): Promise<T[]>
  /** Fails unless there is exactly one row. */
  one<T = Row>(query: Query, mapper?: RowMapper<T>): Promise<T>
  first<T = Row>(query: Query, mapper?: RowMapper<T>): Promise<T | undefined>
  exec(query: Query): Promise<ExecResult>
  /** Commits when `work` resolves and rolls back when it fails. Inside another transaction, it is a savepoint. */
  transaction<T>(work: (transaction: Database) => T | Promise<T>): Promise<T>
}

/**
 * Runs queries on a client of your own: a pg client or pool, mysql2, better-sqlite3 or PGlite.
 * @example
 * const db = database(new pg.Pool())
 * const book = await db.one(sql`select * from books where id = ${7}`)
 */
export function database(client: object, options: DatabaseOptions = {}): Database {
  checkObject(options)
  const { statementCache = 100 } = options
  if (!(statementCache >= 0)) fail('option', 'The statementCache option must be 0 or more')
  const driver = driverFor(client, statementCache)
  const lend = 'acquire' in driver ? fromPool(driver.acquire) : fromConnection(client, driver.run)
  return handle(lend, driver.dialect, { ...options }, 0)
}

async function logged(run: Run, options: DatabaseOptions, text: string, values: unknown[] = [], name?: string) {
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
  const outcome = await run(text, values).catch((error) => {
    const failure = queryFailure(error, { name, text, values }, showValues)
    log(failure)
    throw failure
  })
  log()
  return outcome
}

/** `depth` counts the transactions that are open around this handle. */
function handle(lend: Lend, dialect: Dialect, options: DatabaseOptions, depth: number): Database {
  async function execute(query: Query): Promise<Outcome> {
    if (!isFragment(query)) expected('a query from sql, compileSql, loadQueries or raw', query)
    const { name, dialect: written } = query[SHAPE]
    const { text, values } = written === dialect ? query : queryOf(query, dialect)
    return lend((run) => logged(run, options, text, values, name)).catch((error) => {
      // Only a failure to connect comes here as the driver's own.
      throw error instanceof FormatError ? error : queryFailure(error, { name, text, values: [] }, false)
    })
  }

  const mapped = <T>(query: Query, rows: Row[], mapper?: RowMapper<T>) =>
    mapRows(rows, mapper, labelOf(query[SHAPE].name), !!options.showValues)

  return {
    dialect,
    all: async (query, mapper) => mapped(query, (await execute(query)).rows, mapper),
    first: async (query, mapper) => (await mapped(query, (await execute(query)).rows.slice(0, 1), mapper))[0],
    async one(query, mapper) {
      const { rows } = await execute(query)
      if (rows.length !== 1) fail('query', `${labelOf(query[SHAPE].name)} gave ${rows.length} rows, not exactly one`)
      return (await mapped(query, rows, mapper))[0]!
    },
    async exec(query) {
      const { rows: _, ...result } = await execute(query)
      return result
    },
    transaction: (work) =>
      lend(
        (run, discard) =>
          transact(
            (text) => logged(run, options, text),
            { run, discard, dialect, depth },
            (inner) => {
              return work(handle(inner, dialect, options, depth + 1))
            },
          ),
        true,
      ),
  }
}
