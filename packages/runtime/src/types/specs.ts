// Which specs need a number, and which a date.

import type { Wanted } from './filters.ts'
import type { Before, Digit, Has } from './text.ts'

type NumberType = 'd' | 'b' | 'o' | 'x' | 'X' | 'c' | 'n' | 'e' | 'E' | 'f' | 'F' | 'g' | 'G' | '%'
type Flag = Digit | '.' | ',' | '_' | '#' | '+' | '-' | '<' | '>' | '^' | '='
type Directive = 'Y' | 'y' | 'm' | 'd' | 'H' | 'I' | 'F' | 'T' | 'b' | 'B' | 'a' | 'A'

/** For the text after a field's colon. */
export type WantedBySpec<Chain extends string> = Extract<
  NeedsNumber<Before<Before<Chain, ' |'>, '|'>> extends true
    ? 'number spec'
    : Chain extends `%${Directive}${string}`
      ? 'date spec'
      : 'any',
  Wanted
>

/** A date pattern such as `%-d` ends like a spec, so the whole of it is read. */
type NeedsNumber<Spec extends string> = Spec extends `${infer _Fill}${infer Rest}`
  ? IsNumberSpec<Rest extends `${'<' | '>' | '^' | '='}${string}` ? Rest : Spec>
  : false

type IsNumberSpec<Spec extends string> =
  IsSpec<Spec> extends true ? (Spec extends `${string}${NumberType}` ? true : Has<Spec, ',' | '+'>) : false

export type IsSpec<T extends string> = T extends '' | 's' | NumberType
  ? true
  : T extends `${Flag}${infer Rest}`
    ? IsSpec<Rest>
    : false
