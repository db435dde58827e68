// Fields in angle brackets, read by the type checker.

import type { Check, PlaceOf } from './checks.ts'
import type { Wanted } from './filters.ts'
import type { MaxParts, Rooted, Unknown, ValueFor } from './needs.ts'
import type { IsSpec, WantedBySpec } from './specs.ts'
import type { Before, Digit, Has } from './text.ts'

/** Only a field with an unmistakable spec is needed: a bare `<word>` may stay as typed, and the rest may be text. */
export type Angles<T extends string, Found = never, Parts extends 0[] = []> = Parts['length'] extends MaxParts
  ? Unknown
  : T extends `${string}<${infer Rest}`
    ? Rest extends `${Digit | ':' | '|' | '!' | '['}${string}`
      ? Unknown
      : AngleField<Rest> extends [infer Path extends string, infer Chain extends string, infer After extends string]
        ? Angles<
            After,
            | Found
            | Firm<Path, WantedBySpec<Chain>, true extends Has<Chain, '|'> | Has<After, `</${Path}:`> ? true : false>,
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

type Firm<Path extends string, Kind extends Wanted, Optional extends boolean> =
  | Rooted<Path, ValueFor<Kind>, Optional>
  | ([Kind, Optional] extends ['number spec', false] ? Check<PlaceOf<Path>, Kind, Path, false, never> : never)
