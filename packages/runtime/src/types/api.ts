import type { Options } from '@prefmt/compiler/options.ts'
import type { FieldValues } from './fields.ts'
import type { Loose } from './needs.ts'
import type { PrintfValues } from './printf.ts'

/** A compiled template. */
export type Formatter<Values extends unknown[] = Loose> = (...values: Values) => string

/** Options that change how a template is read or which values it needs, which the types do not follow. */
type Unfollowed = 'syntax' | 'delimiters' | 'missing' | 'types' | 'entry'

/** The arguments that a template takes under these options. */
export type ValuesOf<Template extends string, O = unknown> = [keyof O & Unfollowed] extends [never]
  ? FieldValues<Template>
  : Loose

export interface FmtTag<O = unknown> {
  /** TypeScript gives a tag's text no literal type, so name the values: fmt<{ user: string }>`…` or fmt<[number]>`…`. */
  <Values = Loose>(
    strings: TemplateStringsArray,
    ...captures: unknown[]
  ): Formatter<Values extends unknown[] ? Values : [values: Values]>
  <Template extends string>(template: Template): Formatter<ValuesOf<Template, O>>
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
) => Formatter<ValuesOf<Template, O & More>>

export type Format<O = unknown> = <Template extends string>(
  template: Template,
  ...values: ValuesOf<Template, O>
) => string

export type Sprintf<Result = string> = <Template extends string>(
  template: Template,
  ...values: PrintfValues<Template>
) => Result

/** What `createFormatter` returns. */
export interface FormatterSet<O = Options> {
  fmt: Fmt<O>
  f: F
  compile: Compile<O>
  format: Format<O>
}
