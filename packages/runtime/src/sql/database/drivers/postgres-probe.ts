import type { Connection } from '../driver.ts'

const ABORTED_TRANSACTION = '25P02'

export const isAborted = (error: unknown): boolean => (error as { code?: string }).code === ABORTED_TRANSACTION

/** Asks the server, for a client that does not tell. A transaction's clock stands at the time of its first statement. */
export async function asksInTransaction(run: Connection['run']): Promise<boolean> {
  try {
    const { rows } = await run('SELECT 1 WHERE transaction_timestamp() <> statement_timestamp()', [])
    return rows.length > 0
  } catch (error) {
    if (isAborted(error)) return true
    throw error
  }
}
