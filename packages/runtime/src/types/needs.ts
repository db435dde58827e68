// A template's fields are first collected as a union of needs. This file turns them into a list of arguments.

import type { Before, Digit } from './text.ts'
import type { Anything, Names, Numeric } from './values.ts'

/** One step on the way to a value that a template reads. The first `Key` is an argument's index, or `names`. */
interface Need<Key, Rest, Value, Optional> {
  key: Key
  firm: Optional extends true ? never : Key
  below: Rest extends ''
    ? Leaf<Optional extends true ? unknown : Value>
    : Rest extends `${infer Next}.${infer Later}`
      ? Need<Next, Later, Value, Optional>
      : Need<Rest, '', Value, Optional>
  takes: never
}

/** The end of that way. As a function, so that a union of them gives what all ask for at once. */
interface Leaf<Value> {
  key: never
  firm: never
  below: never
  takes: (value: Value) => void
}

export type AnyNeed = { key: string; firm: string; below: Anything; takes: unknown }

/** Marks a template as beyond the types. */
export type Unknown = '?'

export type NeedsIn<Found> = Found extends AnyNeed ? Found : never

/** Inside a condition, so that errors and declarations show the names, and not this type. */
type Members<N extends AnyNeed> = [N['key']] extends [N['firm']]
  ? { [One in N as One['key']]: MemberOf<Shape<One['below']>> }
  : { [One in N as One['key'] & N['firm']]: MemberOf<Shape<One['below']>> } & {
      [Key in Exclude<N['key'], N['firm']>]?: unknown
    }

/** An object's own function is called for its value. */
type MemberOf<Value> = unknown extends Value ? unknown : Value | (() => unknown)

type Shape<N extends AnyNeed> = [N['firm']] extends [never]
  ? [N['key'], N['takes']] extends [never, (value: infer All) => void]
    ? All
    : unknown
  : [N['key'] & `${number}`] extends [never]
    ? Names<Members<N>>
    : unknown

/** The needs below each argument. */
type Roots<N extends AnyNeed> = { [One in N as One['key']]: One['below'] }

type Positional<All, Left, Done extends unknown[] = []> = [Left] extends [never]
  ? Done
  : Done['length'] extends 100
    ? Anything[]
    : Positional<
        All,
        Exclude<Left, `${Done['length']}`>,
        [...Done, All extends Record<`${Done['length']}`, infer N extends AnyNeed> ? Shape<N> : unknown]
      >

type Numbered<N extends AnyNeed> = [N['key']] extends ['names'] ? [] : Positional<Roots<N>, Exclude<N['key'], 'names'>>

/** All that `unknown` is, in a form that does not swallow the other members of a union. */
type AnyValue = NonNullable<unknown> | null | undefined

type WithNames<N extends AnyNeed, Args extends unknown[]> = [N] extends [never]
  ? [...Args, ...extra: unknown[]]
  : [N['firm']] extends [never]
    ? [...Args, values?: { [Key in N['key']]?: unknown } | AnyValue, ...extra: unknown[]]
    : [...Args, values: Shape<N>, ...extra: unknown[]]

type NamesIn<N extends AnyNeed> = N extends { key: 'names' } ? N['below'] : never

export type ArgumentsFor<N extends AnyNeed> =
  Numbered<N> extends infer Args extends unknown[] ? WithNames<NamesIn<N>, Args> : never

/** The index of the argument that has the names. */
export type NamesIndex<N extends AnyNeed> = Numbered<N> extends { length: infer Count extends number } ? Count : never

/** A template that is one known string, rather than `string`, a pattern or a union. */
export type IsLiteral<T extends string, Whole = T> =
  Record<never, never> extends Record<T, 1> ? false : T extends unknown ? ([Whole] extends [T] ? true : false) : never

/** A path counts as far as its first bracket. Past it, anything will do. */
export type NeedAt<Root, Path, Value, Optional = false> = Path extends `${infer Head}[${string}`
  ? Need<Root, Head, unknown, Optional>
  : Need<Root, Path, Value, Optional>

type Unnamed = `${Digit}${string}` | `${'.' | ' ' | '"' | "'" | '~'}${string}`

/** The need for a path as a template writes it. */
export type Rooted<Path extends string, Value, Optional> = Path extends Unnamed
  ? Path extends `.${infer Name}`
    ? NeedAt<'names', Name, Value, Optional>
    : InArgument<Path, HeadOf<Path>, Value, Optional>
  : NeedAt<'names', Path, Value, Optional>

type InArgument<Path, Head extends string, Value, Optional> = Head extends `${bigint}`
  ? Path extends `${Head}.${infer Below}`
    ? NeedAt<Head, Below, Value, Optional>
    : Need<Head, '', Path extends Head ? Value : unknown, Optional>
  : Unknown

export type HeadOf<Path extends string> = Before<Before<Path, '.'>, '['>

export type ValueFor<Wanted> = Wanted extends 'number spec' ? Numeric : unknown

/** The checker gives up on a recursion at 1,000 rounds; a template with more parts than this is loose. */
export type MaxParts = 400

/**
 * `Exact` once `Type` is known, and `Anything[]` while that is still a type parameter, as it is inside a generic wrapper.
 * The checker takes a condition that it cannot decide yet for its branch that is not `any`.
 */
export type OnceKnown<Type, Exact extends unknown[]> = ({ loose: Anything[] } & Record<string, Exact>)[[Type] extends [
  unknown,
]
  ? Anything
  : 'loose']
