import {
  checkSpelling,
  fail,
  type Options,
  REGIONAL_OPTIONS,
  type RegionalOptions,
  type Syntax,
} from '@prefmt/compiler/entries/shared.ts'
import { type Dialect, type Embeddable, parseSql } from '@prefmt/compiler/entries/syntaxes.ts'
import { checkedDialect } from './checked-dialect.ts'
import * as helpers from './helpers.ts'
import type { Placeholder } from './render.ts'

export interface SqlOptions extends Pick<Options, 'filters' | 'partials' | 'delimiters' | 'codegen'>, RegionalOptions {
  /** The default is `postgres`. */
  dialect?: Dialect
  /** `goTemplate`, for Go's actions in place of the native fields and blocks. */
  syntax?: Syntax
  /** Writes placeholders in a way of your own, such as (n) => `?${n}`. */
  placeholder?: Placeholder
  /** What the logs and errors of `database` call this query. */
  name?: string
}

/** The compiler's options for SQL, which to the compiler is one more syntax. */
export function compilerOptions(options: SqlOptions, includesQueries = false): Options {
  checkSpelling(options)
  const { syntax: inner, filters, partials, delimiters, codegen, placeholder, name } = options
  const dialect = checkedDialect(options.dialect)
  if (placeholder && typeof placeholder !== 'function') fail('option', 'The placeholder option must be a function')
  if (name !== undefined && typeof name !== 'string') fail('option', 'The name option must be a string')
  if (inner && !(inner as Embeddable).embed) fail('option', 'SQL takes the native syntax or goTemplate')
  const syntax: Syntax = {
    name: 'sql',
    madeFrom: [dialect, inner, name],
    parse: (source, settings, included) =>
      parseSql(source, settings, { dialect, syntax: inner, name, includesQueries }, included),
    helpers: inner ? { ...inner.helpers, ...helpers } : helpers,
  }
  const regional = Object.fromEntries(REGIONAL_OPTIONS.map((option) => [option, options[option]]))
  return { ...regional, syntax, filters, partials, delimiters, codegen, placeholder: placeholder as never }
}
