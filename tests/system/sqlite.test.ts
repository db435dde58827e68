// The real drivers of SQLite. node:sqlite needs a newer Node, on which .ci/run runs this file too.
import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createClient } from '@libsql/client'
import { sql } from 'prefmt/sql'
import { describe, expect, test } from 'vitest'
import { databaseSuite } from '../support/database-suite.ts'
import { sqliteSuite } from '../support/sqlite-suite.ts'

const { PREFMT_BETTER_SQLITE3: betterPath } = process.env
const builtIn = process.getBuiltinModule('node:sqlite')
const closing = (client) => [client, () => client.close()]

describe.runIf(betterPath)('better-sqlite3', () => {
  databaseSuite('in memory', () => closing(new (createRequire(import.meta.url)(betterPath))(':memory:')), sqliteSuite)
})

describe.runIf(builtIn)('node:sqlite', () => {
  databaseSuite('in memory', () => closing(new builtIn.DatabaseSync(':memory:')), sqliteSuite)
})

describe('libsql', () => {
  function onDisk() {
    const folder = mkdtempSync(join(tmpdir(), 'prefmt-'))
    const client = createClient({ url: `file:${join(folder, 'a.db')}` })
    return [client, () => client.close() ?? rmSync(folder, { recursive: true })]
  }

  databaseSuite('in a file', onDisk, sqliteSuite)
  databaseSuite(
    'in memory',
    () => closing(createClient({ url: ':memory:' })),
    (context) => {
      test('takes a query straight', async () => {
        for (const query of [sql`select ${'a'} as a, ${true} as b`, sql.sqlite`select ${'a'} as a, ${true} as b`]) {
          expect((await context.client.execute(query)).rows).toEqual([{ a: 'a', b: 1 }])
        }
        for (const query of [sql`select 1 in (${[]})`, sql.sqlite`select ${{}}`, sql.sqlite`select ${[1]}`]) {
          await expect(context.client.execute(query)).rejects.toThrow()
        }
      })
    },
  )
})
