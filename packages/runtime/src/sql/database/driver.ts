import type { Dialect } from '@prefmt/compiler/entries/syntaxes.ts'

export type Row = Record<string, unknown>

export interface ExecResult {
  /** The rows that the statement changed or returned. */
  rowCount: number
  /** The id of the row that the statement inserted last, in MySQL and SQLite. */
  insertId?: number | bigint
}

export interface Outcome extends ExecResult {
  rows: Row[]
}

/** One connection to a database. */
export interface Connection {
  /** Runs a statement. Without values, the text may hold several. */
  run(text: string, values: unknown[]): Outcome | Promise<Outcome>
  /** Whether a transaction is open now. Without this, any failed statement is taken to have ended its transaction. */
  inTransaction?(): boolean | Promise<boolean>
  /** @internal */
  implicit?: Implicit
}

/** @internal What can be learnt from a server that begins and commits without being told, as MySQL does. */
export interface Implicit {
  /** Whether autocommit was on in the server's last answer that said so. */
  autocommits(): boolean | undefined
  /**
   * Tells whether a transaction is open, and with autocommit off works out whose it is. `outcome` is that of a write
   * that has just been sent.
   */
  look(outcome?: 'written' | 'failed'): Promise<boolean>
  /** Whether, at the last look, the caller had begun the open transaction or had written in it. */
  isClaimed(): boolean
  /** After COMMIT or ROLLBACK, ends the transaction that the setting `completion_type` has begun in its place. */
  unchain(): Promise<void>
  /** A number that grows with each statement that may commit, even one inside a procedure. */
  countCommits(): Promise<number>
}

export interface PooledConnection extends Connection {
  /** `broken` says that its state is unknown, so it must not be handed out again. */
  release(broken: boolean): void
}

export interface Pool {
  acquire(): Promise<PooledConnection>
  /** For a pool that looks after single statements itself. */
  run?: Connection['run']
  /** @internal A pool of one can be in the caller's own transaction. */
  mostConnections?: number
}

/**
 * What `database` needs of a client that it does not know.
 * @example
 * database({ dialect: 'postgres', run: (text, values) => client.send(text, values) })
 */
export type Driver = { dialect: Dialect } & (Connection | Pool)
