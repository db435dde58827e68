// The text of a query depends only on which pieces it is made of, and in what order. So each template keeps a tree of
// the paths that its calls have taken, with the finished text at the end of each.
import type { Binding } from '@prefmt/compiler/syntaxes/sql/drafting.ts'
import type { Shape } from './fragment.ts'
import type { Layout } from './render.ts'

/** Begins a clause or an included template, ends the last one begun, or stands before an assignment. */
export interface Marker {
  marks: 'where' | 'set' | 'names' | 'end' | 'comma'
}

export const MARKERS: Record<Marker['marks'], Marker> = {
  where: { marks: 'where' },
  set: { marks: 'set' },
  names: { marks: 'names' },
  end: { marks: 'end' },
  comma: { marks: 'comma' },
}

/** Text, a value, a fragment or a marker. Objects are known by identity. */
export type Piece = string | Binding | Shape | Marker

/** A path so far. */
export class Step {
  readonly piece: Piece
  readonly before: Step | undefined
  /** The step that began the innermost clause or inclusion that is open here. */
  readonly within: Step | undefined
  /** The first two ways on, which are all that most steps have. */
  first: Step | undefined = undefined
  second: Step | undefined = undefined
  others: Map<Piece, Step> | undefined = undefined
  /** The query that ends here. */
  layout: Layout | undefined = undefined

  constructor(piece: Piece, before?: Step) {
    this.piece = piece
    this.before = before
    const opens = piece === MARKERS.where || piece === MARKERS.set || piece === MARKERS.names
    this.within = opens ? this : piece === MARKERS.end ? before!.within!.before!.within : before?.within
  }
}

/** About the bytes that one template may keep. */
const CAPACITY = 500_000
const STEP_COST = 100

export class Paths {
  start = new Step('')
  #size = 0

  /** The step after `from` by this piece, where that is not its first. */
  turn(from: Step, piece: Piece): Step {
    const known = from.second?.piece === piece ? from.second : from.others?.get(piece)
    if (known) return known
    const step = new Step(piece, from)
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
    this.start = new Step('')
    this.#size = 0
  }
}
