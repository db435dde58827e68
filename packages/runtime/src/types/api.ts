import type { Options } from '@prefmt/compiler/entries/shared.ts'
import type { FieldValues } from './fields.ts'
import type { OnceKnown } from './needs.ts'
import type { PrintfValues } from './printf.ts'
import type { Anything, WithRecords } from './values.ts'

/** A compiled template. `Values` is its source of names, or the list of all its arguments. */
export interface Formatter<Values = Anything[]> {
  (...values: OnceKnown<Values, [Values] extends [unknown[]] ? Values : [values: Values]>): string
  /** Never there. Its `-?` makes the checker compare two formatters by their parameters, not by their type arguments. */
  readonly '~values'?: { [Key in keyof Values as never]-?: never }
}

/** A formatter whose arguments were inferred from its template. */
export type InferredFormatter<Values extends unknown[]> = <Given extends unknown[] = never>(
  ...values: Values | WithRecords<Given, Values>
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
  [keyof O & Unfollowed] extends [never] ? FieldValues<Template> : Anything[]
>

/** The same for a printf template. */
export type PrintfValuesOf<Template extends string> = OnceKnown<Template, PrintfValues<Template>>

export interface FmtTag<O = unknown> {
  /** TypeScript gives a tag's text no literal type, so name the values: fmt<{ user: string }>`…` or fmt<[number]>`…`. */
  <Values = Anything[]>(
    strings: TemplateStringsArray,
    ...captures: unknown[]
  ): Formatter<Values extends unknown[] ? Values : [values: Values]>
  <Template extends string>(template: Template): InferredFormatter<ValuesOf<Template, O>>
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

export type Compile<O = unknown> = <Template extends string, const More extends Options = Record<never, never>>(
  template: Template,
  options?: More & Options,
) => InferredFormatter<ValuesOf<Template, O & More>>

export type Format<O = unknown> = <Template extends string, Given extends unknown[] = never>(
  template: Template,
  ...values: ValuesOf<Template, O> | WithRecords<Given, ValuesOf<Template, O>>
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
