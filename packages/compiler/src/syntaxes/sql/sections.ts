import { positionOf, type Source } from '../../diagnostics/source.ts'
import { Reader } from '../../parse/reader.ts'
import type { Tags } from '../../parse/tags.ts'
import { Tree } from '../../parse/tree.ts'
import type { Node } from '../../tree/ast.ts'
import type { Options } from '../../tree/options.ts'
import type { Syntax } from '../../tree/syntax.ts'
import type { Dialect } from './dialects.ts'
import { lexSql } from './lexer.ts'
import { blankComments } from './marks.ts'
import { isOwn } from './placeholders.ts'
import { sqlTags } from './tags.ts'

type Section = [name: string, start: number, end: number]

interface Marker {
  name: string
  start: number
  end: number
  /** Whether it is a `--` comment. */
  isLine: boolean
  /** Whether it names a query whatever else the file holds. */
  isSure: boolean
}

/** A query of a file. Lists of queries leave an alias out: a name with aiosql's signs, or a file of named queries as a whole. */
export type NamedQuery = [name: string, source: Source, isAlias?: boolean]

const NAME_LINE = /--[ \t]*name[ \t]*:[ \t]*(\S*)/iy
/** sqlc's and pgtyped's. */
const NAME_COMMENT =
  /\/\*(?:[\s*]*name[ \t]*:[ \t]*|(?:(?!\*\/)[\s\S])*?@name\s+)([\p{L}_][\p{L}\p{N}_-]*)(?=\s*(?::\w+\s*)?(?:\*|@|\n))/iuy
/** Of those, the ones that no plain comment looks like. */
const SURE_NAME = /^[\s/*]*name[ \t]*:[ \t]*\S+\s+:\w|[\s*]@name\s/i
/** aiosql's list of parameters, and its sign for the kind of result. */
const DECORATION = /(?<=.)(?:\(.*|(?:[<*]?!|[$^#]))$/

/**
 * The queries of a file: one for each comment that names one, one for each `define` block before the first of those,
 * and one named '' for any other SQL there. The lexer finds them, so a string can hold what looks like either.
 */
export function splitQueries(source: Source, options: Options, dialect: Dialect, syntax?: Syntax): NamedQuery[] {
  const reader = new Reader(source)
  const tree = new Tree(reader)
  const tags = sqlTags(tree, options, dialect, syntax)
  const defined: Section[] = []
  const placeholders = lexSql(tree, notingDefinitions(tags, tree, defined), dialect, false)
  const { body } = tags.finish((partial) => ({ source: partial, body: [] }))
  // Counted once, for all sections to share.
  positionOf(source, 0)

  const markers = markersIn(body, reader)
  const lines = markers.filter(({ isLine }) => isLine)
  const headEnd = lines[0]?.start ?? source.text.length
  const hasOwnSql = body.some(
    (node) => node.start < headEnd && (node.type !== 'Text' || blankComments(node.text).trim()),
  )
  const queries = defined.filter(([, start]) => start < headEnd).map((section) => queryIn(source, section))

  const written = new Set([...defined.map(([name]) => name), ...lines.map(({ name }) => name)])
  const naming = markers.filter(({ isLine, isSure }) => !isLine && (isSure || lines.length === 0))
  const isDistinct = new Set([...written, ...naming.map(({ name }) => name)]).size === written.size + naming.length
  const byComments = isDistinct ? naming : []
  const starts = [...lines, ...byComments].map(({ start }) => start).sort((a, b) => a - b)
  const ends = new Map(starts.map((start, i) => [start, starts[i + 1] ?? source.text.length]))
  const sectionOf = ({ name, start, end }: Marker): Section => [name, end, ends.get(start)!]

  for (const section of lines.map(sectionOf)) {
    const [name, query] = queryIn(source, section)
    const plain = name.replace(DECORATION, '')
    if (written.has(plain)) queries.push([name, query])
    else queries.push([plain, query], [name, query, true])
    written.add(plain)
  }

  queries.push(...byComments.map((marker) => queryIn(source, sectionOf(marker))))
  // Comments of that form do not end the file's own query, unless it would mix two kinds of parameter.
  const hasNamesInHead = byComments.some(({ start }) => start < headEnd)
  const isMixed =
    hasNamesInHead &&
    placeholders.some((placeholder) => placeholder.start < headEnd && isOwn(placeholder)) &&
    body.some((node) => node.start < headEnd && node.type !== 'Text')
  const [, whole] = queryIn(source, ['', 0, headEnd])
  return hasOwnSql && !isMixed ? [['', whole, hasNamesInHead], ...queries] : queries
}

function queryIn(source: Source, [name, start, end]: Section): NamedQuery {
  const sql = source.text.slice(start, end)
  const from = start + sql.length - sql.trimStart().length
  return [name, { ...source, start: from, text: source.text.slice(0, from + sql.trim().length) }]
}

/** A query may end in a semicolon, but a subquery may not. Comments can follow it. */
export function dropFinalSemicolon(body: Node[]): void {
  for (const node of body.toReversed()) {
    if (node.type !== 'Text') return
    if (!blankComments(node.text).trim()) continue
    let end = node.text.length
    while (end > 0 && /[\s;]/.test(node.text[end - 1]!)) end--
    node.text = node.text.slice(0, end) + node.text.slice(end).replaceAll(';', '')
    if (end > 0) return
  }
}

/** The comments that name a query, or may. */
function markersIn(body: Node[], reader: Reader): Marker[] {
  const markers: Marker[] = []
  let isAfterStatement = true
  for (const node of body) {
    const { start, end } = node
    const code = node.type === 'Text' ? blankComments(node.text).trim() : '?'
    if (code) isAfterStatement = code.endsWith(';')
    if (node.type !== 'Text' || !node.verbatim) continue
    reader.position = start
    const isLine = reader.looksAt(NAME_LINE)
    if (!isLine && !reader.looksAt(NAME_COMMENT)) continue
    const startsLine = !reader.text.slice(reader.text.lastIndexOf('\n', start) + 1, start).trim()
    const isSure = isLine ? startsLine : isAfterStatement && SURE_NAME.test(reader.text.slice(start, end))
    if (!isSure && (isLine || !startsLine)) continue
    const name = reader.groups(isLine ? NAME_LINE : NAME_COMMENT)![1] || reader.unexpected('the name of a query')
    markers.push({ name, start, end, isLine, isSure })
    // A second name for the same query does not end it.
    isAfterStatement = false
  }
  return markers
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
