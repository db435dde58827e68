// A statement outside `transaction`. It leaves a transaction open only where the caller can end it.

import type { Connection, Outcome } from './driver.ts'
import { isClientTimeout } from './failure.ts'
import { isInTransaction, keepTrack, type Loan } from './loan.ts'
import { kindsOf, mayBegin } from './statement-kinds.ts'

export const alone = (loan: Loan): Connection => ({ run: (text, values) => runAlone(loan, text, values) })

async function runAlone(loan: Loan, text: string, values: unknown[]): Promise<Outcome> {
  const { connection, dialect, isCallers, isDisposable, spoil } = loan
  const canLeaveOpen = mayBegin(text, dialect) && !(isCallers && (await connection.inTransaction?.()))
  try {
    const outcome = await connection.run(text, values)
    const isSettled = connection.implicit && !connection.implicit.autocommits() && (await settleImplicit(loan, text))
    if (canLeaveOpen && !isCallers && !isSettled && (await connection.inTransaction?.()))
      throw new Error('A transaction cannot stay open on a pool. Use transaction()')
    return outcome
  } catch (error) {
    const undo = async () => ((await connection.inTransaction?.()) ?? false) && connection.run('ROLLBACK', [])
    if (connection.implicit && kindsOf(text, dialect).join() === 'write' && !isClientTimeout(error))
      await keepTrack(loan, 'failed')
    if (isDisposable) {
      const isOpen = isClientTimeout(error) ? undefined : await isInTransaction(connection)
      if (isOpen === undefined || (isOpen && (canLeaveOpen || !isCallers))) spoil(undo)
    } else if (canLeaveOpen) await undo().catch(() => spoil(undo))
    throw error
  }
}

/** With autocommit off, any statement opens a transaction. On a pool nobody else could commit that. Tells whether this has. */
async function settleImplicit({ connection, dialect, isCallers }: Loan, text: string): Promise<boolean> {
  const implicit = connection.implicit!
  const kinds = kindsOf(text, dialect)
  const onlyReads = kinds.every((kind) => kind === 'read' || kind === 'setting')
  if (onlyReads && (isCallers || implicit.autocommits() === undefined)) return false
  const isOpen = await (isCallers ? implicit.look('written') : connection.inTransaction!())
  if (!isOpen || implicit.autocommits()) return false
  return !isCallers && !kinds.includes('begin') && !!(await connection.run('COMMIT AND NO CHAIN', []))
}
