import { checkObject, fail } from '@prefmt/compiler/entries/shared.ts'
import { type Binding, DIALECTS, type Dialect } from '@prefmt/compiler/entries/syntaxes.ts'
import { expected } from '../base/expect.ts'
import { sqlIsValue } from './bindable.ts'
import { checkedDialect } from './checked-dialect.ts'
import { Draft } from './draft.ts'
import { sqlIdent } from './pieces.ts'
import type { Query } from './query.ts'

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
  checkObject(options)
  const dialect = checkedDialect(options.dialect)
  const { columns = Object.keys(rows[0] ?? {}), size = dialect === 'mssql' ? MSSQL_ROWS : Infinity } = options
  if (!Array.isArray(columns)) fail('option', 'The columns option must be a list of names')
  if (rows.length > 0 && columns.length === 0) fail('option', 'There are no columns to insert')
  if (typeof size !== 'number' || !(size >= 1)) fail('option', 'The size of a batch must be 1 or more')
  const perBatch = Math.floor(Math.max(Math.min(size, batchLimit(dialect) / columns.length), 1))
  const batches: Query[] = []
  for (let start = 0; start < rows.length; start += perBatch) {
    const draft = new Draft({ dialect })
    draft.add('INSERT INTO ')
    draft.put(sqlIdent(table), { name: 'table' })
    addRow(draft, ' ', columns.map(sqlIdent), () => 'columns')
    for (const [i, row] of rows.slice(start, start + perBatch).entries()) {
      if (typeof row !== 'object' || !row) expected(`an object as rows[${start + i}]`, row)
      const stray = !options.columns && Object.keys(row).find((key) => !columns.includes(key))
      if (stray) fail('type', `rows[${start + i}] has "${stray}" and the first row has not. Name the columns to insert`)
      const cells = columns.map((column) => (row as Record<string, unknown>)[column])
      addRow(draft, i === 0 ? ' VALUES ' : ', ', cells, (column) => `rows[${start + i}].${columns[column]}`)
    }
    batches.push(draft.finish())
  }
  return batches
}

const CELL: Binding = { name: 'cell' }

function addRow(draft: Draft, lead: string, cells: unknown[], nameOf: (column: number) => string): void {
  for (const [column, cell] of cells.entries()) {
    draft.add(column === 0 ? `${lead}(` : ', ')
    draft.put(cell, sqlIsValue(cell) ? CELL : { name: nameOf(column) })
  }
  draft.add(')')
}

/**
 * SQL Server's clients use two parameters themselves. The rest keep to SQLite's limit, since `database` may rewrite a
 * query for it, and some Postgres clients read the count as a signed 16-bit number.
 */
const batchLimit = (dialect: Dialect) =>
  Math.min(DIALECTS[dialect].mostParameters - (dialect === 'mssql' ? 2 : 0), DIALECTS.sqlite.mostParameters)
