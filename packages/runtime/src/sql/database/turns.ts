import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import type { Lease, Run } from './driver.ts'

/** Lends a connection for a task. A `transaction` runs the user's code, and so can come back to ask for more. */
export type Lend = <T>(task: (run: Run, discard: () => void) => Promise<T>, transaction?: boolean) => Promise<T>

export const fromPool =
  (acquire: () => Promise<Lease>): Lend =>
  async (task) => {
    const { run, release } = await acquire()
    let broken = false
    try {
      return await task(run, () => {
        broken = true
      })
    } finally {
      release(broken)
    }
  }

/** Gives one connection to its users in turn, so that no stray query lands inside another's transaction. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve()
  /** Where the platform can tell, it marks the code that runs within the open transaction. */
  #within: { getStore(): unknown } | undefined

  async take<T>(task: () => Promise<T>, transaction = false): Promise<T> {
    if (this.#within?.getStore()) {
      fail(
        'query',
        'This query would wait for ever for the transaction that it is in. Use the handle that the callback gets',
      )
    }
    const result = this.#last.then(transaction ? () => this.#marked(task) : task)
    this.#last = result.catch(() => {})
    return result
  }

  async #marked<T>(task: () => Promise<T>): Promise<T> {
    const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks')
    if (!hooks) return task()
    const within = new hooks.AsyncLocalStorage()
    this.#within = within
    try {
      return await within.run(true, task)
    } finally {
      within.disable()
    }
  }
}

const shared = /* @__PURE__ */ new WeakMap<object, Turns>()

/** All who wrap the same client take the same turns. */
export function fromConnection(client: object, run: Run, discard = () => {}): Lend {
  const turns = shared.get(client) ?? new Turns()
  shared.set(client, turns)
  return (task, transaction) => turns.take(() => task(run, discard), transaction)
}
