// What a call may pass. These names are what users read in errors.

/** With `unknown` in its place, a formatter that the types cannot follow could not be assigned a typed one. */
// biome-ignore lint/suspicious/noExplicitAny: it fits whatever is asked of it
export type Anything = any

/** An object with these names, or a Map or a function that gives them. Other names are ignored. */
export type Names<Needed> =
  Needed | (Needed & { readonly [other: string]: unknown }) | AnyMap | ((name: Anything) => unknown)

/** A Map, known by its symbols alone, so that the editor does not offer `get` and `size` as names. */
interface AnyMap {
  [Symbol.iterator](): Iterator<readonly [unknown, unknown]>
  readonly [Symbol.unscopables]?: never
}

/** No object has this key. But the checker compares two `Record`s by their type arguments, and `string` covers it. */
type AnyName = '(any name)'

/** For parameters that have no `Given` to look at: each may also be a `Record<string, …>`. */
export type OrRecords<Values extends unknown[]> = Extract<
  { [Index in keyof Values]: Values[Index] | Record<AnyName, unknown> },
  unknown[]
>

type NoDateArrayOrPromise = { readonly getUTCDay?: never; readonly flatMap?: never; readonly then?: never }

/** Any other object is allowed, since it may have a `Symbol.for('prefmt.format')` method, and no type can name that key. */
export type Numeric =
  | number
  | bigint
  | string
  | (object & NoDateArrayOrPromise)
  | (NoDateArrayOrPromise & { readonly [key: string]: unknown })

export type PrintfNumeric = number | bigint | string | { toFixed(): string }

/** A record such as `process.env` may have any name, which only a call can tell. */
type Trusting<Value> = Value extends Date | ReadonlyMap<unknown, unknown> | ((...args: never[]) => unknown)
  ? Value
  : AnyName extends keyof Value
    ? Anything
    : { [Key in keyof Value]: Trusting<Value[Key]> }

/** In `Parameters<typeof format>`, `Given` is `unknown[]`. That has to go, since a union of two lists cannot be spread. */
type OfACall<Given> = unknown extends Given ? Given : unknown[] extends Given ? never : Given

/** The arguments of a call, if they fit once each record among them is taken to have the names that are needed. */
export type WithRecords<Given extends unknown[], Needed> = [Given] extends [Needed]
  ? OfACall<Given>
  : Trusting<Given> extends Needed
    ? Given
    : never
