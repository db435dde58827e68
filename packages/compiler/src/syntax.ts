import type { Template } from './ast.ts'
import type { Options } from './options.ts'
import type { Source } from './parse/source.ts'
import type { Tree } from './parse/tree.ts'

/** A front end: a value for the `syntax` option. */
export interface Syntax {
  readonly name: string
  /** `included` is true for a partial. */
  parse(source: Source, options: Options, included?: boolean): Template
  /** @internal Helpers beyond the core set, which the run-time back ends need for this syntax. */
  readonly helpers?: object
  /** @internal For a syntax that is made afresh each time: what tells it from another in a cache. */
  readonly madeFrom?: readonly unknown[]
  /** @internal Lets the SQL lexer read this syntax's tags. */
  readonly embed?: (tree: Tree, options: Options) => Tags
}

/** @internal The tags of one syntax, for a front end that reads the text between them itself. */
export interface Tags {
  readonly open: string
  /** Whether `open` begins a tag between quotes too. */
  readonly opensInQuotes: boolean
  /** Reads a tag, from just after its opening delimiter at `start`, where so many of SQL's parentheses are open. */
  read(start: number, parentheses?: number): void
  finish(parse: (source: Source) => Template): Template
}
