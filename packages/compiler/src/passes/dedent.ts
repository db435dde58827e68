// The `dedent` option. It works on the AST, so that errors still point into the text as it was written.

import { MAX_PARTS } from '../base/limits.ts'
import { Problem } from '../diagnostics/problem.ts'
import type { Source } from '../diagnostics/source.ts'
import { recordOf } from '../filters/index.ts'
import type { Definition, Field, Node, Span, Text } from '../tree/ast.ts'
import { literal, textStep } from '../tree/build.ts'
import type { Options } from '../tree/options.ts'
import { bodiesOf, mapBodies } from '../tree/walk.ts'
import { isTable } from './cells.ts'
import type { FindPartial } from './partials.ts'
import { typedLinesOf } from './typed-lines.ts'

interface Pass {
  readonly source: Source
  readonly options: Options
  /** Whether a node prints a value that is quoted for a shell or for CSV. */
  isQuoted(node: Node): boolean
  /** How many characters each line loses. */
  readonly margin: number
  /** In a table, a value's later lines continue in its cell. */
  readonly inTable: boolean
  /** The template's last node, which no line break follows. */
  readonly last?: Node | undefined
}

export function applyDedent(definition: Definition, body: Node[], options: Options, findPartial: FindPartial): Node[] {
  const { source, isBlock, inTable = false } = definition
  const { text } = source
  // This pass adds a step to each field, and so needs memory of its own.
  if (countOf(body) > MAX_PARTS / 2)
    throw new Problem(source, 0, 'limit', `With dedent, a template may have ${MAX_PARTS / 2} texts, fields and tags`)
  const margin = marginOfTemplate(definition)
  const trimmed = withoutBlankEnds(body, text, !!isBlock)
  const isQuoted = (node: Node) => holdsQuoted(node, source, options, findPartial, new Set())
  return dedentAll({ source, options, isQuoted, margin, inTable, last: trimmed.at(-1) }, trimmed)
}

const countOf = (nodes: Node[]): number => nodes.reduce((count, node) => count + 1 + countOf(bodiesOf(node).flat()), 0)

export const marginOfTemplate = ({ source, isBlock, body }: Definition): number =>
  marginOf(isBlock ? linesOf(source, body) : (source.raw?.replace(/^\\\n/, '') ?? source.text))

/** The text of a node, less the margin of each typed line that starts in it. */
export function withoutMargin(node: Text, source: Source, margin: number): string {
  if (margin === 0) return node.text
  const { text, start, end, gaps } = node
  const typed = typedLinesOf(source)
  const startsLine = start === 0 || (source.text[start - 1] === '\n' && !typed?.escaped.has(start))
  if (!typed) return text.replace(startsLine ? /(?<![^\n])[ \t]+/g : /(?<=\n)[ \t]+/g, (indent) => indent.slice(margin))
  let kept = ''
  let toDrop = startsLine ? margin : 0
  // The text is the source less its gaps and its doubled delimiters, so the two are read side by side.
  for (let i = 0, at = start; i < text.length; i++, at++) {
    at = gaps?.get(at) ?? at
    while (at < end && source.text[at] !== text[i]) at = gaps?.get(at + 1) ?? at + 1
    if (typed.continued.has(at)) toDrop = margin
    if (toDrop > 0 && (text[i] === ' ' || text[i] === '\t')) toDrop--
    else {
      kept += text[i]
      toDrop = text[i] === '\n' && !typed.escaped.has(at + 1) ? margin : 0
    }
  }
  return kept
}

/** The length of the white space that all lines start with. Blank lines do not count. */
function marginOf(text: string): number {
  const [first = '', ...others] = text.match(/(?<![^\n])[ \t]*(?=\S)/g) ?? []
  let length = first.length
  for (const indent of others) while (!indent.startsWith(first.slice(0, length))) length--
  return length
}

const lineStartAt = (text: string, offset: number) => (offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0)

/** The whole lines of a block's body. What shares a line with its opening tag has no margin of its own. */
function linesOf(source: Source, body: Node[]): string {
  const { text } = source
  if (body.length === 0) return ''
  const start = body[0]!.start
  const escaped = typedLinesOf(source)?.escaped
  const lines = text
    .slice(start, body.at(-1)!.end)
    .replace(/\n/g, (end, at) => (escaped?.has(start + at + 1) ? 'n' : end))
  return start === lineStartAt(text, start) ? lines : lines.replace(/.*/, '')
}

