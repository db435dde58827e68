import type { Driver, Row } from '../driver.ts'
import { withBytesAsBuffer } from './bytes.ts'
import { isAborted } from './postgres-probe.ts'

interface PgliteResult {
  rows: Row[]
  affectedRows?: number
}

interface Pglite {
  query(text: string, values: unknown[]): Promise<PgliteResult>
  exec(text: string): Promise<PgliteResult[]>
}

export function pgliteDriver(client: Pglite): Driver {
  async function run(text: string, values: unknown[]) {
    const result =
      values.length > 0 ? await client.query(text, values.map(withBytesAsBuffer)) : (await client.exec(text)).at(-1)
    const rows = result?.rows ?? []
    return { rows, rowCount: result?.affectedRows || rows.length }
  }

  // PGlite's clock is too coarse for the probe that servers answer. A local setting outlasts its statement only in a transaction.
  async function inTransaction(): Promise<boolean> {
    try {
      await client.exec("SELECT set_config('prefmt.probe', 'on', true)")
      return (await run("SELECT 1 WHERE current_setting('prefmt.probe') = 'on'", [])).rows.length > 0
    } catch (error) {
      if (isAborted(error)) return true
      throw error
    }
  }

  return { dialect: 'postgres', run, inTransaction }
}
