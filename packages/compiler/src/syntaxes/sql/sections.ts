import type { Node } from '../../ast.ts'
import type { Options } from '../../options.ts'
import { Reader } from '../../parse/reader.ts'
import { positionOf, type Source } from '../../parse/source.ts'
import { Tree } from '../../parse/tree.ts'
import type { Syntax, Tags } from '../../syntax.ts'
import type { Dialect } from './dialects.ts'
import { lexSql } from './lexer.ts'
import { blankComments } from './marks.ts'
import { sqlTags } from './tags.ts'

type Section = [name: string, start: number, end: number]

const NAME_LINE = /--[ \t]*name[ \t]*:[ \t]*(\S*)/iy

/**
 * The queries of a file: one for each `-- name:` line, one for each `define` block before the first such line, and one
 * named '' for any other SQL there. The lexer finds them, so a string or a comment can hold what looks like either.
 */
export function splitQueries(source: Source, options: Options, dialect: Dialect, syntax?: Syntax): [string, Source][] {
  const reader = new Reader(source)
  const tree = new Tree(reader)
  const tags = sqlTags(tree, options, dialect, syntax)
  const defined: Section[] = []
  lexSql(tree, notingDefinitions(tags, tree, defined), dialect)
  const { body } = tags.finish((partial) => ({ source: partial, body: [] }))

  const markers = body.filter((node) => isNameLine(reader, node))
  const named = markers.map(({ start, end }, i): Section => {
    reader.position = start
    const name = reader.groups(NAME_LINE)![1] || reader.unexpected('the name of a query')
    return [name, end, markers[i + 1]?.start ?? source.text.length]
  })
  const headEnd = markers[0]?.start ?? source.text.length
  const hasOwnSql = body.some(
    (node) => node.start < headEnd && (node.type !== 'Text' || blankComments(node.text).trim()),
  )
  const own: Section[] = hasOwnSql ? [['', 0, headEnd]] : []

  // Counted once, for all sections to share.
  positionOf(source, 0)
  return [...own, ...defined.filter(([, start]) => start < headEnd), ...named].map(([name, start, end]) => {
    const sql = source.text.slice(start, end)
    const from = start + sql.length - sql.trimStart().length
    return [name, { ...source, start: from, text: source.text.slice(0, from + sql.trim().length) }]
  })
}

function isNameLine(reader: Reader, node: Node): boolean {
  if (node.type !== 'Text' || !node.verbatim) return false
  reader.position = node.start
  return (
    reader.looksAt(NAME_LINE) && !reader.text.slice(reader.text.lastIndexOf('\n', node.start) + 1, node.start).trim()
  )
}

/** The same tags, which also note where the body of each outermost definition begins and ends. */
function notingDefinitions(tags: Tags, tree: Tree, found: Section[]): Tags {
  return {
    ...tags,
    read(start, parentheses) {
      const before = tree.blocks[1]?.keyword
      tags.read(start, parentheses)
      const after = tree.blocks[1]?.keyword
      const { position } = tree.reader
      if (before === undefined && after === 'define')
        found.push([[...tree.template.definitions!.keys()].pop()!, position, position])
      else if (before === 'define' && after === undefined) found.at(-1)![2] = start
    },
  }
}