function withoutBlankEnds(body: Node[], text: string, isBlock: boolean): Node[] {
  const nodes = [...body]
  const first = nodes[0]
  const blank =
    first?.type === 'Text' &&
    (isBlock || first.start === 0) &&
    /^[ \t]*\r?\n/.exec(text.slice(first.start, first.end))?.[0]
  if (blank) nodes[0] = { ...first, text: first.text.slice(blank.length), start: first.start + blank.length }
  const last = nodes.at(-1)
  const lastLine = last?.type === 'Text' ? lineStartAt(text, last.end) : 0
  if (last?.type === 'Text' && lastLine > 0 && !text.slice(lastLine, last.end).trim()) {
    const end = last.text.lastIndexOf('\n')
    const kept = last.text.slice(end + 1).trim() ? last.text : last.text.slice(0, Math.max(end, 0)).replace(/\r$/, '')
    nodes.splice(-1, 1, ...(kept ? [{ ...last, text: kept }] : []))
  }
  return nodes
}

const dedentAll = (pass: Pass, nodes: Node[]): Node[] => nodes.map((node) => dedentNode(pass, node))

function dedentNode(pass: Pass, node: Node): Node {
  const { source, options, margin } = pass
  if (node.type === 'Text') return { ...node, text: withoutMargin(node, source, margin) }
  if (node.type === 'Field') return hanging(pass, node)
  if (node.type === 'Include') {
    const span: Span = { type: 'Span', steps: [], body: [node], name: node.name, start: node.start, end: node.end }
    return node.ownLine ? onOwnLines(pass, span, node === pass.last) : indentAt(pass, node) ? hanging(pass, span) : node
  }
  if (node.type === 'Span' && isTable(options, node)) {
    const own = Math.max(marginOf(linesOf(source, node.body)), margin)
    const table = { ...node, body: dedentAll({ ...pass, margin: own, inTable: true }, node.body) }
    return node.ownLine ? onOwnLines(pass, table, true) : hanging(pass, table)
  }
  const isOnOneLine = !source.text.slice(node.start, node.end).trimEnd().includes('\n')
  // Such a span is a value, whose filters may well break it into several lines.
  if (node.type === 'Span' && isOnOneLine) return hanging(pass, node)
  const block = mapBodies(node, (body) => dedentAll(pass, body))
  if (block.type !== 'Each' || !isOnOneLine || pass.inTable) return block
  return { ...block, separator: block.separator?.replace(/\n(?!\n)/g, `\n${indentAt(pass, node)}`) }
}

/** The margin that is left on the line where a node stands. */
function indentAt({ source, margin }: Pass, { start }: Node): string {
  // No margin is this long, and a search of the whole line for each of its fields would take quadratic time.
  const before = source.text.slice(Math.max(start - 10_000, 0), start)
  const line = before.slice(before.lastIndexOf('\n') + 1)
  const indent = { type: 'Text', text: /^[ \t]*/.exec(line)![0], start: start - line.length, end: start } as const
  return typedLinesOf(source) ? withoutMargin(indent, source, margin) : indent.text.slice(margin)
}

/** Between the quotes of a shell word or a CSV cell, an indent would become a part of the value. */
function holdsQuoted(
  node: Node,
  source: Source,
  options: Options,
  findPartial: FindPartial,
  seen: Set<Definition>,
): boolean {
  const within = (body: Node[], from: Source) =>
    body.some((inner) => holdsQuoted(inner, from, options, findPartial, seen))
  if (node.type === 'Include') {
    const included = findPartial(node.name, source, node.start)
    return !seen.has(included) && !!seen.add(included) && within(included.body, included.source)
  }
  const steps = node.type === 'Field' || node.type === 'Span' ? node.steps : []
  const roles = steps.map((step) => recordOf(options, step)?.role)
  const isEscaped =
    node.type === 'Field' && !roles.includes('raw') && (options.escape === 'shell' || options.escape === 'csv')
  return isEscaped || roles.includes('quote') || within(bodiesOf(node).flat(), source)
}

function hanging<Kind extends Field | Span>(pass: Pass, node: Kind): Kind {
  const indent = indentAt(pass, node)
  if (!indent || pass.inTable || pass.isQuoted(node)) return node
  return { ...node, steps: [...node.steps, textStep('hang', literal(indent))] }
}

function onOwnLines(pass: Pass, span: Span, isLast: boolean): Span {
  const indent = pass.isQuoted(span) ? '' : indentAt(pass, span)
  const ending = isLast ? '' : pass.source.text.includes('\r\n') ? '\r\n' : '\n'
  return indent || ending
    ? { ...span, steps: [...span.steps, textStep('asLines', literal(indent), literal(ending))] }
    : span
}
