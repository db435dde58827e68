// What stands between one pair of braces. Nothing here depends on the rest of the template, so the checker can keep each answer.

import type { BuiltInFilter, KeepsItems, Wanted, WantedBy } from './filters.ts'
import type { WantedBySpec } from './specs.ts'
import type { Before, Digit, Has, Spaced, Trim, Unquoted } from './text.ts'

/** The steps after a path. `Filters` are the names of all its filters. */
export interface Chain<First extends Wanted = Wanted, Filters extends string = string> {
  wanted: First
  filters: Filters
  foreign: Exclude<Filters, BuiltInFilter>
  hasDefault: [Extract<Filters, `default${string}`>] extends [never] ? false : true
  keepsItems: [Filters] extends [KeepsItems] ? true : false
}

export interface Field<Path extends string = string, Steps extends AnyChain = AnyChain> {
  kind: Path extends '' | `[${string}` ? 'next' : 'field'
  path: Path
  chain: Steps
}

export interface Loop<Subject = AnyField, Item = string, Key = string> {
  kind: 'each'
  subject: Subject
  item: Item
  key: Key
}

/** `Name` is what a condition tests, if that is just a name. */
interface Other<Kind, Filters = never, Name = never> {
  kind: Kind
  foreign: Exclude<Filters, BuiltInFilter>
  name: Name
}

export type AnyChain = { wanted: Wanted; foreign: string; hasDefault: boolean; keepsItems: boolean }
export type AnyField = { path: string; chain: AnyChain }

/** The first `}` may not be the tag's end, or the tag may hide an argument or bring in another template. */
type Murky = Other<'murky'>

// The checker works through a union of patterns at each use, unless it has a name and is written with a bar.
type Untidy = Quoting | `${string}${' ' | '\t' | '\n' | '\r' | '\\'}${string}`
type Quoting = `${string}${'"' | "'"}${string}`
type Operand = `${string}${' ' | '(' | '!'}${Digit}`
type HidesArgument = `${Operand}.${string}` | `${Operand}[${string}`
type NoField = `#${string}` | `/${string}` | `:else${string}`
type Condition = `${' ' | '(' | '!' | '~' | '.'}${string}`
type Unread = `#${'define' | 'include' | 'each' | 'if'}${string}`
type Inert = '#' | `# ${string}` | `/${string}`
type NoName = `${'(' | '~' | '.' | '-' | ' '}${string}` | `${Digit}${string}`
type HasSteps = `${string}:${string}` | `${string}|${string}` | `${string}!${string}`
type HasEnd = `${string}${Ends[number]}${string}`

/** `Tidy` reads it with single spaces, and with a `~` for each text in quotes. */
export type Tag<Inside extends string> = Inside extends Untidy
  ? Inside extends `${string}\\${string}`
    ? Murky
    : Unquoted<Inside> extends Quoting
      ? Murky
      : Tidy<Spaced<Unquoted<Inside>>>
  : Tidy<Inside>

type Tidy<T extends string> = T extends HidesArgument ? Murky : T extends NoField ? Block<Trim<T>> : FieldOf<T>

type Block<T extends string> = T extends '/if' | '/each'
  ? Other<'end'>
  : T extends `#each ${infer Subject} as ${infer Names}`
    ? Before<Names, ' sep'> extends `${infer Item},${infer Key}`
      ? Loop<FieldOf<Subject>, Trim<Item>, Before<Trim<Names extends `${string},${infer Rest}` ? Rest : Key>, ' '>>
      : Loop<FieldOf<Subject>, Before<Names, ' '>, never>
    : T extends `#if${infer Test extends Condition}`
      ? Other<'if', FiltersIn<Test>, Tested<Trim<Test>>>
      : T extends `:else${infer Test}`
        ? Other<'else', FiltersIn<Test>>
        : T extends Unread
          ? Murky
          : T extends Inert
            ? Other<'text'>
            : Other<'text', FiltersIn<T extends `#${infer Steps}` ? `|${Steps}` : ''>>

type Tested<Test extends string> = Test extends `!${infer Rest}`
  ? Tested<Rest>
  : Test extends NoName
    ? never
    : NameAt<Before<Before<Test, '.'>, '['>>

type FieldOf<T extends string> = T extends HasSteps
  ? Before<Before<Before<T, ':'>, '|'>, '!'> extends infer Path extends string
    ? Field<
        Path extends `${infer Head} ` ? Head : Path,
        T extends `${Path}${infer Steps}`
          ? Path extends `${string}[${string}`
            ? AfterBracket<T>
            : ChainOf<Steps>
          : never
      >
    : never
  : Field<T, Chain<'any', never>>

/** A key in brackets may hold colons and bars of its own. */
type AfterBracket<T extends string> = Chain<'any', T extends `${string}]${infer Rest}` ? FiltersIn<Rest> : never>

type ChainOf<Steps extends string> = Chain<
  Steps extends `:${infer Spec}`
    ? WantedBySpec<Spec>
    : Steps extends `|${infer Rest}`
      ? WantedBy<NameAt<Trim<Rest>>>
      : 'any',
  FiltersIn<Steps>
>

/**
 * After a bracket, a bar may be part of a key. After a colon, a bar and a space may be text of the spec.
 * Only `default` counts there, since it asks for less.
 */
type FiltersIn<T extends string, InSpec = false, Found = never> = T extends `${infer Head}|${infer Rest}`
  ? Has<Head, '['> extends true
    ? Found | (Has<Rest, 'default'> extends true ? 'default' : never)
    : true extends InSpec | Has<Head, ':'>
      ? FiltersIn<Rest, true, Found | (Rest extends ` default${string}` ? 'default' : FilterAt<Rest>)>
      : Rest extends `|${infer Operand}`
        ? FiltersIn<Operand, false, Found>
        : FiltersIn<Rest, false, Found | FilterAt<Trim<Rest>>>
  : Found

type FilterAt<T extends string> = T extends `${infer Letter}${string}`
  ? Lowercase<Letter> extends Uppercase<Letter>
    ? never
    : NameAt<T>
  : never

type Ends = ['(', '|', ':', ' ', '!', ')', '=', '<', '>', '&', ']']

type NameAt<T extends string, Left = Ends> = T extends HasEnd
  ? Left extends [infer End extends string, ...infer Others]
    ? NameAt<Before<T, End>, Others>
    : T
  : T
