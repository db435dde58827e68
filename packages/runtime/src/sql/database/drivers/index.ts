import { fail } from '@prefmt/compiler/entries/shared.ts'
import { checkedDialect } from '../../checked-dialect.ts'
import type { Driver } from '../driver.ts'
import { betterSqliteDriver, nodeSqliteDriver } from './embedded-sqlite.ts'
import { libsqlDriver } from './libsql.ts'
import { mysqlDriver } from './mysql.ts'
import { pgClientDriver, pgPoolDriver } from './pg.ts'
import { pgliteDriver } from './pglite.ts'
import { postgresJsDriver } from './postgres-js.ts'

/** Knows a client by its methods, so that no driver has to be imported. `capacity` is the `statementCache` option. */
export function driverFor(client: unknown, capacity: number | undefined): Driver {
  const members = Object(client)
  const has = (...names: string[]) => names.every((name) => typeof members[name] === 'function')
  if ('dialect' in members && (has('run') || has('acquire'))) {
    checkedDialect(members.dialect)
    return members
  }
  if (has('execute', 'query')) return mysqlDriver(has('promise') ? members.promise() : members, capacity)
  if (has('execute', 'executeMultiple')) return libsqlDriver(members)
  if (has('prepare', 'exec', 'pragma')) return betterSqliteDriver(members, capacity)
  if (has('prepare', 'exec', 'createSession')) return nodeSqliteDriver(members, capacity)
  if (has('unsafe', 'typed')) return postgresJsDriver(members)
  if (has('query', 'exec')) return pgliteDriver(members)
  if (has('query', 'connect')) return ('totalCount' in members ? pgPoolDriver : pgClientDriver)(members, capacity)
  const hint = has('then') ? '. This is a promise: await it first' : ''
  return fail(
    'option',
    `The client must be from pg, postgres.js, PGlite, mysql2, better-sqlite3, node:sqlite or libsql, or be a Driver${hint}`,
  )
}
