// A template's fields are first collected as a union of needs. This file turns them into a list of arguments.

import type { Anything, Names } from './values.ts'

/** One value that a template reads: an argument's index or `names`, the path below it, and what must be there. */
export type Need = { root: string; path: string[]; value: unknown; optional: boolean }

/** Marks a template as beyond the types. */
export type Unknown = { root: '?'; path: []; value: unknown; optional: true }

type Below<N, Key> = N extends { path: [Key, ...infer Rest]; value: infer Value; optional: infer Optional }
  ? { root: ''; path: Rest; value: Value; optional: Optional }
  : never

type Keys<N> = N extends { path: [infer Key extends string, ...unknown[]] } ? Key : never

/** What every need that ends here asks for, all at once. */
type Leaf<N> = (N extends { path: []; value: infer Value } ? (value: Value) => void : never) extends (
  value: infer All,
) => void
  ? All
  : never

/** Through `infer`, so that errors and declarations show the names, and not this type. */
type Members<N> = [Keys<Extract<N, { optional: false }>>] extends [infer Firm extends string]
  ? { [Key in Firm]: MemberOf<Shape<Below<N, Key>>> }
  : never

/** An object's own function is called for its value. */
type MemberOf<Value> = unknown extends Value ? unknown : Value | (() => unknown)

type IsIndex<Key> = Key extends `${number}` ? true : never

type Shape<N> = [Keys<N>] extends [never]
  ? Leaf<N>
  : [Keys<Extract<N, { optional: false }>>] extends [never]
    ? unknown
    : [IsIndex<Keys<N>>] extends [never]
      ? Names<Members<N>>
      : unknown

type At<N, Root> = Shape<Extract<N, { root: Root }>>

type Positional<N, Left, Done extends unknown[] = []> = [Left] extends [never]
  ? Done
  : Done['length'] extends 100
    ? Anything[]
    : Positional<N, Exclude<Left, `${Done['length']}`>, [...Done, At<N, `${Done['length']}`>]>

type WithNames<N, Args extends unknown[]> = [Extract<N, { root: 'names'; optional: false }>] extends [never]
  ? [...Args, ...extra: unknown[]]
  : [...Args, values: At<N, 'names'>, ...extra: unknown[]]

export type ArgumentsFor<N extends Need> = '?' extends N['root']
  ? Anything[]
  : Positional<N, Exclude<N['root'], 'names'>> extends infer Args extends unknown[]
    ? WithNames<N, Args>
    : Anything[]

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'

/** A template that is one known string, rather than `string`, a pattern or a union. */
export type IsLiteral<T extends string, Whole = T> =
  Record<never, never> extends Record<T, 1> ? false : T extends unknown ? ([Whole] extends [T] ? true : false) : never

type Split<Path extends string> = Path extends `${infer Head}.${infer Rest}` ? [Head, ...Split<Rest>] : [Path]

/** The segments of a path, as far as the first bracket. Past it, anything will do. */
export type NeedAt<
  Root extends string,
  Path extends string,
  Value,
  Optional extends boolean = false,
> = Path extends `${infer Head}[${string}`
  ? NeedAt<Root, Head, unknown, Optional>
  : {
      root: Root
      path: Path extends '' ? [] : Split<Path>
      value: Optional extends true ? unknown : Value
      optional: Optional
    }

/** The text before the first of these separators. */
export type Before<T extends string, Separator extends string> = T extends `${infer Head}${Separator}${string}`
  ? Head
  : T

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
