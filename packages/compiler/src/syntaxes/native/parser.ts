import type { FilterRecord } from '../../filters/record.ts'
import type { Reader } from '../../parse/reader.ts'
import type { Tree } from '../../parse/tree.ts'
import type { Options } from '../../tree/options.ts'

/** The state of one parse in the native syntax, which SQL embeds too. */
export interface Parser {
  readonly reader: Reader
  readonly tree: Tree
  readonly options: Options
  open: string
  close: string
  /** Whether white space may stand between a field's parts. */
  spaced: boolean
  /** The index that the next `{}` takes. */
  nextArgument: number
  /** Whether anything has had the form of an angle field, even if it then stayed text. */
  hasAngleField?: boolean
  /** The names in the template's closing tags, in lower case. */
  closingTags?: Set<string>
  /** The offsets of braces that the embedding language keeps as text. */
  readonly ownBraces?: ReadonlySet<number>
  /** Filters that the embedding language adds. */
  readonly extraFilters?: ReadonlyMap<string, Pick<FilterRecord, 'args'>>
}

export function parserFor(tree: Tree, options: Options, open: string, close: string): Parser {
  const pair = open + close
  return { reader: tree.reader, tree, options, open, close, spaced: pair !== '{}' && pair !== '<>', nextArgument: 0 }
}

export const isAngle = (parser: Parser): boolean => parser.close === '>' && parser.open === '<'
