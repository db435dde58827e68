// The text of a query depends only on which pieces it is made of, and in what order. So each template keeps a tree of
// the paths that its calls have taken, with the finished text at the end of each.

import type { Binding, Run } from '@prefmt/compiler/entries/syntaxes.ts'
import type { Shape } from './fragment.ts'
import type { Layout } from './render.ts'

/** Text, what is constant in a template, a value or a fragment. Objects are known by identity. */
export type Piece = string | Run | Binding | Shape

/** The constant part that a piece is, or begins with. */
export const runOf = (piece: Piece): Run =>
  typeof piece === 'string' ? [piece] : Array.isArray(piece) ? piece : ('lead' in piece && piece.lead) || []

/** A clause or an inclusion that is open. */
interface Opened {
  /** Whether the innermost clause is `#set`. */
  assigns: boolean
  outer: Opened | undefined
}

/** A path so far. */
export class PathStep {
  readonly piece: Piece
  readonly before: PathStep | undefined
  readonly opened: Opened | undefined
  /** The first two ways on, which are all that most steps have. */
  first: PathStep | undefined = undefined
  second: PathStep | undefined = undefined
  others: Map<Piece, PathStep> | undefined = undefined
  /** The query that ends here. */
  layout: Layout | undefined = undefined
  /** Whether that query holds an UPDATE or a DELETE, once it has been asked. */
  writes: boolean | undefined = undefined

  constructor(piece: Piece, before?: PathStep) {
    this.piece = piece
    this.before = before
    this.opened = before?.opened
    for (const part of runOf(piece)) {
      if (typeof part === 'string' || part.marks === 'comma') continue
      const assigns: boolean = part.marks === 'names' ? !!this.opened?.assigns : part.marks === 'set'
      this.opened = part.marks === 'end' ? this.opened!.outer : { assigns, outer: this.opened }
    }
  }
}

/** About the bytes that one template may keep. */
const CAPACITY = 500_000
const STEP_COST = 100

export class Paths {
  start = new PathStep('')
  #size = 0

  /** The step after `from` by this piece, where that is not its first. */
  turn(from: PathStep, piece: Piece): PathStep {
    const known = from.second?.piece === piece ? from.second : from.others?.get(piece)
    if (known) return known
    const step = new PathStep(piece, from)
    if (!from.first) from.first = step
    else if (!from.second) from.second = step
    else (from.others ??= new Map()).set(piece, step)
    this.charge(STEP_COST + (typeof piece === 'string' ? piece.length : 0))
    return step
  }

  /** When full, it starts afresh. A call that is under way keeps its own steps. */
  charge(size: number): void {
    this.#size += size
    if (this.#size <= CAPACITY) return
    this.start = new PathStep('')
    this.#size = 0
  }
}
