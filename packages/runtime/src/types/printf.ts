import type { AnyNeed, ArgumentsFor, IsLiteral, MaxParts, NeedAt, Unknown } from './needs.ts'
import type { Digit } from './text.ts'
import type { Anything, PrintfNumeric } from './values.ts'

/** The arguments that a printf template takes. */
export type PrintfValues<T extends string> = IsLiteral<T> extends true ? ArgumentsOf<Conversions<T>> : Anything[]

type ArgumentsOf<Found> = Unknown extends Found ? Anything[] : ArgumentsFor<Extract<Found, AnyNeed>>

type Flag = Digit | '-' | '+' | ' ' | '#' | "'" | '.' | 'h' | 'l' | 'L' | 'z'

type NumberVerb = 'd' | 'i' | 'u' | 'b' | 'c' | 'U' | 'e' | 'E' | 'f' | 'F' | 'g' | 'G' | 'a' | 'A'
type ValueFor<Verb> = Verb extends NumberVerb
  ? PrintfNumeric
  : Verb extends 'x' | 'X'
    ? PrintfNumeric | Uint8Array
    : unknown

/** The verb and the text after it. */
type AfterFlags<T extends string> = T extends `${Flag}${infer Rest}` ? AfterFlags<Rest> : T

type Conversions<
  T extends string,
  Found = never,
  Next extends 0[] = [],
  Parts extends 0[] = [],
> = Parts['length'] extends MaxParts
  ? Unknown
  : T extends `${string}%${infer Rest}`
    ? Rest extends `%${infer After}`
      ? Conversions<After, Found, Next, [...Parts, 0]>
      : Rest extends `(${infer Path})${infer Tail}`
        ? AfterFlags<Tail> extends `${infer Verb}${infer After}`
          ? Verb extends '*'
            ? Unknown
            : Conversions<After, Found | NeedAt<'names', Path, ValueFor<Verb>>, Next, [...Parts, 0]>
          : Unknown
        : Rest extends `${infer Place extends keyof IndexOf}$${infer Tail}`
          ? AfterFlags<Tail> extends `${infer Verb}${infer After}`
            ? Verb extends '*'
              ? Unknown
              : Conversions<After, Found | NeedAt<IndexOf[Place], '', ValueFor<Verb>>, Next, [...Parts, 0]>
            : Unknown
          : AfterFlags<Rest> extends `${infer Verb}${infer After}`
            ? Verb extends '$' | '['
              ? Unknown
              : Conversions<
                  Verb extends '*' ? `%0${After}` : After,
                  Found | NeedAt<`${Next['length']}`, '', Verb extends '*' ? number : ValueFor<Verb>>,
                  [...Next, 0],
                  [...Parts, 0]
                >
            : Unknown
    : Found

/** `%1$s` is the argument at index 0. */
type IndexOf = { [Place in keyof Places as `${Place}`]: Places[Place] }
type Places = { 0: '?'; 1: '0'; 2: '1'; 3: '2'; 4: '3'; 5: '4'; 6: '5'; 7: '6'; 8: '7'; 9: '8' }
