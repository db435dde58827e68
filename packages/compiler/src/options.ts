import type { Template } from './ast.ts'
import { fail } from './diagnostics/format-error.ts'
import { suggest } from './diagnostics/suggest.ts'
import type { Source } from './parse/source.ts'
import type { Tree } from './parse/tree.ts'

/** 0 no colour, 1 sixteen colours, 2 the 256 palette, 3 true colour. */
export type ColorLevel = 0 | 1 | 2 | 3

// biome-ignore lint/suspicious/noExplicitAny: a filter declares its own parameter types
export type FilterFunction = (...args: any[]) => unknown

// biome-ignore lint/suspicious/noExplicitAny: each formatter takes an instance of its own class
export type TypeFormatter = readonly [abstract new (...args: any[]) => unknown, (value: any, spec: string) => unknown]

export type EscapeName = 'html' | 'url' | 'shell' | 'csv' | 'terminal'

/** A front end: a value for the `syntax` option. */
export interface Syntax {
  readonly name: string
  /** `included` is true for a partial. */
  parse(source: Source, options: Options, included?: boolean): Template
  /** @internal Helpers beyond the core set, which the run-time back ends need for this syntax. */
  readonly helpers?: object
  /** @internal Lets the SQL lexer read this syntax's tags. */
  readonly embed?: (tree: Tree, options: Options) => Tags
}

/** @internal The tags of one syntax, for a front end that reads the text between them itself. */
export interface Tags {
  readonly open: string
  /** Whether `open` begins a tag between quotes too. */
  readonly opensInQuotes: boolean
  /** Reads a tag, from just after its opening delimiter at `start`. */
  read(start: number): void
  finish(parse: (source: Source) => Template): Template
}

export interface Options {
  /** A syntax from `prefmt/syntaxes`. The default is the native one. */
  syntax?: Syntax
  /** Pins the pair that encloses a field, such as `['{{', '}}']`. */
  delimiters?: readonly [open: string, close: string]
  /** What an absent value does: fail, stay as typed, or print nothing. */
  missing?: 'error' | 'keep' | 'empty'
  /** What widths and string precisions count. The default is terminal columns. */
  width?: 'columns' | 'codepoints'
  /** Escapes every field that is not marked `raw`. */
  escape?: EscapeName | ((text: string) => string)
  filters?: Readonly<Record<string, FilterFunction>>
  /** Templates that `#include` can name. */
  partials?: Readonly<Record<string, string>>
  /** Formatters for classes, as `[Class, (value, spec) => text]` pairs or a Map. */
  types?: Iterable<TypeFormatter>
  /** For the `n` spec and the `currency` and `plural` filters. */
  locale?: string
  /** An IANA name, for dates. The default is local time. */
  timeZone?: string
  color?: ColorLevel
  /** `false` never tries `new Function`, so a content security policy has nothing to report. */
  codegen?: boolean
  /** The prefix of goFormatter's placeholders. The default is `p`. */
  placeholder?: string
  /** @internal Finds the template that an inclusion in a file means. */
  resolve?: (name: string, from: Source) => Source | undefined
}

const CHOICES: Record<string, unknown[]> = {
  missing: ['error', 'keep', 'empty'],
  width: ['columns', 'codepoints'],
  escape: ['html', 'url', 'shell', 'csv', 'terminal'],
}

/** The options that decide what a template compiles to. The plugin has to know these at build time. */
export const SHAPING_OPTIONS = [
  'syntax',
  'delimiters',
  'missing',
  'width',
  'escape',
  'filters',
  'partials',
  'placeholder',
  'dialect',
]
const NAMES = [...SHAPING_OPTIONS, 'types', 'locale', 'timeZone', 'color', 'codegen']

/** An unknown option may be meant for a caller of ours. One that is nearly known, such as `escpe`, would fail silently. */
export function checkSpelling(options: object): void {
  for (const name in options) {
    const hint = !NAMES.includes(name) && suggest(name, NAMES)
    if (hint) fail('option', `There is no option "${name}"${hint}`)
  }
}

/** Checks the options that shape the code. The rest are checked where they are used. */
export function checkOptions(options: Options): void {
  checkSpelling(options)
  for (const name in CHOICES) {
    const value = options[name as keyof Options]
    if (value !== undefined && !CHOICES[name]!.includes(value) && !(name === 'escape' && typeof value === 'function')) {
      fail('option', `The ${name} option must be one of ${CHOICES[name]!.join(', ')}`)
    }
  }
  const { delimiters, syntax } = options
  if (
    delimiters &&
    !(Array.isArray(delimiters) && delimiters[0] && delimiters.map((d) => typeof d).join() === 'string,string')
  ) {
    fail('option', 'The delimiters option must be a pair of strings')
  }
  if (syntax && !syntax.parse) fail('option', 'The syntax option must come from prefmt/syntaxes')
}

export const hasFilter = ({ filters }: Options, name: string): boolean => !!filters && Object.hasOwn(filters, name)
