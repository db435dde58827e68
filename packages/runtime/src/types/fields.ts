// The native syntax, read by the type checker. Whatever it is unsure of makes a template loose, never an error.

import type { ArgumentsFor, Before, Digit, IsLiteral, MaxParts, Need, NeedAt, Unknown } from './needs.ts'
import type { Anything, Numeric } from './values.ts'

export type FieldValues<T extends string> =
  IsLiteral<T> extends true
    ? [OpensField<T> extends true ? Braces<T> : Angles<T>] extends [infer N extends Need]
      ? ArgumentsFor<N>
      : Anything[]
    : Anything[]

/** For `prefmt/html`, which has no fields in angle brackets. */
export type MarkupValues<T extends string> =
  IsLiteral<T> extends true
    ? [WithoutCode<WithoutCode<T, 'script'>, 'style'>] extends [infer Markup extends string]
      ? Has<Lowercase<Markup>, '<script' | '<style'> extends true
        ? Anything[]
        : [Braces<Markup>] extends [infer N extends Need]
          ? ArgumentsFor<N>
          : Anything[]
      : Anything[]
    : Anything[]

/** The braces of a script or a style are mostly its own. One that may hold a block or a numbered field is kept. */
type WithoutCode<
  T extends string,
  Tag extends string,
  Done extends string = '',
> = T extends `${infer Head}<${Tag}${infer Attributes}>${infer Code}</${Tag}${infer Tail}`
  ? Has<Code, `{${'#' | '/' | '|' | Digit}`> extends true
    ? T
    : WithoutCode<Tail, Tag, `${Done}${Head}${Attributes}`>
  : `${Done}${T}`

type Has<T extends string, Part extends string> = T extends `${string}${Part}${string}` ? true : false

type OpensField<T extends string, Parts extends 0[] = []> = T extends `${string}{${infer Rest}`
  ? Rest extends `${'"' | "'" | ' ' | '\t' | '\n' | '\r'}${string}`
    ? Parts['length'] extends MaxParts
      ? true
      : OpensField<Rest, [...Parts, 0]>
    : true
  : false

/** What has been read so far: the needs, a 0 for each `{}`, and a 0 for each open block. */
type State = { needs: Need; auto: 0[]; blocks: 0[] }

/** The checker resolves members lazily, and would run out of depth on a chain of states as long as the template. */
type Resolved<S> = S extends {
  needs: infer Needs extends Need
  auto: infer Auto extends 0[]
  blocks: infer Blocks extends 0[]
}
  ? { needs: Needs; auto: Auto; blocks: Blocks }
  : never

type Braces<
  T extends string,
  S extends State = { needs: never; auto: []; blocks: [] },
  Parts extends 0[] = [],
> = Parts['length'] extends MaxParts
  ? Unknown
  : T extends `${string}{${infer Rest}`
    ? Rest extends `{${infer After}`
      ? Braces<After, S, [...Parts, 0]>
      : Rest extends `${infer Inside}}${infer After}`
        ? IsMurky<Inside, After> extends true
          ? Unknown
          : Inside extends `${infer Outer}{${infer Nested}`
            ? Braces<`{${Nested}}${After}`, Resolved<AfterTag<Before<Outer, ':'>, After, S>>, [...Parts, 0]>
            : Braces<After, Resolved<AfterTag<Inside, After, S>>, [...Parts, 0]>
        : Unknown
    : S['needs']

/** Whether the first `}` may not be the tag's end, or the tag may hide an argument or bring in another template. */
type IsMurky<Inside extends string, After extends string> = true extends
  | HasOpenQuote<Inside>
  | Has<Inside, '\\' | '#define' | '#include' | `${' ' | '(' | '!'}${Digit}${'.' | '['}`>
  | (Inside extends `${infer Outer}{${string}`
      ? Outer extends `#${string}`
        ? true
        : Has<Outer, ':'> extends true
          ? Has<Outer, '"' | "'"> | HasDefault<Outer | After>
          : true
      : false)
  ? true
  : false

type HasOpenQuote<T extends string> = T extends `${infer Head}"${string}"${infer Tail}`
  ? HasOpenQuote<`${Head}${Tail}`>
  : T extends `${infer Head}'${string}'${infer Tail}`
    ? HasOpenQuote<`${Head}${Tail}`>
    : Has<T, '"' | "'">

/** Inside a block, a field may never run, so it asks for nothing. */
type AfterTag<
  Inside extends string,
  After extends string,
  S extends State,
  Free extends boolean = S['blocks'] extends [] ? false : true,
