import type { Dialect } from '@prefmt/compiler/entries/syntaxes.ts'
import { expected } from '../base/expect.ts'
import { compileWith } from '../engine/configured.ts'
import { Templates } from '../engine/templates.ts'
import { native } from '../native/language.ts'
import type { Query } from './query.ts'
import { compilerOptions, type SqlOptions } from './syntax.ts'

/** A compiled query: give it the values of its parameters. */
// biome-ignore lint/suspicious/noExplicitAny: the default takes any source of names
export type QueryFunction<Values = any, Row = unknown> = (values?: Values, ...more: unknown[]) => Query<Row>

/**
 * Compiles SQL with named parameters.
 * @example
 * compileSql('select * from books where id in (:ids)')({ ids: [4, 5] }).text // 'select * from books where id in ($1, $2)'
 */
// biome-ignore lint/suspicious/noExplicitAny: as above
export const compileSql = <Values = any, Row = unknown>(
  text: string,
  options: SqlOptions = {},
): QueryFunction<Values, Row> =>
  compileWith(native, text, compilerOptions(options)) as unknown as QueryFunction<Values, Row>

export type SqlTag = <Row = unknown>(strings: TemplateStringsArray, ...values: unknown[]) => Query<Row>

function tagFor(dialect: Dialect): SqlTag {
  const templates = new Templates(native, compilerOptions({ dialect }))
  return (strings, ...values) => {
    // Called with a string, this would make SQL of whatever had been pasted into it.
    if (typeof strings === 'string') expected('to be used as a tag, as in sql`…`', strings)
    return templates.render(strings, ...values) as never
  }
}

/**
 * Makes a query or a fragment from its `${}` values. `sql` reads and writes Postgres; `sql.mysql` and the rest, theirs.
 * @example
 * sql`select * from books where id = ${7}`.text // 'select * from books where id = $1'
 */
export const sql: SqlTag & Record<Dialect, SqlTag> = /* @__PURE__ */ (() =>
  Object.assign(tagFor('postgres'), {
    postgres: tagFor('postgres'),
    mysql: tagFor('mysql'),
    sqlite: tagFor('sqlite'),
    mssql: tagFor('mssql'),
    oracle: tagFor('oracle'),
  }))()
