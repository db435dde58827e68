import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import { DIALECTS, type Dialect } from '@prefmt/compiler/syntaxes/sql/dialects.ts'
import { Builder } from './builder.ts'
import { checkedDialect } from './checked-dialect.ts'
import { sqlIdent } from './pieces.ts'
import { type Query, queryOf } from './query.ts'

export interface BatchOptions {
  dialect?: Dialect
  /** The default is the keys of the first row, which every row must then have, and no others. */
  columns?: readonly string[]
  /** The most rows in one query. The default is as many as the dialect's limit on parameters allows. */
  size?: number
}

/** SQL Server takes no more rows than this in one VALUES. */
const MSSQL_ROWS = 1000

/**
 * INSERT queries that hold the rows within the dialect's limit on parameters.
 * @example
 * insertBatches('books', [{ id: 1 }, { id: 2 }])[0].text // 'INSERT INTO "books" ("id") VALUES ($1), ($2)'
 */
export function insertBatches(
  table: string | readonly string[],
  rows: readonly object[],
  options: BatchOptions = {},
): Query[] {
  if (!Array.isArray(rows)) fail('type', 'The rows to insert must be an array')
  const dialect = checkedDialect(options.dialect)
  const { columns = Object.keys(rows[0] ?? {}), size = dialect === 'mssql' ? MSSQL_ROWS : Infinity } = options
  if (rows.length > 0 && columns.length === 0) fail('option', 'There are no columns to insert')
  if (!(size >= 1)) fail('option', 'The size of a batch must be 1 or more')
  const perBatch = Math.floor(Math.max(Math.min(size, batchLimit(dialect) / columns.length), 1))
  const batches: Query[] = []
  for (let start = 0; start < rows.length; start += perBatch) {
    const builder = new Builder()
    const name = (parts: unknown) => builder.add(sqlIdent(parts), 'table')
    const head = `INSERT INTO ${name(table)} (${columns.map(name).join(', ')}) VALUES `
    const tuples = rows.slice(start, start + perBatch).map((row, i) => {
      const stray = !options.columns && Object.keys(row).find((key) => !columns.includes(key))
      if (stray) fail('type', `rows[${start + i}] has "${stray}" and the first row has not. Name the columns to insert`)
      return `(${columns.map((column) => builder.add((row as Record<string, unknown>)[column], `rows[${start + i}].${column}`)).join(', ')})`
    })
    batches.push(queryOf(builder.finish(head + tuples.join(', ')), dialect))
  }
  return batches
}

/** Some Postgres clients read the count of parameters as a signed 16-bit number, and SQL Server's use two themselves. */
const batchLimit = (dialect: Dialect) =>
  Math.min(DIALECTS[dialect].mostParameters - (dialect === 'mssql' ? 2 : 0), 32767)
