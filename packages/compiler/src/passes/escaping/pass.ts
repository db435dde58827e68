import { Problem } from '../../diagnostics/problem.ts'
import type { Enclosure } from '../../filters/record.ts'
import type { Definition, Node } from '../../tree/ast.ts'
import type { EscapeKind, Options } from '../../tree/options.ts'
import type { FindPartial } from '../partials.ts'
import { type Context, type Placed, type Placement, type Refusal, type State, UNKNOWN } from './context.ts'

export interface Project {
  readonly options: Options
  readonly findPartial: FindPartial
}

export interface Pass extends Project {
  readonly kind: EscapeKind
  readonly context: Context
  /** The template that is being read. */
  definition: Definition
  /** One for each way through the blocks so far. */
  states: readonly State[]
  /** The states in which the innermost loop's round ends early. */
  jumps: Record<'break' | 'continue', State[]>
  /** Whether the text so far goes to a filter. */
  isFiltered: boolean
  /** While a span that inserts values is read: the text that they replace, and the states in which it stands. */
  watch?: { search: string; states: State[] }
  /** The states that each included template leaves. While it is being read, those that it is assumed to leave. */
  readonly exits: Map<Definition, { states: readonly State[]; isAsked?: boolean }>
  /** The line of the template's own text in which the state became unknown. */
  lostLine?: string
  /** How many values have been escaped so far. */
  escaped: number
  visits: number
}

/** More ways through a template than this are not worth following. */
const MOST_STATES = 32

export function union(...lists: (readonly State[])[]): readonly State[] {
  const states = new Set(lists.flat())
  return states.has(UNKNOWN) || states.size > MOST_STATES ? [UNKNOWN] : [...states].sort()
}

export const areSame = (left: readonly State[], right: readonly State[]): boolean =>
  left.length === right.length && left.every((state, i) => state === right[i])

export const afterText = ({ context }: Pass, states: readonly State[], text: string): readonly State[] =>
  states[0] === UNKNOWN ? states : union(states.map((state) => context.read(state, text)))

/** Whether the same quotes, comments and tags are open in both. */
export function areAlike({ context }: Pass, left: readonly State[], right: readonly State[]): boolean {
  const openIn = (states: readonly State[]) =>
    union(states.map((state) => (state === UNKNOWN ? state : context.openIn(state))))
  return areSame(openIn(left), openIn(right))
}

/** Whether no character of a text can open or close anything, however a filter arranges them. */
export const isInert = (pass: Pass, states: readonly State[], text: string): boolean =>
  [...new Set(text)].every((letter) => areAlike(pass, states, afterText(pass, states, letter)))

const lost = (line: string | undefined): Refusal => ({
  message: `It is not known how to escape this value, since the text before it cannot be followed${line ? ` past: ${line}` : ''}`,
  hint: 'Close each quote and tag in the block or span that opens it, or simplify that text',
})

export const tryPlace = ({ context, lostLine }: Pass, states: readonly State[], value: Placed): Placement | Refusal =>
  states[0] === UNKNOWN ? lost(lostLine) : context.place(states, value)

export function place(pass: Pass, node: Node, value: Placed): Placement {
  const placement = tryPlace(pass, pass.states, { ...value, next: value.next?.slice(0, 1), following: value.next })
  return 'hint' in placement ? refuse(pass, node, placement) : placement
}

export function refuse({ definition }: Pass, at: Node, { message, hint }: Refusal): never {
  throw new Problem(definition.source, at.start, 'filter', message, hint)
}

/** What encloses a value that is escaped in these states, if filters may work on it. */
export function enclosureAt(pass: Pass, states: readonly State[]): Enclosure | undefined {
  const placement = tryPlace(pass, states, { steps: [], next: undefined, isFiltered: true })
  return 'hint' in placement ? undefined : placement.enclosure
}
