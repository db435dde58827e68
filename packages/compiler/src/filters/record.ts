// What there is to know about a filter. The parser, the passes, lowering and the runtime's types all read it from here.
import type { Value } from '../program/program.ts'
import type { Expression, Filter, Option, Step } from '../tree/ast.ts'
import type { EscapeKind } from '../tree/options.ts'
import type { Spec } from '../tree/spec.ts'

/** What a step does with its value. */
export type Takes =
  /** Makes text of it, and so honours the `types` option. */
  | 'text'
  /** Makes text of each item. */
  | 'texts'
  | 'number'
  | 'date'
  /** Goes through all of its items. Null is an empty list. */
  | 'records'
  /** Looks at a part of it only. */
  | 'part'
  | 'any'

/** What a step's result is. The first four are strings. */
export type Gives =
  | 'text'
  /** A number as a spec writes it. It can be read back, and its decimals count. */
  | 'digits'
  /** A number as a locale writes it. It is read back only if it has no mark of the locale's: `1.000` is a thousand in German. */
  | 'localNumber'
  /** The same with a unit, so that it can never be read back. */
  | 'localAmount'
  | 'number'
  | 'list'
  /** What it was given. */
  | 'same'
  /** Anything, null too. */
  | 'any'

/** How long a step's result can be, which decides what the limits have to watch. */
export type Cost =
  /** Short, or about as long as its value at most, however often it is applied. */
  | 'small'
  /** A few times its value at most. */
  | 'linear'
  /** Far longer than its value and its arguments. */
  | 'grows'

/** How a value is escaped. `html` is in an element's text, and `attribute` the same escape within quotes. */
export type Enclosure = EscapeKind | 'attribute'

/** What is true of any step of a chain. */
export interface Facts {
  readonly takes: Takes
  readonly gives: Gives
  readonly cost: Cost
  /** The escapes that it leaves whole and inert, given text that holds escaped values. It is refused under any other. */
  readonly keeps: readonly Enclosure[]
  /** The escapes after which its result is right too. Under any other, a span escapes last if it can. */
  readonly suits?: readonly Enclosure[]
  /** It is an escape or a check, which reads only its arguments and keeps all of its text. So its work is paid for by whatever takes its result. */
  readonly isLossless?: true
  /** For an escape: whether it changes no number that this spec writes, with a fill of spaces or zeros. */
  sparesNumbers?(spec: Spec, args: Expression[]): boolean
}

export interface Parameter {
  readonly kind: /** A number, a word or a pattern that shapes the result, and is no part of it. */
    | 'setting'
    /** Names what to read from each item. */
    | 'key'
    /** A text that can be the result, or end it. */
    | 'text'
    /** A text that is put into the middle of the value. */
    | 'insert'
  readonly optional?: true
  /** What is wrong with a constant in this place, as the end of a sentence that begins with the filter's name. */
  fault?(constant: unknown): string | undefined
}

/** What a filter means to the passes. */
export type Role =
  | 'plain'
  /** Changes the case of letters, and nothing else. */
  | 'recase'
  /** Adds a colour or another attribute. */
  | 'style'
  | 'link'
  /** Applies the escape of its own name. */
  | 'escape'
  /** The same, with quotes round the value, between which nothing may be added. */
  | 'quote'
  /** Exempts its field from the `escape` option. */
  | 'raw'
  /** Stands in for an absent value, which skips the steps before it. */
  | 'fallback'

export interface FilterRecord extends Facts {
  readonly args: readonly Parameter[]
  /**
   * The options that it reads when called. Its helper takes them after the arguments. One that takes a text or a number
   * must read nothing else, since a field keeps its results.
   */
  readonly options: readonly Option['name'][]
  readonly role: Role
  /** What other libraries call it. These names are hints, and never work as the filter does. */
  readonly aliases?: readonly string[]
  /** Usage texts offer it beside others of its kind, as in `<min|max>`. Two such words make no angle field. */
  readonly isProse?: true
  /** Under an escape that `keeps` does not list: the step, if these arguments make it safe, or one that takes more care. */
  onEscaped?(step: Filter, enclosure: Enclosure): Step | undefined
  /** For a filter that lays out rows: its step in a span, where the body's own tabs and line breaks divide them. */
  ofRows?(args: Expression[], kind: EscapeKind | undefined): Step
  /** For a filter that writes markup of its own: a step that does its work and the HTML escape, which spares that markup. */
  withHtml?(args: Expression[]): Step | undefined
  /** For a value that is known to be printable ASCII, and these arguments: quicker code, with one column to each character. */
  onPlain?(value: Value, args: unknown[]): Value | undefined
  /** Writes the filter out. Where this is missing or gives undefined, the helper of the filter's name is called. */
  lower?(site: Site): Value | undefined
}

export type Filters = Readonly<Record<string, FilterRecord>>

/** One use of a filter, and what lowering offers it. */
export interface Site {
  readonly value: Value
  readonly args: Value[]
  /** What the step before it gave. */
  readonly given: Gives
  /** A function that reads the key from an item, if the filter takes a key and that is a constant. */
  readonly reader: Value | undefined
  option(name: Option['name']): Value
  level(): Value
  asText(value: Value): Value
  /** A value that a helper will make text of, with the `types` option applied. */
  typed(value: Value): Value
  /** A list or a text, whose length counts toward the limit on steps. */
  charged(value: Value): Value
  /** A look-up in the value, which can be absent as a path can. */
  entry(key: Value): Value
  /** The value as a date, if the pattern is a constant. */
  date(pattern: Value | undefined, isLocal?: boolean, zone?: Value): Value | undefined
  /** The value in the style of the filter's name. */
  styled(): Value
}
