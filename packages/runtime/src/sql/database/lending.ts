// Who gets a connection when, and what happens to one that a failure has left in an unknown state.

import type { Connection, Driver, Outcome, Pool } from './driver.ts'
import { isClientTimeout } from './failure.ts'
import { mayBegin } from './statement-kinds.ts'
import { Turns } from './turns.ts'

/** A connection, for the length of one task. */
export interface Loan {
  readonly connection: Connection
  /** Whether the caller can have opened a transaction on it. */
  readonly isCallers: boolean
  /** Keeps it from its next user: a pool drops it, and a lone connection first has to get through `undo`. */
  spoil(undo: () => unknown): void
  /** Whether spoiling it closes it, which rolls back too. */
  readonly isDisposable: boolean
}

export interface Lender {
  /** Lends a connection for one statement, or one script. */
  use(task: (connection: Connection) => Promise<Outcome>): Promise<Outcome>
  /** Lends a connection for a transaction. */
  lend<T>(task: (loan: Loan) => Promise<T>): Promise<T>
}

export const lenderFor = (driver: Driver, client: object): Lender =>
  !('acquire' in driver)
    ? connectionLender(driver, client)
    : driver.isSingle
      ? inTurns(poolLender(driver), client)
      : poolLender(driver)

function poolLender(pool: Pool): Lender {
  async function lend<T>(task: (loan: Loan) => Promise<T>): Promise<T> {
    const connection = await pool.acquire()
    let broken = false
    const spoil = () => {
      broken = true
    }
    try {
      return await task({ connection, isCallers: !!pool.isSingle, isDisposable: !pool.run, spoil })
    } finally {
      connection.release(broken)
    }
  }
  if (!pool.run) return { lend, use: (task) => lend((loan) => task(alone(loan))) }
  const connection = pool as Connection
  return {
    lend,
    use: (task) =>
      task(pool.isSingle ? alone({ connection, isCallers: true, isDisposable: false, spoil() {} }) : connection),
  }
}

const turnsOf = /* @__PURE__ */ new WeakMap<object, Turns>()

/** All who wrap the same client take the same turns. */
const turnsFor = (client: object) => turnsOf.get(client) ?? turnsOf.set(client, new Turns()).get(client)!

function inTurns(lender: Lender, client: object): Lender {
  const turns = turnsFor(client)
  return {
    use: (task) => turns.take(() => lender.use(task)),
    lend: (task) => turns.take(() => lender.lend(task), true),
  }
}

function connectionLender(connection: Connection, client: object): Lender {
  const spoil = (undo: () => unknown) => {
    turnsFor(client).owed = undo
  }
  const loan: Loan = { connection, isCallers: true, isDisposable: false, spoil }
  return inTurns({ use: (task) => task(alone(loan)), lend: (task) => task(loan) }, client)
}

const alone = (loan: Loan): Connection => ({ run: (text, values) => runAlone(loan, text, values) })

/** Runs a statement outside `transaction`. If it fails, it leaves no transaction of its own open. */
async function runAlone(
  { connection, isCallers, isDisposable, spoil }: Loan,
  text: string,
  values: unknown[],
): Promise<Outcome> {
  const canLeaveOpen = mayBegin(text) && !(isCallers && (await connection.inTransaction?.()))
  try {
    return await connection.run(text, values)
  } catch (error) {
    const undo = async () => ((await connection.inTransaction?.()) ?? false) && connection.run('ROLLBACK', [])
    if (isDisposable) {
      const isOpen = isClientTimeout(error) ? undefined : await isInTransaction(connection)
      if (isOpen === undefined || (isOpen && (canLeaveOpen || !isCallers))) spoil(undo)
    } else if (canLeaveOpen) await undo().catch(() => spoil(undo))
    throw error
  }
}

/** Undefined where the connection cannot tell, as when it is lost. */
export async function isInTransaction(connection: Connection): Promise<boolean | undefined> {
  try {
    return await connection.inTransaction?.()
  } catch {
    return undefined
  }
}
