// What all of SQLite's drivers need: values that it can store, scripts, and an insertId that is the statement's own.

import type { Connection, Outcome, Row } from '../driver.ts'
import { skeletonOf } from '../statement-kinds.ts'
import { withBytesAsBuffer } from './bytes.ts'
import { checkParameters } from './sqlite-parameters.ts'

export interface SqliteEngine {
  /** Runs one statement. Its result has rows, or else the connection's counts, which may be left from earlier ones. */
  statement(text: string, values: unknown[]): SqliteResult | Promise<SqliteResult>
  script(text: string): unknown
  /** Whether all statements run on one connection. */
  isOneConnection: boolean
}

export type SqliteResult = Row[] | { changes: number | bigint; lastInsertRowid?: number | bigint }

/** SQLite has neither booleans nor dates. Some drivers would take an object for a set of named parameters. */
function storable(value: unknown): unknown {
  if (typeof value === 'boolean') return Number(value)
  if (value instanceof Date) return value.toISOString()
  const stored = withBytesAsBuffer(value)
  if (Object(stored) !== stored || ArrayBuffer.isView(stored)) return stored
  throw new TypeError('SQLite cannot store an object or an array. Bind it with json()')
}

const WRITES = /^\s*(?:with\b[\s\S]*?\)\s*)?(?:insert|replace|update|delete)\b/i
const INSERTS = /\b(?:insert(?:\s+or\s+\w+)?|replace)\s+into\s+([^\s(]+)/di

export function sqliteRunner(engine: SqliteEngine): Connection['run'] {
  const hasRowid = new Map<string, boolean>()

  async function askHasRowid(table: string): Promise<boolean> {
    try {
      return !!(await engine.statement(`SELECT _rowid_ FROM ${table} LIMIT 0`, []))
    } catch {
      return false
    }
  }

  const lastRowid = async () => ((await engine.statement('SELECT last_insert_rowid() AS id', [])) as Row[])[0]?.id

  return async (text, values): Promise<Outcome> => {
    const skeleton = skeletonOf(text, 'sqlite')
    checkParameters(skeleton, values.length)
    // Most drivers run the first statement of a script, and drop the rest without a word.
    if (/;\s*[^\s;]/.test(skeleton) || !/[^\s;]/.test(skeleton)) {
      if (values.length > 0) throw new Error('A script of several statements cannot have parameters')
      hasRowid.clear()
      await engine.script(text)
      return { rows: [], rowCount: 0 }
    }
    const writes = WRITES.test(skeleton)
    if (/^\s*(?:create|drop|alter)\b/i.test(skeleton)) hasRowid.clear()
    const mayUpdate = writes && /\bdo\s+update\b/i.test(skeleton)
    const before = mayUpdate && engine.isOneConnection ? await lastRowid() : undefined

    const result = await engine.statement(text, values.map(storable))
    if (Array.isArray(result)) return { rows: result, rowCount: result.length }
    const { changes, lastInsertRowid: insertId } = result
    const outcome = { rows: [], rowCount: writes ? Number(changes) : 0 }
    const target = outcome.rowCount > 0 && INSERTS.exec(skeleton)?.indices?.[1]
    if (!target || insertId === undefined) return outcome
    if (mayUpdate)
      return before === undefined || String(before) === String(insertId) ? outcome : { ...outcome, insertId }
    const table = text.slice(...target)
    if (!hasRowid.has(table)) hasRowid.set(table, await askHasRowid(table))
    return hasRowid.get(table) ? { ...outcome, insertId } : outcome
  }
}
