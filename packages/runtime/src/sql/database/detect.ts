import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import type { Driver } from './driver.ts'
import { type MysqlConnection, mysqlDriver } from './mysql.ts'
import { type PgClient, type Pglite, type PgPool, pgClientDriver, pgliteDriver, pgPoolDriver } from './postgres.ts'
import { type Sqlite, sqliteDriver } from './sqlite.ts'

/** Knows a client by its methods, so that no driver has to be imported. */
export function driverFor(client: unknown, capacity: number): Driver {
  const members = Object(client)
  const has = (...names: string[]) => names.every((name) => typeof members[name] === 'function')
  if (has('execute', 'query'))
    return mysqlDriver((has('promise') ? members.promise() : client) as MysqlConnection, capacity)
  if (has('prepare', 'exec', 'pragma')) return sqliteDriver(client as Sqlite, capacity)
  if (has('query', 'exec')) return pgliteDriver(client as Pglite)
  if (has('query', 'connect')) {
    return 'totalCount' in members
      ? pgPoolDriver(client as PgPool, capacity)
      : pgClientDriver(client as PgClient, capacity)
  }
  const hint = has('then') ? '. This is a promise: await it first' : ''
  return fail('option', `The client must be from pg, mysql2, better-sqlite3 or PGlite${hint}`)
}
