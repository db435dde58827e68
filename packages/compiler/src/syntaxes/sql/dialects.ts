export type Dialect = 'postgres' | 'mysql' | 'sqlite' | 'mssql' | 'oracle'

/** How a dialect writes what prefmt puts into a query. */
export interface Writing {
  /** What comes before a parameter's number, or `?` where there is no number. */
  marker: string
  quotes: readonly [open: string, close: string]
  mostParameters: number
  /** A subquery with no rows. Postgres would give its NULL the type text, so there the test is rewritten instead. */
  noRows?: string
}

export const DIALECTS: Readonly<Record<Dialect, Writing>> = {
  postgres: { marker: '$', quotes: ['"', '"'], mostParameters: 65535 },
  mysql: { marker: '?', quotes: ['`', '`'], mostParameters: 65535, noRows: 'SELECT NULL FROM DUAL WHERE 1 = 0' },
  sqlite: { marker: '?', quotes: ['"', '"'], mostParameters: 32766, noRows: '' },
  mssql: { marker: '@p', quotes: ['[', ']'], mostParameters: 2100, noRows: 'SELECT NULL WHERE 1 = 0' },
  oracle: { marker: ':', quotes: ['"', '"'], mostParameters: 65535, noRows: 'SELECT NULL FROM DUAL WHERE 1 = 0' },
}

export function placeholderOf(dialect: Dialect, number: number): string {
  const { marker } = DIALECTS[dialect]
  return marker === '?' ? marker : marker + number
}

export const tooManyParameters = (dialect: Dialect, count: number): string | undefined =>
  count > DIALECTS[dialect].mostParameters
    ? `The query has ${count} parameters, and ${dialect} allows ${DIALECTS[dialect].mostParameters}`
    : undefined
