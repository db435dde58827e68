import { MAX_BRANCHES } from '../../base/limits.ts'
import { optional, SETTING } from '../../filters/parameters.ts'
import type { Parameter } from '../../filters/record.ts'
import type { Embeddable, Tags } from '../../parse/tags.ts'
import type { Tree } from '../../parse/tree.ts'
import type { Node } from '../../tree/ast.ts'
import type { HelperName } from '../../tree/helpers.ts'
import type { Options } from '../../tree/options.ts'
import { parseField } from '../native/field.ts'
import { type Parser, parserFor } from '../native/parser.ts'
import { parseTag } from '../native/tags.ts'
import type { Position } from './conditions.ts'
import { parseCondition } from './conditions.ts'
import type { Dialect } from './dialects.ts'
import { WHERE_REQUIRED } from './losses.ts'

/** The filters that only SQL has, and their helpers. */
export const SQL_FILTERS = /* @__PURE__ */ (() =>
  new Map<string, { args: Parameter[]; helper: HelperName }>([
    ['ident', { args: [], helper: 'sqlIdent' }],
    ['raw', { args: [], helper: 'sqlRaw' }],
    ['spread', { args: [], helper: 'sqlSpread' }],
    ['oneOf', { args: [SETTING, ...Array(MAX_BRANCHES - 1).fill(optional(SETTING))], helper: 'sqlOneOf' }],
  ]))()

export const sqlTags = (tree: Tree, options: Options, dialect: Dialect, syntax?: Embeddable, included = false): Tags =>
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
      const clause = reader
        .match(/#(?:where(?:\s+required)?|set)\}/y)
        ?.slice(1, -1)
        .replace(/\s+/, ' ')
      if (clause) {
        const body: Node[] = []
        const keyword = clause === WHERE_REQUIRED ? 'where' : clause
        tree.open(keyword, start, { type: 'Span', steps: [], body, name: clause, start, end: start }, body)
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
