import type { Dialect } from '@prefmt/compiler/syntaxes/sql/dialects.ts'

export type Row = Record<string, unknown>

export interface ExecResult {
  /** The rows that the statement changed or returned. */
  rowCount: number
  /** The id of the last inserted row, in MySQL and SQLite. */
  insertId?: number | bigint
}

export interface Outcome extends ExecResult {
  rows: Row[]
}

/** Runs one query on one connection. Without values, the text may hold several statements. */
export type Run = (text: string, values: unknown[]) => Promise<Outcome>

/** A connection for one user at a time. */
export interface Lease {
  run: Run
  /** `broken` says that its state is unknown, so that a pool does not hand it out again. */
  release(broken: boolean): void
}

/** A client as `database` sees it: one connection, or a pool of them. */
export type Driver = { dialect: Dialect } & ({ run: Run } | { acquire(): Promise<Lease> })
