// The lowered form. Every decision is already made here, so a back end only spells it out.

import type { Primitive } from '../tree/ast.ts'
import type { AnyHelper, HelperName } from '../tree/helpers.ts'
import type { LocalName } from './locals.ts'

export interface Program {
  /** Whether its first parameter is the options. */
  takesOptions: boolean
  /** The count of `${}` values, whose parameters come next. */
  captures: number
  /** Whether the last parameter gathers all remaining arguments. */
  gathers: boolean
  /** The count of positional values before the source of names, `all` if it takes any, or undefined if it reads none. */
  reads: number | 'all' | undefined
  /** The indexes of more positional values, each of which counts only if the call has it. */
  tentative: number[]
  /** Whether it sets the local `level`. */
  readsLevel: boolean
  /** The template, and then each partial that it reaches. */
  routines: Routine[]
}

/** A partial gets its own `values`. It sees the template's parameters and locals, and assigns only its own. */
export interface Routine {
  locals: LocalName[]
  body: Statement[]
  result: Value
  /** What to throw instead of the local `error`, given the error mark that was reached last as the local `at`. */
  rescue: Value
}

/** The part of the template that is running: its name, or the index of its `Place`. Undefined keeps the last one. */
export type ErrorMark = string | number | undefined

/** A part of a template whose errors give a line and a column. */
export type Place = readonly [name: string, line: number, column: number]

export type Statement =
  | { kind: 'append'; errorMark: ErrorMark; name: LocalName; value: Value }
  | { kind: 'run'; errorMark: ErrorMark; value: Value }
  | { kind: 'if'; branches: { errorMark: ErrorMark; test: Value; body: Statement[] }[]; otherwise: Statement[] }
  /** Assigns each item to `item`, and counts in `index`, which is -1 until the first. */
  | {
      kind: 'loop'
      errorMark: ErrorMark
      item: LocalName
      index: LocalName | undefined
      items: Value
      body: Statement[]
    }
  | { kind: 'break' | 'continue' }

/** `+` adds numbers. Texts are joined by `concat`. */
export type Operator = '&&' | '||' | '??' | '===' | '+'

export type Value =
  | { kind: 'constant'; value: Primitive | object }
  | { kind: 'local'; name: LocalName }
  | { kind: 'assign'; name: LocalName; value: Value }
  /** `isPlain` if its result has no control characters. */
  | { kind: 'call'; helper: AnyHelper; args: Value[]; isText: boolean; isPlain?: true }
  /**
   * `helper(source?.[key], source, key)`: the read stays in the template's own code, where the engine can learn it. Given
   * `from`, which is never null, it reads that in place of the source.
   */
  | { kind: 'lookup'; helper: HelperName; source: Value; key: string | number; from?: LocalName }
  /** `(item) => item?.[key]`, for the same reason, where a helper reads one key of many items. */
  | { kind: 'reader'; key: string }
  /** A read from one of our own objects. */
  | { kind: 'property'; source: Value; key: string | number }
  | { kind: 'concat'; parts: Value[] }
  /**
   * The text `value`, which depends on the colour level and one other value alone: `first` works that out, and `again`
   * reads it. For a small whole number or a short word the text is kept in a table, so `value` runs once.
   * `isNumber` if nothing but a number is expected.
   */
  | { kind: 'tabled'; first: Value; again: Value; value: Value; isNumber?: boolean; fixed?: Fixed }
  /** A text of fixed length, which is made in one go. */
  | { kind: 'digits'; parts: (string | Digits)[] }
  /** One of four texts, by the local `level`. */
  | { kind: 'leveled'; texts: string[] }
  | { kind: 'choose'; test: Value; consequent: Value; alternate: Value }
  | { kind: 'operator'; operator: Operator; left: Value; right: Value }
  | { kind: 'list'; items: Value[] }
  | { kind: 'invoke'; routine: number; values: Value }

/** Of a `tabled` text that is a number times `factor`, with a few decimals. Its two ends are kept, in place of the whole. */
export interface Fixed {
  /** 10 for one decimal, and so on. */
  scale: number
  factor: number
  /** How many characters follow the whole digits. */
  tail: Value
}

/** A whole number that is known to fit `count` digits, with its leading zeros. `first` works it out, and `again` reads it. */
export interface Digits {
  first: Value
  again: Value
  count: number
  base: number
}
