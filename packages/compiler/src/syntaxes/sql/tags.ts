import type { Node } from '../../ast.ts'
import type { HelperName } from '../../helpers.ts'
import { MAX_BRANCHES } from '../../limits.ts'
import type { Options } from '../../options.ts'
import type { Tree } from '../../parse/tree.ts'
import type { Syntax, Tags } from '../../syntax.ts'
import { parseField } from '../native/field.ts'
import { type Parser, parserFor } from '../native/parser.ts'
import { parseTag } from '../native/tags.ts'
import type { Position } from './conditions.ts'
import { parseCondition } from './conditions.ts'
import type { Dialect } from './dialects.ts'

/** The filters that only SQL has, and their helpers. */
export const SQL_FILTERS: ReadonlyMap<string, readonly [fewest: number, most: number, helper: HelperName]> =
  /* @__PURE__ */ new Map([
    ['ident', [0, 0, 'sqlIdent']],
    ['raw', [0, 0, 'sqlRaw']],
    ['spread', [0, 0, 'sqlSpread']],
    ['oneOf', [1, MAX_BRANCHES, 'sqlOneOf']],
  ])

export const sqlTags = (tree: Tree, options: Options, dialect: Dialect, syntax?: Syntax, included = false): Tags =>
  syntax?.embed?.(tree, options) ?? nativeSqlTags(tree, options, dialect, included)

/** The native fields and blocks, with `#where`, `#set` and optional conditions. */
function nativeSqlTags(tree: Tree, options: Options, dialect: Dialect, included: boolean): Tags {
  const { reader } = tree
  const parser: Parser = { ...parserFor(tree, options, '{', '}'), extraFilters: SQL_FILTERS }
  /** How many parentheses were open where each clause began. */
  const depths = new Map<Node | undefined, number>()

  function positionAt(parentheses: number): Position {
    const clause = tree.blocks.findLast(({ node }) => !node || node.type === 'Span')!
    if (clause.keyword === 'where' || parentheses > (depths.get(clause.node) ?? 0)) return 'test'
    return clause.keyword === 'set' ? 'assignment' : clause.keyword === 'define' || included ? 'unknown' : 'test'
  }

  return {
    open: '{',
    opensInQuotes: false,
    read(start, parentheses = 0) {
      const clause = reader.match(/#(?:where|set)\}/y)?.slice(1, -1)
      if (clause) {
        const body: Node[] = []
        tree.open(clause, start, { type: 'Span', steps: [], body, name: clause, start, end: start }, body)
        depths.set(tree.top.node, parentheses)
      } else if (reader.eat('{')) tree.addText('{', start)
      else if (reader.sees('&') || reader.sees('|'))
        tree.add(parseCondition(parser, dialect, positionAt(parentheses), start))
      else if (!parseTag(parser, start)) tree.add(parseField(parser, start))
      else if (tree.top.node?.type === 'Span' && tree.top.keyword === '') {
        reader.fail('syntax', 'SQL has no spans but #where and #set', start)
      }
    },
    finish: () => tree.finish((keyword) => `{/${keyword}}`),
  }
}
