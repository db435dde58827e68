// The native syntax, read by the type checker. Whatever it is unsure of makes a template loose, never an error.

import type { Angles } from './angles.ts'
import type { Check, Placed, PlaceOf } from './checks.ts'
import type { Wanted } from './filters.ts'
import type {
  AnyNeed,
  ArgumentsFor,
  HeadOf,
  IsLiteral,
  MaxParts,
  NamesIndex,
  NeedAt,
  NeedsIn,
  Rooted,
  Unknown,
  ValueFor,
} from './needs.ts'
import type { AnyField, Loop, Tag } from './tags.ts'
import type { Before, Digit, Has } from './text.ts'
import type { Anything } from './values.ts'

/** What a template asks of a call. `filters` are those that are not built in. */
export type Reading = { values: unknown[]; checks: unknown; filters: string }

export type Loose = { values: Anything[]; checks: never; filters: never }

/** `Found` is a union of needs, checks and the names of filters. */
interface Read<Found, Needs extends AnyNeed> {
  values: ArgumentsFor<Needs>
  checks: Placed<Found, NamesIndex<Needs>>
  filters: Extract<Found, string>
}

type ReadingOf<Found> = Unknown extends Found ? Loose : Read<Found, NeedsIn<Found>>

export type ReadFields<T extends string> =
  IsLiteral<T> extends true ? ReadingOf<OpensField<T> extends true ? Braces<T> : Angles<T>> : Loose

/** For `prefmt/html`, which has no fields in angle brackets. */
export type ReadMarkup<T extends string> =
  IsLiteral<T> extends true
    ? [WithoutCode<WithoutCode<T, 'script'>, 'style'>] extends [infer Markup extends string]
      ? Has<Lowercase<Markup>, '<script' | '<style'> extends true
        ? Loose
        : ReadingOf<Braces<Markup>>
      : Loose
    : Loose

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

type NoField = `${'"' | "'" | ' ' | '\t' | '\n' | '\r'}${string}`

type OpensField<T extends string, Parts extends 0[] = []> = T extends `${string}{${infer Rest}`
  ? Rest extends NoField
    ? Parts['length'] extends MaxParts
      ? true
      : OpensField<Rest, [...Parts, 0]>
    : true
  : false

/**
 * The blocks that are open. `Variables` pairs each name of a loop with its place, and `Loops` has the places of their items.
 * What stands in a scope of the kind `maybe` may never run, so it asks for nothing.
 */
interface Scope<Kind, Variables, Loops, Outer> {
  kind: Kind
  variables: Variables
  loops: Loops
  outer: Outer
}

type AnyScope = { kind: unknown; variables: [string, string]; loops: string; outer: AnyScope }
type Top = { kind: 'top'; variables: never; loops: never; outer: Top }
type Maybe<Outer extends AnyScope> = Scope<'maybe', Outer['variables'], never, Outer>

/** `Auto` has a 0 for each `{}` so far. */
type Braces<
  T extends string,
  Found = never,
  In extends AnyScope = Top,
  Auto extends 0[] = [],
  Parts extends 0[] = [],
> = Parts['length'] extends MaxParts
  ? Unknown
  : T extends `${string}{${infer Inside}}${infer After}`
    ? Inside extends `${infer Outer}{${infer Nested}`
      ? Outer extends ''
        ? Braces<`${Nested}}${After}`, Found, In, Auto, [...Parts, 0]>
        : IsPlainNesting<Outer, Nested, After> extends true
          ? AfterTag<Tag<Before<Outer, ':'>>, `{${Nested}}${After}`, Found, In, Auto, [...Parts, 0]>
          : Unknown
      : AfterTag<Tag<Inside>, After, Found, In, Auto, [...Parts, 0]>
    : Found

/** Whether the inner brace opens a field in a spec, and the outer field has nothing that matters after it. */
type IsPlainNesting<Outer extends string, Nested extends string, After extends string> = Outer extends `#${string}`
  ? false
  : true extends Has<Outer | Nested | Before<After, '}'>, '"' | "'"> | Has<Outer | After, 'default'>
    ? false
    : Has<Outer, ':'>

type AfterTag<
  Tag,
  After extends string,
  Found,
  In extends AnyScope,
  Auto extends 0[],
  Parts extends 0[],
