import type { Reader } from '../../parse/reader.ts'
import type { Tree } from '../../parse/tree.ts'
import type { Expression } from '../../tree/ast.ts'
import type { Options } from '../../tree/options.ts'

/** A function that a template can call: how many arguments it takes, and the expression for a call. */
export type GoFunction = readonly [
  fewest: number,
  most: number,
  build: (args: Expression[], parser: GoParser) => Expression,
]

/** What tells Go templates, goFormatter strings and Go-style SQL apart. */
export interface Flavor {
  readonly delimiters: readonly [string, string]
  readonly functions: ReadonlyMap<string, GoFunction>
  /** What `.` and `$` are at the top. */
  readonly root: Expression
  /** Gives a name that is called with no arguments another meaning. `known` is its meaning as a function, if any. */
  placeholder?(name: string, known: Expression | undefined, parser: GoParser): Expression
  /** Leaves an action's value as it is, for SQL to bind, instead of printing it. */
  readonly binds?: boolean
}

/** The state of one parse. */
export interface GoParser {
  readonly reader: Reader
  readonly tree: Tree
  readonly options: Options
  readonly flavor: Flavor
  readonly open: string
  readonly close: string
  /** For each open block, the variables that were set anywhere in it. Go lets these be named, even out of scope. */
  readonly setNames: Set<string>[]
  /** Where the last action ended. No trim marker reaches back past it. */
  textStart: number
}

export function goParser(tree: Tree, options: Options, flavor: Flavor): GoParser {
  const [open, close] = options.delimiters || flavor.delimiters
  return {
    reader: tree.reader,
    tree,
    options,
    flavor,
    open,
    close: close || flavor.delimiters[1],
    setNames: [new Set()],
    textStart: 0,
  }
}

export const SPACE = /[ \t\r\n]+/y

/** Skips white space, and tells whether the action ends here. A trim marker needs white space before it. */
export function atEnd({ reader, close }: GoParser): boolean {
  reader.match(SPACE)
  return reader.sees(close) || (reader.sees(`-${close}`) && /\s/.test(reader.text[reader.position - 1]!))
}
