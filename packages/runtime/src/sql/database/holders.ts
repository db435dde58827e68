import { FormatError } from '@prefmt/compiler/entries/shared.ts'
import type { Pool, PooledConnection } from './driver.ts'
import type { Loan } from './loan.ts'
import { newMarker } from './marker.ts'

/** A transaction that has one of the pool's connections. */
interface Holder {
  /** Its calls through the outer handle that have not ended. */
  requests: number
  /** Its own statements that are running. */
  statements: number
}

/** A transaction may not be awaiting its request. Then it goes on, and that shows within this time. */
const PATIENCE_MS = 1000

const STUCK =
  'This query would wait for ever: each connection of the pool is in a transaction that waits for another. Use the handle that the callback gets'

/** The transactions on one pool. When all of them wait for one more connection, a request fails so that the others can go on. */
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
    const holder: Holder = { requests: 0, statements: 0 }
    const { connection } = loan
    const run = async (text: string, values: unknown[]) => {
      holder.statements++
      try {
        return await connection.run(text, values)
      } finally {
        holder.statements--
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
    if (!asker || !this.#areAllAsking()) return acquired
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout>
      const watch = (progress: number) => {
        timer = setTimeout(
          () => {
            if (!this.#all.has(asker) || !this.#areAllAsking()) return
            if (progress !== this.#progress || [...this.#all].some((holder) => holder.statements > 0))
              return watch(this.#progress)
            this.#wasStuck = true
            reject(new FormatError('query', STUCK))
            acquired.then((unwanted) => unwanted.release(false), reject)
          },
          this.#wasStuck ? 1 : PATIENCE_MS,
        )
      }
      watch(this.#progress)
      acquired.then(resolve, reject).finally(() => clearTimeout(timer))
    })
  }

  #areAllAsking(): boolean {
    return this.#all.size >= this.#size && [...this.#all].every((holder) => holder.requests > 0)
  }
}

const known = /* @__PURE__ */ new WeakMap<object, Holders>()

/** All who wrap the same pool are counted together. */
export const holdersOf = (pool: object, size: number): Holders =>
  known.get(pool) ?? known.set(pool, new Holders(size)).get(pool)!
