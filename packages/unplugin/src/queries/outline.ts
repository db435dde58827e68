// A query as its author sees it: SQL's tokens, with the conditions and choices among them, and inclusions written out.

import {
  type Definition,
  type Located,
  type Node,
  partialFinder,
  Reader,
  type Source,
  type Template,
  Tree,
} from '@prefmt/compiler/entries/engine.ts'
import type { Options, Syntax } from '@prefmt/compiler/entries/shared.ts'
import {
  type Dialect,
  isCondition,
  lexSql,
  sqlTags,
  tokensOf,
  WHERE_REQUIRED,
} from '@prefmt/compiler/entries/syntaxes.ts'

/** Places are in the query's own text. What comes from elsewhere has that of its inclusion. */
export interface Condition extends Located {
  kind: 'condition'
  joiner: 'AND' | 'OR'
  isRequired: boolean
}

/** An `if` or a loop. One of its ways is taken. */
export interface Choice extends Located {
  kind: 'choice'
  ways: Item[][]
}

export type Item = string | Condition | Choice

/** Stands for a value, or for SQL that only a call knows. */
const VALUE = '?'

/** Inclusions can multiply, so only this many are written out. */
const MOST_INCLUSIONS = 1000

export interface Language {
  dialect: Dialect
  syntaxOf(source: Source): Syntax | undefined
}

/** The query must have compiled. */
export function outlineOf(source: Source, options: Options, { dialect, syntaxOf }: Language): Item[] {
  function parse(part: Source, included = true): Template {
    const tree = new Tree(new Reader(part))
    const tags = sqlTags(tree, options, dialect, syntaxOf(part), included)
    lexSql(tree, tags, dialect)
    return tags.finish(parse)
  }
  const template = parse(source, false)
  const findPartial = partialFinder(template, options, parse)
  const entered = new Set<Definition>()
  let inclusions = 0

  function itemsOf(nodes: Node[], from: Source, inclusion?: Located): Item[] {
    return nodes.flatMap((node): Item[] => {
      const { start, end } = from === source ? node : inclusion!
      const inner = (body: Node[]) => itemsOf(body, from, inclusion)
      if (isCondition(node))
        return [{ kind: 'condition', joiner: node.joiner, isRequired: node.isRequired, start, end }]
      switch (node.type) {
        case 'Text':
          return tokensOf(node.text, dialect)
        case 'Span':
          // Assignments look like conditions, so they are kept apart from the statement's own.
          if (node.name === 'set') return ['set', '(', ...inner(node.body), ')']
          return ['where', ...(node.name === WHERE_REQUIRED ? [VALUE] : []), ...inner(node.body)]
        case 'If':
          return [
            { kind: 'choice', ways: [...node.branches.map(({ body }) => body), node.otherwise].map(inner), start, end },
          ]
        case 'Each':
          return [{ kind: 'choice', ways: [node.body, node.otherwise].map(inner), start, end }]
        case 'Include': {
          const partial = findPartial(node.name, from, node.start)
          if (entered.has(partial) || ++inclusions > MOST_INCLUSIONS) return [VALUE]
          entered.add(partial)
          const items = itemsOf(partial.body, partial.source, { start, end })
          entered.delete(partial)
          return items.at(-1) === ';' ? items.slice(0, -1) : items
        }
        default:
          return node.type === 'Field' ? [VALUE] : []
      }
    })
  }

  return itemsOf(template.body, source)
}
