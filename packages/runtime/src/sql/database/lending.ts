// Who gets a connection when.

import type { Dialect } from '@prefmt/compiler/entries/syntaxes.ts'
import { alone } from './alone.ts'
import type { Connection, Driver, Outcome, Pool } from './driver.ts'
import { type Holders, holdersOf } from './holders.ts'
import type { Loan } from './loan.ts'
import { mayBegin } from './statement-kinds.ts'
import { Turns } from './turns.ts'

type Task = (connection: Connection) => Promise<Outcome>

export interface Lender {
  /** Lends a connection for one statement, or one script. */
  use(task: Task, text: string): Promise<Outcome>
  /** Lends a connection for a transaction. */
  lend<T>(task: (loan: Loan) => Promise<T>): Promise<T>
}

export const lenderFor = (driver: Driver, client: object): Lender =>
  !('acquire' in driver)
    ? connectionLender(driver, client)
    : driver.mostConnections === 1
      ? inTurns(poolLender(driver), client)
      : poolLender(driver, driver.mostConnections ? holdersOf(client, driver.mostConnections) : undefined)

function poolLender(pool: Pool & { dialect: Dialect }, holders?: Holders): Lender {
  const { dialect } = pool
  const isCallers = pool.mostConnections === 1

  async function borrow<T>(task: (loan: Loan) => Promise<T>): Promise<T> {
    const connection = await (holders ? holders.acquire(pool) : pool.acquire())
    let broken = false
    const spoil = () => {
      broken = true
    }
    try {
      return await task({ connection, dialect, isCallers, isDisposable: !pool.run, spoil })
    } finally {
      connection.release(broken)
    }
  }

  const lend: Lender['lend'] = holders
    ? (task) => holders.ask(() => borrow((loan) => holders.hold(loan, task)))
    : borrow

  function use(task: Task, text: string): Promise<Outcome> {
    const borrowed = () => borrow((loan) => task(alone(loan)))
    if (holders?.isAsking()) return holders.ask(borrowed)
    // The pool's own `run` would hand on a connection that is left in a transaction.
    if (!pool.run || (holders && mayBegin(text, dialect))) return borrowed()
    const connection = pool as Connection
    return task(isCallers ? alone({ connection, dialect, isCallers, isDisposable: false, spoil() {} }) : connection)
  }

  return { lend, use }
}

const turnsOf = /* @__PURE__ */ new WeakMap<object, Turns>()

/** All who wrap the same client take the same turns. */
const turnsFor = (client: object) => turnsOf.get(client) ?? turnsOf.set(client, new Turns()).get(client)!

function inTurns(lender: Lender, client: object): Lender {
  const turns = turnsFor(client)
  return {
    use: (task, text) => turns.take(() => lender.use(task, text)),
    lend: (task) => turns.take(() => lender.lend(task), true),
  }
}

function connectionLender(connection: Connection & { dialect: Dialect }, client: object): Lender {
  const spoil = (undo: () => unknown) => {
    turnsFor(client).owed = undo
  }
  const loan: Loan = { connection, dialect: connection.dialect, isCallers: true, isDisposable: false, spoil }
  return inTurns({ use: (task) => task(alone(loan)), lend: (task) => task(loan) }, client)
}
