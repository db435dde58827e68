import { FormatError } from '@prefmt/compiler/entries/shared.ts'
import type { Pool, PooledConnection } from './driver.ts'
import { type Waiter, waitersFor } from './drivers/postgres-probe.ts'
import type { Loan } from './loan.ts'
import { newMarker } from './marker.ts'

/** A transaction that has one of the pool's connections. */
interface Holder {
  /** Its calls through the outer handle that have not ended. */
  requests: number
  /** Its own statements that are running. */
  readonly statements: string[]
  readonly loan: Loan
  /** The answer to a question about its locks, until that has come. */
  waiters?: Promise<Waiter[]> | undefined
}

/** A transaction may not be awaiting its request. Then it goes on, and that shows within this time. */
const PATIENCE_MS = 1000
/** For a wait behind locks. It is longer, since one request that is not awaited is enough to look like one. */
const LOCK_PATIENCE_MS = 5000

const STUCK =
  'This query would wait for ever: each connection of the pool is in a transaction that waits for another. Use the handle that the callback gets'

/** The transactions on one pool. When all of them wait for one more connection, or for the locks of one that does, a request fails so that the others can go on. */
export class Holders {
  readonly #size: number
  readonly #all = new Set<Holder>()
  readonly #marker = newMarker<Holder>()
  /** Grows whenever a transaction does anything. */
  #progress = 0
  /** Until the pool is idle again, the next queued transaction would get stuck in the same way. */
  #wasStuck = false

  constructor(size: number) {
    this.#size = size
  }

  #asker(): Holder | undefined {
    const holder = this.#marker?.getStore()
    return holder && this.#all.has(holder) ? holder : undefined
  }

  /** Whether the code that runs now is inside one of the transactions. */
  isAsking(): boolean {
    return !!this.#asker()
  }

  async ask<T>(request: () => Promise<T>): Promise<T> {
    const asker = this.#asker()
    if (asker) asker.requests++
    try {
      return await request()
    } finally {
      if (asker) asker.requests--
    }
  }

  async hold<T>(loan: Loan, task: (loan: Loan) => Promise<T>): Promise<T> {
    const holder: Holder = { requests: 0, statements: [], loan }
    const { connection } = loan
    const run = async (text: string, values: unknown[]) => {
      holder.statements.push(text)
      try {
        if (holder.waiters) await holder.waiters
        return await connection.run(text, values)
      } finally {
        holder.statements.splice(holder.statements.indexOf(text), 1)
        this.#progress++
      }
    }
    const work = () => task({ ...loan, connection: { ...connection, run } })
    this.#all.add(holder)
    try {
      return await (this.#marker ? this.#marker.run(holder, work) : work())
    } finally {
      this.#all.delete(holder)
      if (this.#all.size === 0) {
        this.#marker?.disable()
        this.#wasStuck = false
      }
    }
  }

  acquire(pool: Pool): Promise<PooledConnection> {
    const asker = this.#asker()
    const acquired = pool.acquire()
    if (!asker) return acquired
    const isLast = this.#areAllAsking()
    const patience = isLast ? PATIENCE_MS : LOCK_PATIENCE_MS
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout>
      let isServed = false
      const watch = (delay: number) => {
        const progress = this.#progress
        const isStill = () => progress === this.#progress && !isServed
        timer = setTimeout(async () => {
          const isStuck = isStill() && (await this.#areAllWaiting(isLast)) && isStill()
          if (isServed || !this.#all.has(asker)) return
          if (!isStuck) return watch(Math.min(2 * delay, patience))
          this.#wasStuck = true
          // Another request that is being watched must see what comes of this.
          this.#progress++
          reject(new FormatError('query', STUCK))
          acquired.then((unwanted) => unwanted.release(false), reject)
        }, delay)
      }
      watch(this.#wasStuck ? 1 : patience)
      acquired.then(resolve, reject).finally(() => {
        isServed = true
        clearTimeout(timer)
      })
    })
  }

  /** If none runs a statement, only the last to ask gives way. MySQL ends a wait for a lock by itself, and Postgres does not. */
  async #areAllWaiting(isLast: boolean): Promise<boolean> {
    const idle = [...this.#all].filter((holder) => holder.statements.length === 0)
    const busy = [...this.#all].filter((holder) => holder.statements.length > 0)
    if (this.#all.size < this.#size || idle.some((holder) => holder.requests === 0)) return false
    if (busy.length === 0) return isLast
    // A session from outside the pool may wait too, while one of ours is merely slow. Its statement tells it apart.
    const waiting = new Map((await Promise.all(idle.map(waitersOf))).flat())
    return busy.every(({ statements }) => {
      const own = [...waiting].find(([, start]) => statements.some((text) => text.startsWith(start)))
      return own && waiting.delete(own[0])
    })
  }

  #areAllAsking(): boolean {
    return this.#all.size >= this.#size && [...this.#all].every((holder) => holder.requests > 0)
  }
}

async function waitersOf(holder: Holder): Promise<Waiter[]> {
  const { connection, dialect } = holder.loan
  if (dialect !== 'postgres') return []
  const waiters = await (holder.waiters ??= waitersFor(connection).catch(() => []))
  holder.waiters = undefined
  return waiters
}

const known = /* @__PURE__ */ new WeakMap<object, Holders>()

/** All who wrap the same pool are counted together. */
export const holdersOf = (pool: object, size: number): Holders =>
  known.get(pool) ?? known.set(pool, new Holders(size)).get(pool)!