> = Inside extends `#each ${infer Path} as ${string}`
  ? {
      needs:
        | S['needs']
        | Rooted<PathOf<Path>, unknown, true extends Free | Has<After, '{:else}'> | HasDefault<Path> ? true : false>
      auto: S['auto']
      blocks: [...S['blocks'], 0]
    }
  : Inside extends `#if${' ' | '(' | '!'}${string}`
    ? { needs: S['needs']; auto: S['auto']; blocks: [...S['blocks'], 0] }
    : Inside extends '/if' | '/each'
      ? { needs: S['needs']; auto: S['auto']; blocks: S['blocks'] extends [0, ...infer Outer extends 0[]] ? Outer : [] }
      : Inside extends `${'#' | '/' | ':else'}${string}`
        ? S
        : AfterField<Inside, PathOf<Inside>, S, true extends Free | HasDefault<Inside> ? true : false>

type HasDefault<T extends string> = Has<T, '|default' | '| default'>

type TrimEnd<T extends string> = T extends `${infer Head} ` ? TrimEnd<Head> : T

type PathOf<Inside extends string> = TrimEnd<Before<Before<Before<Inside, ':'>, '|'>, '!'>>

type AfterField<Inside extends string, Path extends string, S extends State, Optional extends boolean> = Path extends
  | ''
  | `[${string}`
  ? {
      needs: S['needs'] | NeedAt<`${S['auto']['length']}`, Path, ValueOf<Inside, Path>, Optional>
      auto: [...S['auto'], 0]
      blocks: S['blocks']
    }
  : { needs: S['needs'] | Rooted<Path, ValueOf<Inside, Path>, Optional>; auto: S['auto']; blocks: S['blocks'] }

type Rooted<
  Path extends string,
  Value,
  Optional extends boolean,
  Head extends string = Before<Before<Path, '.'>, '['>,
> = Path extends `.${infer Name}`
  ? NeedAt<'names', Name, Value, Optional>
  : Head extends `${bigint}`
    ? Path extends `${Head}.${infer Below}`
      ? NeedAt<Head, Below, Value, Optional>
      : NeedAt<Head, '', Path extends Head ? Value : unknown, Optional>
    : Path extends `${Digit | ' ' | '"' | "'"}${string}`
      ? Unknown
      : NeedAt<'names', Path, Value, Optional>

type NumberType = 'd' | 'b' | 'o' | 'x' | 'X' | 'c' | 'n' | 'e' | 'E' | 'f' | 'F' | 'g' | 'G' | '%'
type Flag = Digit | '.' | ',' | '_' | '#' | '+' | '-' | '<' | '>' | '^' | '='

type ValueOf<Inside extends string, Path extends string> = Inside extends `${Path}:${infer Chain}`
  ? NeedsNumber<Before<Before<Chain, ' |'>, '|'>> extends true
    ? Numeric
    : unknown
  : unknown

/** A date pattern such as `%-d` ends like a spec, so the whole of it is read. */
type NeedsNumber<Spec extends string> = Spec extends `${infer _Fill}${infer Rest}`
  ? IsNumberSpec<Rest extends `${'<' | '>' | '^' | '='}${string}` ? Rest : Spec>
  : false

type IsNumberSpec<Spec extends string> =
  IsSpec<Spec> extends true ? (Spec extends `${string}${NumberType}` ? true : Has<Spec, ',' | '+'>) : false

/** Only a field with an unmistakable spec is needed: a bare `<word>` may stay as typed, and the rest may be text. */
type Angles<T extends string, Found = never, Parts extends 0[] = []> = Parts['length'] extends MaxParts
  ? Unknown
  : T extends `${string}<${infer Rest}`
    ? Rest extends `${Digit | ':' | '|' | '!' | '['}${string}`
      ? Unknown
      : AngleField<Rest> extends [infer Path extends string, infer Chain extends string, infer After extends string]
        ? Angles<
            After,
            | Found
            | Rooted<
                Path,
                ValueOf<`:${Chain}`, ''>,
                true extends Has<Chain, '|'> | Has<After, `</${Path}:`> ? true : false
              >,
            [...Parts, 0]
          >
        : Angles<Rest, Found, [...Parts, 0]>
    : Found

type AngleField<Rest extends string> = Rest extends `${infer Path}:${infer Spec}>${infer After}`
  ? Has<
      Path,
      ' ' | '\n' | '\t' | '<' | '>' | '/' | '=' | '"' | "'" | '@' | '|' | '(' | ',' | '?' | '#' | '%' | '&' | '+' | '*'
    > extends true
    ? undefined
    : [Spec, After] extends ['' | '*' | '.' | '-' | '_' | '0' | ' ', `${Digit}${string}`]
      ? After extends `${infer Width}>${infer Later}`
        ? IsSpec<Before<Width, '|'>> extends true
          ? [Path, Width, Later]
          : undefined
        : undefined
      : IsSpec<Spec> extends true
        ? [Path, Spec, After]
        : undefined
  : undefined

type IsSpec<T extends string> = T extends '' | 's' | NumberType
  ? true
  : T extends `${Flag}${infer Rest}`
    ? IsSpec<Rest>
    : false
