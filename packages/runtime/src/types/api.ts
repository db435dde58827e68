import type { Options } from '@prefmt/compiler/entries/shared.ts'
import type { Checked, Inferring, Unless } from './checks.ts'
import type { Loose, ReadFields, Reading } from './fields.ts'
import type { BuiltInFilter, OwnFilters } from './filters.ts'
import type { OnceKnown } from './needs.ts'
import type { PrintfValues } from './printf.ts'
import type { Anything, OrRecords, WithRecords } from './values.ts'

/** A compiled template. `Values` is its source of names, or the list of all its arguments. */
export interface Formatter<Values = Anything[]> {
  (...values: OnceKnown<Values, [Values] extends [unknown[]] ? Values : [values: Values]>): string
  /** Never there. Its `-?` makes the checker compare two formatters by their parameters, not by their type arguments. */
  readonly '~values'?: { [Key in keyof Values as never]-?: never }
}

/** A formatter whose arguments were inferred from its template. */
export type InferredFormatter<Values extends unknown[], Checks = never> = <Given extends unknown[] = never>(
  ...values: Checked<Given, Values, Checks>
) => string

/** Options that change how a template is read or which values it needs, which the types do not follow. */
export type Unfollowed = 'syntax' | 'delimiters' | 'missing' | 'types' | 'entry'

/**
 * The arguments that a template takes, under these options.
 * @example
 * const warn = <T extends string>(template: T, ...values: ValuesOf<T>) => console.warn(format(template, ...values))
 */
export type ValuesOf<Template extends string, O = unknown> = OnceKnown<
  Template,
  [keyof O & Unfollowed] extends [never] ? OrRecords<ReadFields<Template>['values']> : Anything[]
>

/** The same for our own functions, which tell a record by the type that the call gives. */
export type Needed<Template extends string, O> = OnceKnown<
  Template,
  [keyof O & Unfollowed] extends [never] ? ReadFields<Template>['values'] : Anything[]
>

/** The options of the functions that are bound to none. Under `unknown`, a function may have any filters. */
export type NoOptions = Record<never, never>

type KeysOf<O> = O extends unknown ? keyof O : never

/** The reading, if the options are known to leave the syntax and the built-in filters as they are. */
type Under<Read extends Reading, O> = unknown extends O
  ? Loose
  : [KeysOf<O> & Unfollowed] | [OwnFilters<O> & BuiltInFilter] extends [never]
    ? Read
    : Loose

/**
 * The checker tries a call once before it has typed the functions among the options, and so before it knows `O`.
 * Their keys are known by then, which tells that try from a call without options.
 */
export type Settled<O, Keys> = [Keys] extends [KeysOf<O>] ? O : unknown

export type InferringKeys<Keys extends PropertyKey> = [Keys] extends [unknown] ? never : { [Key in Keys]?: unknown }

/** What a call's values are checked for, beyond their names. */
export type ChecksOf<Read extends Reading, O> = Under<Read, O>['checks']

type NoFilter<Read extends Reading, O> = `There is no filter ${Exclude<Under<Read, O>['filters'], OwnFilters<O>>}`

/** The template, or in its place what is wrong with it. */
export type Valid<Template, Read extends Reading, O> =
  Unless<NoFilter<Read, O>, Template, NoFilter<Read, O>> | Inferring<Template>

/** A native template as a parameter. */
export type TemplateFor<Template extends string, O> = Valid<Template, ReadFields<Template>, O>

/** The values that follow it. */
export type ValuesFor<Template extends string, O, Given extends unknown[]> = Checked<
  Given,
  Needed<Template, O>,
  ChecksOf<ReadFields<Template>, O>
>

/** Parameters that only a call with a type argument has. Any other call has too few, and so is not told of this overload. */
export type IfNamed<Values, Parameters extends unknown[]> = OnceKnown<
  Values,
  [Values] extends [never] ? [never, never, never] : Parameters
>

/** The same for a printf template. */
export type PrintfValuesOf<Template extends string> = OnceKnown<Template, PrintfValues<Template>>

export interface FmtTag<O = unknown> {
  // The index keeps `Values` from being inferred from the place of the result.
  /** TypeScript gives a tag's text no literal type, so name the values: fmt<{ user: string }>`…` or fmt<[number]>`…`. */
  <Values = Anything[]>(
    strings: TemplateStringsArray,
    ...captures: unknown[]
  ): Formatter<[Values extends unknown[] ? Values : [values: Values]][keyof Values extends never ? 0 : 0]>
  <Template extends string>(
    template: TemplateFor<Template, O>,
  ): InferredFormatter<Needed<Template, O>, ChecksOf<ReadFields<Template>, O>>
}

export interface Fmt<O = unknown> extends FmtTag<O> {
  /** The same, with the `dedent` option. */
  dedent: FmtTag<O>
}

export interface F {
  (strings: TemplateStringsArray, ...values: unknown[]): string
  /** The same, with the `dedent` option. */
  dedent(strings: TemplateStringsArray, ...values: unknown[]): string
}

/** `Inferred` for a template. In `compile<User>('…')`, the subject is the type of the values. It works as `OnceKnown` does. */
export type Compiled<Subject, Inferred> = ({ inferred: Inferred } & Record<string, Formatter<Subject>>)[[
  Extract<Subject, string>,
] extends [never]
  ? Anything
  : 'inferred']

/** Such a type says nothing of the template. */
export type TextOf<Subject> = Subject extends string ? Subject : string

// It has one signature, since a function of the user's could not be given the type of two.
// With plain `Options` beside `More`, the checker would infer `More` from `Options & Other` as `Other` alone.
export type Compile<O = unknown> = <
  Subject extends string | object,
  const More extends Options = NoOptions,
  Keys extends PropertyKey = never,
>(
  template:
    | Valid<Subject & string, ReadFields<TextOf<Subject>>, O | Settled<More, Keys>>
    | Inferring<Subject>
    | Unless<Extract<Subject, string>, string, never>,
  options?: (More & Readonly<Options>) | Inferring<More> | InferringKeys<Keys>,
) => Compiled<
  Subject,
  InferredFormatter<Needed<TextOf<Subject>, O & More>, ChecksOf<ReadFields<TextOf<Subject>>, O | More>>
>

export type Format<O = unknown> = <Template extends string, Given extends unknown[] = never>(
  template: TemplateFor<Template, O>,
  ...values: ValuesFor<Template, O, Given>
) => string

export type Sprintf<Result = string> = <Template extends string, Given extends unknown[] = never>(
  template: Template,
  ...values: PrintfValuesOf<Template> | WithRecords<Given, PrintfValuesOf<Template>>
) => Result

/** What `createFormatter` returns. */
export interface FormatterSet<O = Options> {
  fmt: Fmt<O>
  f: F
  compile: Compile<O>
  format: Format<O>
}
