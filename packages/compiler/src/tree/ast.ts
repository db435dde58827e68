import type { Source } from '../diagnostics/source.ts'
import type { AnyHelper, HelperTaking } from './helpers.ts'
import type { RegionalOptions } from './options.ts'
import type { Spec } from './spec.ts'

/** What every front end builds. */
export interface Template extends Definition {
  definitions?: Map<string, Definition>
  /** Evaluated once for each call; the template and its partials reach it as the `state` context. */
  state?: Expression
  /** What a call returns, where that is more than the `output` context. */
  result?: Expression
  /** @internal A helper that sees each value that the template reads, and gives it back or refuses it. */
  screen?: HelperTaking<1>
  /** @internal A helper that sees each value that names are read from, and gives what to read them from instead. */
  asNames?: HelperTaking<1>
  /** Whether errors from a call give a line and a column. */
  located?: boolean
}

/** A body of nodes that can be included by name. */
export interface Definition {
  source: Source
  body: Node[]
  /** @internal It is a block of its source, and not the whole. */
  isBlock?: boolean
  /** @internal Its text is the rows of a table. */
  inTable?: boolean
  /** @internal */
  inOutput?: InOutput
}

/**
 * Where a template is included, under the `escape` option: in these states of the output's reader, and whether a filter
 * is given its text. As a `value`, it is escaped whole by a span round it.
 */
export type InOutput = { states: readonly string[]; isFiltered: boolean } | 'value'

/** Offsets into the source's text. */
export interface Located {
  start: number
  end: number
}

interface Named extends Located {
  /** What an error calls this part. */
  name: string
}

export type Node = Text | Field | Span | If | Each | Include | Effect | Jump

export interface Text extends Located {
  type: 'Text'
  text: string
  /** From the start to the end of each part of the source, such as a comment, that the text skips. */
  gaps?: Map<number, number>
  /** Kept apart from its neighbours, and never trimmed. */
  verbatim?: boolean
}

export interface Field extends Named {
  type: 'Field'
  value: Expression
  steps: Step[]
  /** Stays as typed when its value is absent, whatever the `missing` option says. */
  optional?: boolean
  /** The template's own output rather than a value: the `escape` option leaves it alone. */
  trusted?: boolean
  /** @internal What it prints under `missing: 'empty'`, where that cannot be nothing. */
  empty?: string | undefined
}

/** Applies a chain to what its body renders. */
export interface Span extends Named {
  type: 'Span'
  /** @internal Its opening tag is alone on its line, and took that line with it. */
  ownLine?: boolean
  /** @internal Its first step lays out its body as the rows of a table. */
  isRows?: boolean
  steps: Step[]
  body: Node[]
}

export interface If extends Located {
  type: 'If'
  branches: Branch[]
  otherwise: Node[]
}

export interface Branch {
  /** Read by JavaScript's own truth, so a front end wraps it in its language's. */
  test: Expression
  body: Node[]
  name: string
  start: number
}

export interface Each extends Named {
  type: 'Each'
  collection: Expression
  /** The helpers that give a collection's items, and its keys where they are not 0, 1, 2… */
  helpers: [items: HelperTaking<1>, keys: HelperTaking<1>]
  item: Variable
  key?: Variable
  separator?: string
  body: Node[]
  otherwise: Node[]
}

export interface Include extends Named {
  type: 'Include'
  /** @internal It is alone on its line, and took that line with it. */
  ownLine?: boolean
  /** @internal It stands in a table, so its tabs divide cells. */
  inTable?: boolean
  /** @internal */
  inOutput?: InOutput
  /** The source of the included template's names. */
  value: Expression
}

/** Evaluates an expression and prints nothing. */
export interface Effect extends Named {
  type: 'Effect'
  value: Expression
}

export interface Jump extends Located {
  type: 'Jump'
  keyword: 'break' | 'continue'
}

export type Expression =
  | Literal
  | Argument
  | Capture
  | Context
  | Option
  | Variable
  | Assignment
  | Member
  | Optional
  | Piped
  | Call
  | Operation
  | Conditional
  | List
  | Leveled

export type Primitive = string | number | bigint | boolean | null | undefined

/** A constant. An object must be plain JSON data. */
export interface Literal {
  type: 'Literal'
  value: Primitive | object
}

export interface Argument {
  type: 'Argument'
  index: number
  /** It may be only text, so it moves the source of names only if the call has it. */
  tentative?: boolean
}

/** A tag's `${}` value. */
export interface Capture {
  type: 'Capture'
  index: number
}

/** Something that a call has at hand: the source of names, all arguments, the colour level, and so on. */
export interface Context {
  type: 'Context'
  name: 'names' | 'arguments' | 'level' | 'state' | 'output' | 'budget'
}

/** An option that is read when the template is called; with a `key`, one entry of it. */
export interface Option {
  type: 'Option'
  name: keyof RegionalOptions | 'color' | 'types' | 'escape' | 'filters' | 'placeholder'
  key?: string
}

/** Known by identity: each use of a variable is the same object. */
export interface Variable {
  type: 'Variable'
  name: string
}

export interface Assignment {
  type: 'Assignment'
  variable: Variable
  value: Expression
}

export interface Member {
  type: 'Member'
  object: Expression
  key: string | number | Capture
  /** A helper `(found, object, key)` that stands in for the native rules of look-up. */
  helper?: HelperTaking<3>
}

/** `undefined` in place of an error, where the value is absent. */
export interface Optional {
  type: 'Optional'
  value: Expression
}

export interface Piped {
  type: 'Piped'
  value: Expression
  steps: Step[]
}

/** A call of a helper. As a step, it gets the value first. */
export interface Call {
  type: 'Call'
  helper: AnyHelper
  arguments: Expression[]
  returnsText?: boolean
}

export interface Operation {
  type: 'Operation'
  operator: '&&' | '||'
  left: Expression
  right: Expression
}

export interface Conditional {
  type: 'Conditional'
  test: Expression
  consequent: Expression
  alternate: Expression
}

/** An array of the items, or with `joined` their texts end to end. */
export interface List {
  type: 'List'
  items: Expression[]
  joined?: boolean
}

/** A constant text for each colour level, 0 to 3. */
export interface Leveled {
  type: 'Leveled'
  texts: string[]
}

/** One link of a field's chain. */
export type Step = Format | Filter | Call | Choice | OwnFormatFirst

export interface Format {
  type: 'Format'
  spec: Spec
  /** Whether the spec means what it does in C, and not in Python. */
  printf?: boolean
  /** Sizes that come from values, in place of the spec's own. Each must give a number within the limits. */
  width?: Expression
  precision?: Expression
}

/** A built-in filter, a style, or a user's filter. */
export interface Filter {
  type: 'Filter'
  name: string | Capture
  arguments: Expression[]
  start: number
}

export interface Choice {
  type: 'Choice'
  test: Step
  consequent: Expression
  alternate: Expression
}

/** The type of these steps, which users of `parse` see. */
export const OWN_FORMAT_FIRST = 'Offer'

/** @deprecated Use `OwnFormatFirst`. */
export type Offer = OwnFormatFirst

/** A spec. Its text goes to the value's own formatter, and `step` applies if the value has none. */
export interface OwnFormatFirst {
  type: 'Offer'
  text: string
  step: Step
}
