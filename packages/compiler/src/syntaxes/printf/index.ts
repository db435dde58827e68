import type { Source } from '../../diagnostics/source.ts'
import { FlatTree } from '../../parse/flat-tree.ts'
import { Reader } from '../../parse/reader.ts'
import type { Template } from '../../tree/ast.ts'
import type { Options } from '../../tree/options.ts'
import { type Printf, parseConversion } from './conversion.ts'

/** A colour markup on top of printf. */
export interface Markup {
  /** Matches text that cannot begin a mark or a conversion. Sticky. */
  plain: RegExp
  /** Reads the mark that stands here into the tree. False if it is only text. */
  read(printf: Printf): boolean
}

const NO_MARKUP: Markup = { plain: /[^%]+/y, read: () => false }

export function parsePrintf(source: Source, options: Options, markup = NO_MARKUP, wraps = false): Template {
  const reader = new Reader(source)
  const tree = new FlatTree(reader)
  const printf: Printf = { reader, tree, options, nextArgument: 0, wraps }
  reader.refuseCaptures()
  while (!reader.done) {
    const start = reader.position
    const plain = reader.match(markup.plain)
    if (plain) tree.addText(plain, start)
    else if (reader.eat('%%')) tree.addText('%', start)
    else if (reader.sees('%')) tree.add(parseConversion(printf))
    else if (!markup.read(printf)) tree.addText(reader.text[reader.position++]!, start)
  }
  return tree.template
}
