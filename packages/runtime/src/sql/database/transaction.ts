import { fail } from '@prefmt/compiler/entries/shared.ts'
import type { Dialect } from '@prefmt/compiler/entries/syntaxes.ts'
import type { Connection, Outcome } from './driver.ts'
import { isClientTimeout, isConflict } from './failure.ts'
import type { Lender } from './lending.ts'
import { isInCallersTransaction, keepTrack, type Loan } from './loan.ts'
import type { Mode } from './transaction-options.ts'
import { checkNested, openingOf } from './transaction-options.ts'
import { Turns } from './turns.ts'
import { WatchedConnection } from './watched.ts'

/** Where a handle's statements and transactions go: to the client, or into a transaction that is open. */
export interface Session {
  use: Lender['use']
  transact<T>(work: Work<T>, mode: Mode): Promise<T>
}

type Work<T> = (session: Session) => T | Promise<T>

export interface Settings {
  readonly dialect: Dialect
  /** Sends a statement that frames a transaction, with a log entry and an error like any other's. */
  control(connection: Connection, text: string): Promise<Outcome>
}

/** What a transaction and its savepoints share. */
interface Open extends Settings {
  readonly loan: Loan
  readonly watched: WatchedConnection
  readonly mode: Mode
}

const LONGEST_PAUSE_MS = 200
/** Enough for a result to get through many layers of async functions. A timer would never fire under a test's fake clock. */
const TICKS_TO_CONTINUE = 100

export const clientSession = (lender: Lender, settings: Settings): Session => ({
  use: lender.use,
  async transact(work, mode) {
    for (let attempt = 0; ; attempt++) {
      let canRetry = false
      try {
        return await lender.lend(async (loan) => {
          const isInside = await isInCallersTransaction(loan)
          const watched = new WatchedConnection(loan, mode, isInside)
          return inFrame({ ...settings, loan, mode, watched }, work, mode, isInside ? 1 : 0).catch((error) => {
            // Only the caller can begin the caller's own transaction again. What was committed would be stored twice.
            canRetry = !isInside && !watched.mayHaveCommitted && (isConflict(error) || isConflict(watched.failure))
            throw error
          })
        })
      } catch (error) {
        if (!canRetry || attempt >= mode.retries) throw error
      }
      // At random, so that two who have met do not meet again.
      await new Promise((resume) => setTimeout(resume, Math.random() * Math.min(5 * 2 ** attempt, LONGEST_PAUSE_MS)))
    }
  },
})

/** Runs `work` between BEGIN and COMMIT, or below depth 0 in a savepoint. */
async function inFrame<T>(open: Open, work: Work<T>, mode: Mode, depth: number): Promise<T> {
  const { dialect, watched } = open
  const control = (text: string) => open.control(open.loan.connection, text)
  const savepoint = depth > 0 ? `SAVEPOINT prefmt_${depth}` : undefined
  const { session, close } = innerSession(open, depth)
  watched.check()
  let hasBegun = false
  try {
    for (const statement of savepoint ? [savepoint] : openingOf(mode, dialect)) await control(statement)
    hasBegun = true
    if (savepoint) watched.savepoints.push(savepoint)
    const unlock = mode.readOnly && (await forbidWrites(open, !!savepoint))
    let result: T
    let isWhole: boolean
    try {
      result = await work(session)
    } finally {
      isWhole = await close()
      if (unlock) await unlock()
    }
    watched.check()
    if (!isWhole)
      fail(
        'query',
        'A statement came after the callback had returned, so none is kept. Await each call that uses the transaction',
      )
    // After an error that was caught, Postgres turns COMMIT into ROLLBACK without a word. Any other statement fails.
    if (watched.failure && dialect === 'postgres') await control('SELECT 1')
    await control(savepoint ? `RELEASE ${savepoint}` : 'COMMIT')
    if (!savepoint) await open.loan.connection.implicit?.unchain()
    return result
  } catch (error) {
    // The first error is the one that explains, so this throws none.
    if (hasBegun || !savepoint) await rollBack(open, savepoint, error)
    throw error
  } finally {
    if (savepoint && hasBegun) watched.savepoints.pop()
    if (depth <= 1 && !isClientTimeout(watched.failure)) await keepTrack(open.loan)
  }
}

/** The session that `work` gets. */
function innerSession(open: Open, depth: number): { session: Session; close(): Promise<boolean> } {
  const turns = new Turns()
  let isClosed = false
  let hasRefused = false
  async function take<T>(task: () => Promise<T>, transaction?: boolean) {
    hasRefused ||= isClosed
    return isClosed ? fail('query', 'This transaction has ended') : turns.take(task, transaction)
  }
  return {
    session: {
      use: (task) => take(() => task(open.watched)),
      async transact(work, mode) {
        checkNested(mode, open.mode, open.dialect)
        return take(() => inFrame(open, work, mode, depth + 1), true)
      },
    },
    /** Queries that were started and not awaited still belong inside. Tells whether those were the last. */
    async close() {
      isClosed = true
      await turns.take(async () => {})
      for (let tick = 0; tick < TICKS_TO_CONTINUE; tick++) await undefined
      return !hasRefused
    },
  }
}

/** Where BEGIN could not say so. Gives what lets writes through again, if that does not happen by itself. */
async function forbidWrites({ dialect, control, loan: { connection } }: Open, isSavepoint: boolean) {
  if (dialect === 'postgres' && isSavepoint) await control(connection, 'SET TRANSACTION READ ONLY')
  if (dialect !== 'sqlite' || Number((await control(connection, 'PRAGMA query_only')).rows[0]?.query_only))
    return undefined
  await control(connection, 'PRAGMA query_only = ON')
  return () => control(connection, 'PRAGMA query_only = OFF')
}

async function rollBack(
  { loan, watched, control }: Open,
  savepoint: string | undefined,
  cause: unknown,
): Promise<void> {
  const { connection } = loan
  async function undo(): Promise<void> {
    if ((await connection.inTransaction?.()) === false) return
    await control(connection, savepoint ? `ROLLBACK TO ${savepoint}` : 'ROLLBACK')
    if (!savepoint) return connection.implicit?.unchain()
    await control(connection, `RELEASE ${savepoint}`)
    watched.failure = undefined
  }
  // A rollback would wait behind the statement that is still running.
  const isBusy = isClientTimeout(watched.failure) || isClientTimeout((cause as Error | undefined)?.cause)
  try {
    if (isBusy && loan.isDisposable) loan.spoil(undo)
    else await undo()
  } catch (error) {
    watched.ending ??= 'it could not be rolled back to a savepoint'
    // A savepoint that the server refuses has gone for good, and is not worth another try.
    if (!savepoint || loan.isDisposable || isClientTimeout((error as Error).cause ?? error)) loan.spoil(undo)
  }
}
