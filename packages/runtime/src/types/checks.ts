// Looks at the types that a call gives, and finds the values that are sure to fail. A type that may work is no mistake:
// `unknown`, a type parameter, or a union with one member that fits.

import type { Wanted } from './filters.ts'
import type { Before, Digit } from './text.ts'
import type { Anything, WithRecords } from './values.ts'

/**
 * What a field asks of its value. `Place` is a path from the list of arguments, with `*` for an item, as in `0.users.*.age`.
 * `Loops` are the places of the items that have to exist for the field to run.
 */
export type Check<Place, Kind, Field, Optional, Loops> = [Place, Kind, Field, Optional, Loops]

type AnyCheck = Check<string, Wanted, string, boolean, string>

type InArgument = `${Digit}${string}`

export type PlaceOf<Path extends string> = Path extends `.${string}`
  ? `names${Path}`
  : Path extends InArgument
    ? Path
    : `names.${Path}`

type At<Place, Index extends number> = Place extends `names${infer Below}` ? `${Index}${Below}` : Place

/** The checks among what was found, once it is known which argument has the names. */
export type Placed<Found, Index extends number> = Found extends AnyCheck
  ? Check<At<Found[0], Index>, Found[1], Found[2], Found[3], At<Found[4], Index>>
  : never

type Callable = (...args: never) => unknown
type Scalar = number | bigint | boolean | symbol

/** What may happen at a path below a value: a union of `fits`, `missing`, `null` and `unfit`, or `never` if there is no item. */
type Outcome<Value, Path, Kind> = Value extends Callable
  ? 'fits'
  : symbol extends Value
    ? 'fits'
    : Path extends ''
      ? Fit<Value, Kind>
      : Path extends `${infer Key}.${infer Rest}`
        ? Step<Value, Key, Rest, Kind>
        : Step<Value, Path, '', Kind>

type Step<Value, Key, Rest, Kind> = Key extends '*'
  ? Outcome<ItemOf<Value>, Rest, Kind>
  : Value extends ReadonlyMap<unknown, unknown>
    ? 'fits'
    : Key extends keyof Value
      ? Outcome<Value[Key], Rest, Kind>
      : Value extends null | undefined
        ? 'missing'
        : Key extends `${number}` | `${string}[${string}`
          ? 'fits'
          : [keyof Value] extends [never]
            ? 'fits'
            : Unlisted<Value>

/** Errors get keys such as `code` that their type does not list, and a template can read what a class calls private. */
type Unlisted<Value> = 'stack' extends keyof Value
  ? 'fits'
  : Value extends string | Scalar
    ? 'missing'
    : Pick<Value, keyof Value> extends Value
      ? 'missing'
      : 'fits'

type ItemOf<Value> = Value extends readonly unknown[]
  ? Value[number]
  : Value extends ReadonlyMap<unknown, infer Item>
    ? Item
    : Value extends Iterable<infer Item>
      ? Item
      : Value extends Scalar | null | undefined
        ? never
        : Value[keyof Value]

type Fit<Value, Kind> = Kind extends 'any'
  ? 'fits'
  : Kind extends 'list'
    ? Value extends Scalar | Date
      ? 'unfit'
      : 'fits'
    : Value extends string | (Kind extends 'date spec' ? never : number | bigint)
      ? 'fits'
      : Value extends null | undefined
        ? 'null'
        : Value extends Date
          ? Kind extends 'date' | 'date spec'
            ? 'fits'
            : 'unfit'
          : Value extends Scalar | readonly unknown[] | Promise<unknown>
            ? 'unfit'
            : Kind extends `${string} spec`
              ? 'fits'
              : FitOfObject<Value>

/** The numbers, durations and dates of libraries are known by their methods. */
type FitOfObject<Value> = Value extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? 'unfit'
  : [keyof Value] extends [never]
    ? 'fits'
    : MayBeMethod<Value[keyof Value]>

type MayBeMethod<Member> = Member extends Callable ? 'fits' : symbol extends Member ? 'fits' : 'unfit'

type OutcomeAt<Given, Place, Kind> = Place extends `${infer Index}.${infer Path}`
  ? Index extends keyof Given
    ? Outcome<Given[Index], Path, Kind>
    : 'fits'
  : Place extends keyof Given
    ? Outcome<Given[Place], '', Kind>
    : 'fits'

type IsEmpty<Given, Loop> = Loop extends unknown ? ('fits' extends OutcomeAt<Given, Loop, 'any'> ? never : true) : never

/** Outside a loop, a missing name is left to the type of the arguments, whose error shows all the names. */
type Message<Found extends AnyCheck, Outcomes> = Found[3] extends true
  ? [Outcomes] extends ['unfit']
    ? Unfit<Found, Outcomes>
    : never
  : [Exclude<Outcomes, 'missing'>] extends [never]
    ? [Found[4]] extends [never]
      ? never
      : Outcomes extends unknown
        ? `${Found[2]} is missing`
        : never
    : Unfit<Found, Outcomes>

type Unfit<Found extends AnyCheck, Outcomes> = Outcomes extends unknown
  ? `${Found[2]} must be a ${Before<Found[1], ' '>}`
  : never

type Mistake<Given, Found extends AnyCheck, Outcomes> = 'fits' extends Outcomes
  ? never
  : [IsEmpty<Given, Found[4]>] extends [never]
    ? Blame<Before<Found[0], '.'>, Message<Found, Outcomes>>
    : never

type Blame<Index, Text> = Text extends string ? [Index, Text] : never

/** A pair of an argument's index and a message, for each check that is sure to fail. */
export type Mistakes<Given, Checks> = Checks extends AnyCheck
  ? Mistake<Given, Checks, OutcomeAt<Given, Checks[0], Checks[1]>>
  : never

/** `Right`, unless there are mistakes for certain. It works as `OnceKnown` does. */
export type Unless<Found, Right, Wrong> = ({ right: Right } & Record<string, Wrong>)[[Found] extends [never]
  ? 'right'
  : Anything]

/**
 * Adds nothing to a union, but gives the checker a place from which to infer the type. That place is the false branch, which the
 * checker disregards for a type parameter, so a wrapper can spread its arguments.
 */
export type Inferring<Type> = [Type] extends [unknown] ? never : Type

/** Each argument that has a mistake must be its message, which makes the message the error. */
type Refused<Given, Found> = [Found] extends [never]
  ? never
  : Extract<{ [Index in keyof Given]: Index extends First<Found> ? MessageAt<Found, Index> : unknown }, unknown[]>

type First<Found> = Found extends [infer Index, unknown] ? Index : never
type MessageAt<Found, Index> = Found extends [Index, infer Text] ? Text : never

/** The parameters for a call that gives `Given`. */
export type Checked<Given extends unknown[], Values extends unknown[], Checks> =
  | Unless<Mistakes<Given, Checks>, Values | WithRecords<Given, Values>, Refused<Given, Mistakes<Given, Checks>>>
  | Inferring<Given>
