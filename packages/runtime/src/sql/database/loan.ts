import type { Dialect } from '@prefmt/compiler/entries/syntaxes.ts'
import type { Connection } from './driver.ts'

/** A connection, for the length of one task. */
export interface Loan {
  readonly connection: Connection
  readonly dialect: Dialect
  /** Whether the caller can have opened a transaction on it. */
  readonly isCallers: boolean
  /** Keeps it from its next user: a pool drops it, and a lone connection first has to get through `undo`. */
  spoil(undo: () => unknown): void
  /** Whether spoiling it closes it, which rolls back too. */
  readonly isDisposable: boolean
}

/** Undefined where the connection cannot tell, as when it is lost. */
export async function isInTransaction(connection: Connection): Promise<boolean | undefined> {
  try {
    return await connection.inTransaction?.()
  } catch {
    return undefined
  }
}

/**
 * Whether the connection is in a transaction of the caller's. With autocommit off, a mere read opens one too. That one is
 * nobody's, and is ended here.
 */
export async function isInCallersTransaction({ connection, isCallers }: Loan): Promise<boolean> {
  const { implicit } = connection
  const canBeOpen = isCallers || (implicit && !implicit.autocommits())
  if (!canBeOpen || !(await (implicit ? implicit.look() : connection.inTransaction?.()))) return false
  if (implicit?.autocommits() !== false || (isCallers && implicit.isClaimed())) return isCallers
  await connection.run('COMMIT AND NO CHAIN', [])
  return false
}

/** A look after our own statements leaves only the caller's to be told from the server's counts. */
export async function keepTrack({ connection: { implicit }, isCallers }: Loan, outcome?: 'failed'): Promise<void> {
  // A connection that is lost fails its next statement.
  if (isCallers && implicit?.autocommits() === false) await implicit.look(outcome).catch(() => {})
}
