// Placeholders that a query's author wrote by hand, such as `$1` and `?`.

import type { Tree } from '../../parse/tree.ts'
import type { Expression, Node } from '../../tree/ast.ts'
import { call, literal, NAMES } from '../../tree/build.ts'
import type { Dialect } from './dialects.ts'
import { HOLE } from './marks.ts'

export interface OwnPlaceholder {
  start: number
  /** Of its value. Undefined for another dialect's placeholder, which here may be an operator. */
  index: number | undefined
}

export const ANY_PLACEHOLDER = /\?|\$\d|@p\d+\b|:\d/y
const OWN: Record<Dialect, RegExp> = {
  postgres: /\$(\d+)/y,
  mysql: /\?/y,
  sqlite: /\?(\d+)?/y,
  mssql: /@p(\d+)\b/y,
  oracle: /:(\d+)/y,
}

/** Notes the placeholder that stands here. One of this dialect becomes a text of its own, and gives true. */
export function readPlaceholder(tree: Tree, dialect: Dialect, found: OwnPlaceholder[]): boolean {
  const { reader } = tree
  const start = reader.position
  const [text, number] = reader.groups(OWN[dialect]) ?? []
  if (!text) {
    if (reader.sees('?') || reader.sees('$')) found.push({ start, index: undefined })
    return false
  }
  reader.countParts()
  found.push({ start, index: number ? Number(number) - 1 : (found.findLast(isOwn)?.index ?? -1) + 1 })
  tree.add({ type: 'Text', text, verbatim: true, start, end: reader.position })
  return true
}

export const isOwn = ({ index }: OwnPlaceholder): boolean => index !== undefined

/** The query, with the items of an array bound to its placeholders. Only a query of plain text can take them. */
export function bindingInOrder(query: Expression, body: Node[], placeholders: OwnPlaceholder[]): Expression {
  const indexes = new Map(placeholders.filter(isOwn).map(({ start, index }) => [start, index!]))
  const texts = body.flatMap((node) => (node.type === 'Text' ? [indexes.has(node.start) ? HOLE : node.text] : []))
  if (indexes.size === 0 || texts.length < body.length) return call('sqlWithoutList', query, NAMES)
  return call('sqlBindInOrder', query, NAMES, literal({ source: texts.join(''), holes: [...indexes.values()] }))
}
