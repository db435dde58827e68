import { FormatError } from '@prefmt/compiler/entries/shared.ts'
import type { Outcome } from './driver.ts'
import { isAborted } from './drivers/postgres-probe.ts'
import { isClientTimeout } from './failure.ts'
import { isInTransaction, type Loan } from './loan.ts'
import { changesSchema, commitsImplicitly, isPlain, kindsOf, mayCommit } from './statement-kinds.ts'
import { type Mode, openingOf } from './transaction-options.ts'

/** A connection that is in a transaction. Once the server has ended that, no statement gets through to run on its own. */
export class WatchedConnection {
  /** Why the transaction is over, if it is. */
  ending: string | undefined
  /** The driver's error for the last statement that failed, until a savepoint has undone it. */
  failure: unknown
  /** Whether a part of the work may be stored for good. */
  mayHaveCommitted = false
  /** The statements that made the savepoints of the nested transactions that are open. */
  readonly savepoints: string[] = []
  readonly #loan: Loan
  readonly #mode: Mode
  readonly #isCallers: boolean

  constructor(loan: Loan, mode: Mode, isCallers: boolean) {
    this.#loan = loan
    this.#mode = mode
    this.#isCallers = isCallers
  }

  check(): void {
    if (this.ending) throw new FormatError('query', `This transaction is over: ${this.ending}`)
  }

  async run(text: string, values: unknown[]): Promise<Outcome> {
    this.check()
    if (isPlain(text)) return this.#send(text, values)
    const { connection, dialect } = this.#loan
    const kinds = kindsOf(text, dialect)
    if (dialect === 'mysql') {
      // MySQL commits before a change to the schema, and so lets one through in a read-only transaction.
      if (this.#mode.readOnly && changesSchema(text)) throw new Error('This transaction is read-only')
      if (kinds.includes('begin') && !kinds.includes('commit'))
        throw new Error(
          'In MySQL this would commit the transaction that it is in. To nest one, call transaction() on its handle',
        )
    }
    const send = () => this.#send(text, values)
    const outcome = await (this.#mode.retries > 0 && mayCommit(kinds, dialect) ? this.#notingCommits(send) : send())
    if ((await isInTransaction(connection)) !== false) return outcome
    this.mayHaveCommitted = true
    this.ending = 'one of its own statements committed it or rolled it back'
    if (dialect !== 'mysql' || this.#isCallers || !commitsImplicitly(kinds, text)) return outcome
    for (const statement of [...openingOf(this.#mode, dialect), ...this.savepoints]) await connection.run(statement, [])
    this.ending = undefined
    return outcome
  }

  async #send(text: string, values: unknown[]): Promise<Outcome> {
    const { connection } = this.#loan
    try {
      return await connection.run(text, values)
    } catch (error) {
      // What fails after the first fault in Postgres only repeats it.
      if (!isAborted(error)) this.failure = error
      if (isClientTimeout(error)) this.ending = 'a statement timed out, and its result is unknown'
      else if (!(await isInTransaction(connection))) this.ending = 'the server ended it when a statement failed'
      throw error
    }
  }

  /** A statement can commit and then fail, or begin again. It is taken to have committed unless the server shows that it has not. */
  async #notingCommits(send: () => Promise<Outcome>): Promise<Outcome> {
    const count = async () => (await this.#loan.connection.implicit?.countCommits().catch(() => {})) ?? Number.NaN
    const before = await count()
    try {
      return await send()
    } finally {
      this.mayHaveCommitted ||= isClientTimeout(this.failure) || before !== (await count())
    }
  }
}
