import { FormatError } from '@prefmt/compiler/entries/shared.ts'
import type { Connection, Outcome } from './driver.ts'
import { isAborted } from './drivers/postgres-probe.ts'
import { isClientTimeout } from './failure.ts'
import { isInTransaction } from './lending.ts'
import { changesSchema, commitsImplicitly, isPlain } from './statement-kinds.ts'

/** A connection that is in a transaction. Once the server has ended that, no statement gets through to run on its own. */
export class WatchedConnection {
  /** Why the transaction is over, if it is. */
  ending: string | undefined
  /** The driver's error for the last statement that failed, until a savepoint has undone it. */
  failure: unknown
  readonly #connection: Connection
  /** Begins again after a commit that the server made by itself. Absent where that is an ending. */
  readonly #reopening: string[] | undefined

  /** MySQL commits before a change to the schema, and so lets one through in a read-only transaction. */
  readonly #refusesSchemaChanges: boolean

  constructor(connection: Connection, reopening: string[] | undefined, refusesSchemaChanges: boolean) {
    this.#refusesSchemaChanges = refusesSchemaChanges
    this.#connection = connection
    this.#reopening = reopening
  }

  check(): void {
    if (this.ending) throw new FormatError('query', `This transaction is over: ${this.ending}`)
  }

  async run(text: string, values: unknown[]): Promise<Outcome> {
    this.check()
    if (this.#refusesSchemaChanges && changesSchema(text)) throw new Error('This transaction is read-only')
    const connection = this.#connection
    let outcome: Outcome
    try {
      outcome = await connection.run(text, values)
    } catch (error) {
      // What fails after the first fault in Postgres only repeats it.
      if (!isAborted(error)) this.failure = error
      if (isClientTimeout(error)) this.ending = 'a statement timed out, and its result is unknown'
      else if (!(await isInTransaction(connection))) this.ending = 'the server ended it when a statement failed'
      throw error
    }
    if (isPlain(text) || (await isInTransaction(connection)) !== false) return outcome
    this.ending = 'one of its own statements committed it or rolled it back'
    if (!this.#reopening || !commitsImplicitly(text)) return outcome
    for (const statement of this.#reopening) await connection.run(statement, [])
    this.ending = undefined
    return outcome
  }
}
