// What the readers of templates do with text.

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'

export type Has<T extends string, Part extends string> = T extends `${string}${Part}${string}` ? true : false

/** The text before the first of these separators. */
export type Before<T extends string, Separator extends string> = T extends `${infer Head}${Separator}${string}`
  ? Head
  : T

type Replace<T extends string, From extends string, To extends string> = T extends `${infer Head}${From}${infer Tail}`
  ? Replace<`${Head}${To}${Tail}`, From, To>
  : T

type OddlySpaced = `${string}${'\t' | '\n' | '\r' | '  '}${string}`

/** With one space for each run of white space. */
export type Spaced<T extends string> = T extends OddlySpaced
  ? Replace<Replace<Replace<Replace<T, '\t', ' '>, '\n', ' '>, '\r', ' '>, '  ', ' '>
  : T

export type Trim<T extends string> = T extends ` ${infer Rest}` ? Trim<Rest> : T extends `${infer Rest} ` ? Rest : T

/** With a `~` for each text in quotes. A quote that is never closed stays. */
export type Unquoted<T extends string> = T extends `${infer Head}"${infer Rest}`
  ? Head extends `${string}'${string}`
    ? WithoutQuoted<T, "'">
    : Rest extends `${string}"${infer Tail}`
      ? Unquoted<`${Head}~${Tail}`>
      : T
  : WithoutQuoted<T, "'">

type WithoutQuoted<
  T extends string,
  Quote extends string,
> = T extends `${infer Head}${Quote}${string}${Quote}${infer Tail}` ? Unquoted<`${Head}~${Tail}`> : T
