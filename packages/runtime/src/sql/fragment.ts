import type { Dialect, Hole } from '@prefmt/compiler/entries/syntaxes.ts'

/** Registered, so that a second copy of the package knows our fragments; a symbol, so that no JSON can pose as one. */
export const SHAPE: unique symbol = /* @__PURE__ */ Symbol.for('prefmt.sql')

/** A query's text in no dialect yet. Other copies of the package read this, so it can only grow. */
export interface Shape {
  /** The text, with its marks. */
  source: string
  holes: readonly Hole[]
  /** The dialect of the query's `text`. */
  dialect?: Dialect
  name?: string
  /** It has placeholders that were written by hand, and was given no values for them. */
  lacksValues?: boolean
}

export const LOSSES: unique symbol = /* @__PURE__ */ Symbol.for('prefmt.sql.losses')

/** The conditions that a query has lost. They bring their own check, which so stays out of a bundle that has none. */
export interface Losses {
  /** Throws if the draft of a finished query that holds them is a write that must not lose them. */
  check(whole: object): void
}

/** A piece of SQL and its values. */
export interface Fragment {
  readonly [SHAPE]: Shape
  readonly values: readonly unknown[]
  /** @internal */
  readonly [LOSSES]?: Losses | undefined
}

export const isFragment = (value: unknown): value is Fragment =>
  typeof value === 'object' && value !== null && SHAPE in value

export const fragment = (source: string, holes: Hole[] = [], values: unknown[] = []): Fragment =>
  fragmentOf({ source, holes }, values)

/** A shape that is used again lets a query that holds it find its text without building it. */
export const fragmentOf = (shape: Shape, values: readonly unknown[] = []): Fragment => ({ [SHAPE]: shape, values })
