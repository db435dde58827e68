// What a MySQL server tells of a connection's transaction: the flags in its answers, and its counts of statements.

import type { Implicit } from '../driver.ts'
import { claimOf, countsOf, type Look } from './mysql-claims.ts'

const IN_TRANSACTION = 1
const AUTOCOMMIT = 2

/** The counters of statements that never commit. */
const HARMLESS =
  /^Com_(?:select|insert|update|delete|replace|do|call_procedure|set_option|show|stmt|execute|prepare_sql|dealloc|signal|resignal|get_diagnostics|savepoint|release_savepoint|rollback|compound_sql|admin_commands|empty_query)(?:_|$)/

interface Heard {
  autocommits?: boolean
  isOpen?: boolean
  /** Only while autocommit is off. */
  last?: Look
}

export interface Session extends Implicit {
  hear(status: number): void
  inTransaction(): Promise<boolean>
}

const heardOn = /* @__PURE__ */ new WeakMap<object, Heard>()

export function sessionOf(connection: object, query: (text: string) => Promise<unknown>): Session {
  const heard = heardOn.get(connection) ?? heardOn.set(connection, {}).get(connection)!

  function hear(status: number): void {
    heard.autocommits = (status & AUTOCOMMIT) > 0
    heard.isOpen = (status & IN_TRANSACTION) > 0
    if (heard.autocommits) heard.last = undefined
  }

  /** By position, since the application's options may give rows as arrays. */
  async function counters(): Promise<[string, number][]> {
    const rows = (await query("SHOW SESSION STATUS LIKE 'Com\\_%'")) as object[]
    return rows.map((row) => Object.values(row)).map(([name, count]) => [String(name), Number(count)])
  }

  // An error carries no status, so this asks for one.
  async function inTransaction(): Promise<boolean> {
    hear(((await query('DO 0')) as { serverStatus: number }).serverStatus)
    return heard.isOpen!
  }

  return {
    hear,
    inTransaction,
    autocommits: () => heard.autocommits,
    async look(outcome) {
      const isOpen = await inTransaction()
      if (heard.autocommits) return isOpen
      const counts = countsOf(await counters())
      // The server counts a write that has failed, too.
      const claim = claimOf({ ...counts, writes: counts.writes - Number(outcome === 'failed') }, heard.last)
      heard.last = { counts, claim: isOpen ? (claim ?? (outcome === 'written' ? 'write' : undefined)) : undefined }
      return isOpen
    },
    isClaimed: () => !!heard.last?.claim,
    async unchain() {
      if (heard.isOpen) await query('COMMIT AND NO CHAIN')
    },
    async countCommits() {
      const counts = (await counters()).filter(([name]) => !HARMLESS.test(name))
      return counts.length > 0 ? counts.reduce((sum, [, count]) => sum + count, 0) : Number.NaN
    },
  }
}
