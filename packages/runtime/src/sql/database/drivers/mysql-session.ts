// What a MySQL server tells of a connection's transaction: the flags in its answers, and its counts of statements.

import type { Implicit } from '../driver.ts'

const IN_TRANSACTION = 1
const AUTOCOMMIT = 2

/** The counters of statements that never commit. */
const HARMLESS =
  /^Com_(?:select|insert|update|delete|replace|do|call_procedure|set_option|show|stmt|execute|prepare_sql|dealloc|signal|resignal|get_diagnostics|savepoint|release_savepoint|rollback|compound_sql|admin_commands|empty_query)(?:_|$)/

interface Heard {
  autocommits?: boolean
  isOpen?: boolean
  /** How many more BEGINs than ends the server had counted when no transaction was open. */
  surplus: number
  /** How many ends it had counted when the caller last wrote. */
  claimedAt?: number
}

export interface Session extends Implicit {
  hear(status: number): void
  inTransaction(): Promise<boolean>
}

const heardOn = /* @__PURE__ */ new WeakMap<object, Heard>()

export function sessionOf(connection: object, query: (text: string) => Promise<unknown>): Session {
  const heard = heardOn.get(connection) ?? heardOn.set(connection, { surplus: 0 }).get(connection)!

  function hear(status: number): void {
    heard.autocommits = (status & AUTOCOMMIT) > 0
    heard.isOpen = (status & IN_TRANSACTION) > 0
  }

  /** By position, since the application's options may give rows as arrays. */
  async function counters(): Promise<Map<string, number>> {
    const rows = (await query("SHOW SESSION STATUS LIKE 'Com\\_%'")) as object[]
    return new Map(rows.map((row) => Object.values(row)).map(([name, count]) => [String(name), Number(count)]))
  }

  async function frames() {
    const counts = await counters()
    const ends = counts.get('Com_commit')! + counts.get('Com_rollback')!
    return { ends, surplus: counts.get('Com_begin')! - ends }
  }

  return {
    hear,
    autocommits: () => heard.autocommits,
    // An error carries no status, so this asks for one.
    async inTransaction() {
      const { serverStatus } = (await query('DO 0')) as { serverStatus: number }
      hear(serverStatus)
      if (heard.isOpen) return true
      if (!heard.autocommits) Object.assign(heard, { surplus: (await frames()).surplus, claimedAt: undefined })
      return false
    },
    async unchain() {
      if (heard.isOpen) await query('COMMIT AND NO CHAIN')
    },
    async claim() {
      heard.claimedAt = (await frames()).ends
    },
    async isClaimed() {
      const { ends, surplus } = await frames()
      return ends === heard.claimedAt || surplus > heard.surplus
    },
    async countCommits() {
      const counts = [...(await counters())].filter(([name]) => !HARMLESS.test(name))
      return counts.length > 0 ? counts.reduce((sum, [, count]) => sum + count, 0) : Number.NaN
    },
  }
}