> = Tag extends AnyField & { kind: 'field' }
  ? Braces<After, Found | Reads<Tag, In>, In, Auto, Parts>
  : Tag extends AnyField
    ? Braces<
        After,
        Found | Reads<{ path: `${Auto['length']}${Tag['path']}`; chain: Tag['chain'] }, In>,
        In,
        [...Auto, 0],
        Parts
      >
    : Tag extends Loop
      ? Braces<After, Found | LoopReads<Tag['subject'], In, After>, InLoop<Tag, In>, Auto, Parts>
      : Tag extends { kind: infer Kind extends keyof Next<In>; foreign: infer Filters; name: infer Name }
        ? Braces<After, Found | Filters | Offered<Exclude<Name, In['variables'][0]>>, Next<In>[Kind], Auto, Parts>
        : Unknown

/** The scope after each kind of tag. */
interface Next<In extends AnyScope> {
  if: Maybe<In>
  else: Maybe<In['outer']>
  end: In['outer']
  text: In
}

/** A name that the editor can offer, and a call may leave out. */
type Offered<Name> = Name extends string ? NeedAt<'names', Name, unknown, true> : never

type Reads<Field extends AnyField, In extends AnyScope> =
  Field['chain']['foreign'] | Asks<Field['path'], Field['chain']['wanted'], Field['chain']['hasDefault'], In>

type LoopReads<Subject extends AnyField, In extends AnyScope, Body extends string> =
  | Subject['chain']['foreign']
  | LoopAsks<
      Subject['path'],
      Subject['chain']['keepsItems'] extends true ? 'list' : Subject['chain']['wanted'],
      Subject['chain']['hasDefault'] extends true ? true : Has<Body, '{:else'> extends true ? HasOwnElse<Body> : false,
      In,
      Body
    >

/**
 * A loop with an `{:else}` may have no collection. Where the `{:else}` is another block's, an argument of any type must
 * still pass, so that case gets a check, which refuses only what is sure to fail.
 */
type LoopAsks<
  Path extends string,
  Kind extends Wanted,
  Optional extends boolean,
  In extends AnyScope,
  Body extends string,
> = [In['kind'], Has<Body, '{:else}'>] extends ['top', true]
  ? Rooted<Path, unknown, true> | Check<PlaceOf<Path>, Kind, Path, Optional, HeadOf<PlaceOf<Path>>>
  : Asks<Path, Kind, Optional, In>

type Opening = `#if${string}` | `#each${string}`
type Closing = `/if${string}` | `/each${string}`

type HasOwnElse<Body extends string, Depth extends 0[] = [], Parts extends 0[] = []> = Parts['length'] extends MaxParts
  ? true
  : Body extends `${string}{${infer Rest}`
    ? Rest extends `{${infer After}`
      ? HasOwnElse<After, Depth, [...Parts, 0]>
      : Rest extends Opening
        ? HasOwnElse<Rest, [...Depth, 0], [...Parts, 0]>
        : Depth extends [0, ...infer Outer extends 0[]]
          ? HasOwnElse<Rest, Rest extends Closing ? Outer : Depth, [...Parts, 0]>
          : Rest extends Closing
            ? false
            : Rest extends `:else${string}`
              ? true
              : HasOwnElse<Rest, Depth, [...Parts, 0]>
    : false

type Asks<
  Path extends string,
  Kind extends Wanted,
  Optional extends boolean,
  In extends AnyScope,
> = In['kind'] extends 'top'
  ?
      | Rooted<Path, ValueFor<Kind>, Optional>
      | (Kind extends 'any' ? never : Check<PlaceOf<Path>, Kind, Path, Optional, never>)
  :
      | (HeadOf<Path> extends In['variables'][0] ? never : Rooted<Path, unknown, true>)
      | (In['kind'] extends 'loop' ? Check<PlaceIn<Path, In>, Kind, Path, Optional, In['loops']> : never)

type PlaceIn<
  Path extends string,
  In extends AnyScope,
  Head extends string = HeadOf<Path>,
> = Head extends In['variables'][0]
  ? Path extends `${Head}${infer Below}`
    ? `${Extract<In['variables'], [Head, string]>[1]}${Below}`
    : never
  : PlaceOf<Path>

/** A key has no place among the arguments. */
type KeyVariable<Name> = Name extends string ? [Name, '?'] : never

/** Of the items that a filter makes, nothing is known. */
type InLoop<
  Tag extends Loop,
  In extends AnyScope,
  Items extends string = `${PlaceIn<Tag['subject']['path'], In>}.*`,
> = Scope<
  [In['kind'], Tag['subject']['chain']['keepsItems']] extends ['top' | 'loop', true] ? 'loop' : 'maybe',
  Exclude<In['variables'], [Tag['item'] | Tag['key'], string]> | [Tag['item'], Items] | KeyVariable<Tag['key']>,
  In['loops'] | Items,
  In
>
