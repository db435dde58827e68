import type { Node } from '../../ast.ts'
import type { HelperName } from '../../helpers.ts'
import { MAX_BRANCHES } from '../../limits.ts'
import type { Options } from '../../options.ts'
import { call, field, literal, textStep } from '../../parse/build.ts'
import type { Tree } from '../../parse/tree.ts'
import type { Syntax, Tags } from '../../syntax.ts'
import { parseField } from '../native/field.ts'
import { type Parser, parserFor } from '../native/parser.ts'
import { parseTag } from '../native/tags.ts'
import { parsePath } from '../native/values.ts'
import type { Dialect } from './dialects.ts'

/** The filters that only SQL has, and their helpers. */
export const SQL_FILTERS: ReadonlyMap<string, readonly [fewest: number, most: number, helper: HelperName]> =
  /* @__PURE__ */ new Map([
    ['ident', [0, 0, 'sqlIdent']],
    ['raw', [0, 0, 'sqlRaw']],
    ['spread', [0, 0, 'sqlSpread']],
    ['oneOf', [1, MAX_BRANCHES, 'sqlOneOf']],
  ])

const COLUMN = /[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*(?![\p{L}\p{N}_$.[{-])/uy
const OPERATOR = /!=|<>|[<>]=?|=|(?:like|in|notIn|startsWith|endsWith|contains)\b/y

export const sqlTags = (tree: Tree, options: Options, dialect: Dialect, syntax?: Syntax): Tags =>
  syntax?.embed?.(tree, options) ?? nativeSqlTags(tree, options, dialect)

/** The native fields and blocks, with `#where`, `#set` and optional conditions. */
function nativeSqlTags(tree: Tree, options: Options, dialect: Dialect): Tags {
  const { reader } = tree
  const parser: Parser = { ...parserFor(tree, options, '{', '}'), extraFilters: SQL_FILTERS }
  return {
    open: '{',
    opensInQuotes: false,
    read(start) {
      const clause = reader.match(/#(?:where|set)\}/y)?.slice(1, -1)
      if (clause) {
        const body: Node[] = []
        const steps = [textStep('sqlClause', literal(clause.toUpperCase()))]
        tree.open(clause, start, { type: 'Span', steps, body, name: clause, start, end: start }, body)
      } else if (reader.eat('{')) tree.addText('{', start)
      else if (reader.sees('&') || reader.sees('|')) parseCondition(parser, dialect, start)
      else if (!parseTag(parser, start)) tree.add(parseField(parser, start))
      else if (tree.top.node?.type === 'Span' && tree.top.keyword === '') {
        reader.fail('syntax', 'SQL has no spans but #where and #set', start)
      }
    },
    finish: () => tree.finish((keyword) => `{/${keyword}}`),
  }
}

/** `{&age >=}` and `{|title like required}` */
function parseCondition(parser: Parser, dialect: Dialect, start: number): void {
  const { reader, tree } = parser
  const joiner = reader.text[reader.position++] === '&' ? 'AND' : 'OR'
  const from = reader.position
  if (!reader.looksAt(COLUMN)) reader.unexpected('the name of a column')
  const value = parsePath(parser)!
  const column = reader.text.slice(from, reader.position)
  reader.skipSpace()
  const operator = reader.match(OPERATOR) ?? '='
  reader.skipSpace()
  const required = reader.eat('required')
  reader.expect('}', 'A condition looks like {&age >=} or {|title contains required}')
  const gap = /\S/.test(reader.text[start - 1] ?? '') ? ' ' : ''
  const args = [literal(`${gap}${joiner} ${column}`), literal(operator), literal(dialect), literal(required)] as const
  tree.add(field(call('sqlCondition', { type: 'Optional', value }, ...args), [], column, start, reader.position))
}
