// What the escape pass asks of the language that a template writes: HTML, a shell script, CSV.
import type { Enclosure } from '../../filters/record.ts'
import type { Call, Expression, Step } from '../../tree/ast.ts'

/** Where a reader of the output stands. It is text, so that two can be compared. */
export type State = string

/** The state after text that cannot be followed. Nothing leads out of it, and no value may stand in it. */
export const UNKNOWN: State = '?'

/** The pass handles `UNKNOWN` itself, so no method is given it. */
export interface Context {
  readonly start: State
  /** Follows the template's own text, which can come in pieces of any size. */
  read(state: State, text: string): State
  /** Equal for two states in which the same quotes, comments and tags are open. */
  openIn(state: State): string
  /** Whether a text has no meaning of its own here, and so could be a part of a value. */
  isPlain(text: string, states: readonly State[]): boolean
  /** There is a state for each way through the blocks so far, and the escape has to be right in all of them. */
  place(states: readonly State[], value: Placed): Placement | Refusal
  /** A step for the whole output, if the values that were placed need one. */
  finish?(): Call | undefined
  /** The states after a field with `raw`, where a word in its place would not lead to all of them. */
  afterRaw?(state: State): State[]
  /** Makes text of each field in a span that is one value, where `text` would not do. */
  readonly asText?: Step
  /** Makes an empty text of the values that print nothing here, before a filter would write a word for them. */
  readonly blank?: Step
  /** Why the output cannot end in these states, if it cannot. */
  checkEnd?(states: readonly State[]): Refusal | undefined
}

/** What is known of a value that is about to be escaped. */
export interface Placed {
  /** The steps that it has been through. Where the template has this very escape, that is left out. */
  readonly steps: readonly Step[]
  /** What those steps are given, in a field. */
  readonly value?: Expression
  /** The template has this very escape. */
  readonly hasEscape?: boolean
  /** The first character of the template's own text after it: '' at the very end, and undefined if only a call can tell. */
  readonly next: string | undefined
  /** The same, with as much more of that text as is known. */
  readonly following?: string
  /** A filter is given its escaped text. */
  readonly isFiltered: boolean
}

export interface Placement {
  /** The steps that escape it. */
  readonly escape: Step[]
  /** The states that it can leave, also where it is empty. */
  readonly after: readonly State[]
  /** Which filters may work on its escaped text: those that keep this. Without it, only the user's own. */
  readonly enclosure?: Enclosure
  /** What stands for it under `missing: 'empty'`, if nothing at all would change the text round it. */
  readonly empty?: string
  /** The escape needs the value itself, where a syntax would make text of it first. */
  readonly takesValue?: boolean
  /** The escape needs a list's items, where a syntax would make one text of them first. */
  readonly takesList?: boolean
}

export interface Refusal {
  readonly message: string
  /** How to write it. */
  readonly hint: string
}

/** The context of an escape that is the same wherever a value stands. */
export const uniformContext = (step: Step, enclosure: Enclosure, plain: RegExp): Context => ({
  start: '',
  read: (state) => state,
  openIn: (state) => state,
  isPlain: (text) => plain.test(text),
  place: (after) => ({ escape: [step], after, enclosure }),
})
