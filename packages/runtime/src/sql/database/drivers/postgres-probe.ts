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

const WAITERS = `WITH RECURSIVE waiter (pid) AS (
  SELECT pg_backend_pid()
  UNION SELECT l.pid FROM pg_locks l, waiter w WHERE NOT l.granted AND w.pid = ANY (pg_blocking_pids(l.pid))
) SELECT pid, query FROM waiter JOIN pg_stat_activity USING (pid) WHERE pid <> pg_backend_pid()`

/** It also clears the view of other sessions, which a transaction would keep from its first look. */
const CAN_TELL = `SELECT pg_stat_clear_snapshot() FROM pg_proc WHERE proname = 'pg_blocking_pids'
  AND has_function_privilege(oid, 'execute') AND has_table_privilege('pg_stat_activity', 'select')`

/** A session, and the start of the statement that it runs. */
export type Waiter = [pid: unknown, statement: string]

/** The sessions that wait for this one's locks, even through others. A failure would spoil its transaction, so it asks first. */
export async function waitersFor(connection: Connection): Promise<Waiter[]> {
  const rowsOf = async (text: string) => (await connection.run(text, [])).rows
  return (await rowsOf(CAN_TELL)).length > 0 ? (await rowsOf(WAITERS)).map((row) => Object.values(row) as Waiter) : []
}
