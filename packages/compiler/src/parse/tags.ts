import type { Source } from '../diagnostics/source.ts'
import type { Template } from '../tree/ast.ts'
import type { Options } from '../tree/options.ts'
import type { Syntax } from '../tree/syntax.ts'
import type { Tree } from './tree.ts'

/** The tags of one syntax, for a front end that reads the text between them itself. */
export interface Tags {
  readonly open: string
  /** Whether `open` begins a tag between quotes too. */
  readonly opensInQuotes: boolean
  /** Reads a tag, from just after its opening delimiter at `start`, where so many of SQL's parentheses are open. */
  read(start: number, parentheses?: number): void
  finish(parse: (source: Source) => Template): Template
}

/** A syntax that may let the SQL lexer read its tags. */
export interface Embeddable extends Syntax {
  readonly embed?: (tree: Tree, options: Options) => Tags
}
