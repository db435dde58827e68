import type { Source } from '../diagnostics/source.ts'
import type { Syntax } from './syntax.ts'

/** 0 no colour, 1 sixteen colours, 2 the 256 palette, 3 true colour. */
export type ColorLevel = 0 | 1 | 2 | 3

// biome-ignore lint/suspicious/noExplicitAny: a filter declares its own parameter types
export type FilterFunction = (...args: any[]) => unknown

// biome-ignore lint/suspicious/noExplicitAny: each formatter takes an instance of its own class
export type TypeFormatter = readonly [abstract new (...args: any[]) => unknown, (value: any, spec: string) => unknown]

/** A language tag such as `de-CH`, an Intl.Locale, or several in order of preference. */
export type Locale = string | Intl.Locale | readonly (string | Intl.Locale)[]

export type EscapeName = 'html' | 'url' | 'shell' | 'csv' | 'terminal'

/** What the `escape` option can be. */
export type EscapeKind = EscapeName | 'function'

/** The options that say where the reader is. Templates, queries and template files all take them. */
export interface RegionalOptions {
  /** For the `n` spec, and the filters that follow a language. */
  locale?: Locale
  /** An IANA name, for dates. The default is local time. */
  timeZone?: string
}

export const REGIONAL_OPTIONS = ['locale', 'timeZone'] as const satisfies (keyof RegionalOptions)[]

export interface Options extends RegionalOptions {
  /** A syntax from `prefmt/syntaxes`. The default is the native one. */
  syntax?: Syntax
  /** Pins the pair that encloses a field, such as `['{{', '}}']`. */
  delimiters?: readonly [open: string, close: string]
  /** What an absent value does: fail, stay as typed, or print nothing. In Go, `zero` makes it the empty string. */
  missing?: 'error' | 'keep' | 'empty' | 'zero'
  /** Drops the common margin and a blank first and last line, and indents the later lines of each value. */
  dedent?: boolean
  /** Renders the defined template or the partial of this name, in place of the template's own text. */
  entry?: string
  /** What widths and string precisions count. The default is terminal columns. */
  width?: 'columns' | 'codepoints'
  /** Escapes every field that is not marked `raw`. */
  escape?: EscapeName | ((text: string) => string)
  filters?: Readonly<Record<string, FilterFunction>>
  /** Templates that `#include` can name. */
  partials?: Readonly<Record<string, string>>
  /** Formatters for classes, as `[Class, (value, spec) => text]` pairs or a Map. */
  types?: Iterable<TypeFormatter>
  color?: ColorLevel
  /** `false` never tries `new Function`, so a content security policy has nothing to report. */
  codegen?: boolean
  /** The prefix of goFormatter's placeholders. The default is `p`. */
  placeholder?: string
  /** @internal The template is rows for a table that the caller lays out. */
  inTable?: boolean
  /** @internal Finds the template that an inclusion in a file means. */
  resolve?: (name: string, from: Source) => Source | undefined
}

/** The options that decide what a template compiles to. The plugin has to know these at build time. */
export const SHAPING_OPTIONS = [
  'syntax',
  'delimiters',
  'missing',
  'dedent',
  'entry',
  'width',
  'escape',
  'filters',
  'partials',
  'placeholder',
  'dialect',
]

/** The options that a call reads. The code depends only on whether each is given. */
export const CALL_OPTIONS = /* @__PURE__ */ (() => ['types', 'color', ...REGIONAL_OPTIONS])()

/** The values that an option can have, where they are few. */
export const CHOICES: Record<string, unknown[]> = {
  missing: ['error', 'keep', 'empty', 'zero'],
  dedent: [true, false],
  width: ['columns', 'codepoints'],
  escape: ['html', 'url', 'shell', 'csv', 'terminal'],
}

export const printsNothing = ({ missing }: Options): boolean => missing === 'empty' || missing === 'zero'

export const escapeKindOf = (options: Options): EscapeKind | undefined =>
  typeof options.escape === 'function' ? 'function' : options.escape
