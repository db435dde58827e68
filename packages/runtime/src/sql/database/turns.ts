import { fail } from '@prefmt/compiler/entries/shared.ts'
import { type Marker, newMarker } from './marker.ts'

/** Gives one connection to its users in turn, so that no stray query lands inside another's transaction. */
export class Turns {
  /** A rollback that has not succeeded yet. Nothing else may run until it has. */
  owed: (() => unknown) | undefined
  #last: Promise<unknown> = Promise.resolve()
  /** Where the platform can tell, it marks the code that runs within the open transaction. */
  #within: Marker<true> | undefined

  /** A `transaction` runs the user's code, and so can come back to ask for another turn. */
  async take<T>(task: () => Promise<T>, transaction = false): Promise<T> {
    if (this.#within?.getStore()) {
      fail(
        'query',
        'This query would wait for ever for the transaction that it is in. Use the handle that the callback gets',
      )
    }
    const result = this.#last.then(async () => {
      if (this.owed) await this.owed()
      this.owed = undefined
      return transaction ? this.#marked(task) : task()
    })
    this.#last = result.catch(() => {})
    return result
  }

  async #marked<T>(task: () => Promise<T>): Promise<T> {
    const within = newMarker<true>()
    if (!within) return task()
    this.#within = within
    try {
      return await within.run(true, task)
    } finally {
      this.#within = undefined
      within.disable()
    }
  }
}
