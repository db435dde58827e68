import { MAX_BRANCHES } from '../../base/limits.ts'
import type { OpenBlock } from '../../parse/flat-tree.ts'
import type { Each, Expression, Field, Node, Variable } from '../../tree/ast.ts'
import { call, field, literal, textStep } from '../../tree/build.ts'
import { parseGoString } from './constants.ts'
import { atEnd, type GoParser, SPACE } from './parser.ts'
import { methodResult, parsePipeline } from './pipeline.ts'

const KEYWORD = /(?:if|else|end|range|with|define|block|template|break|continue)(?![\p{L}\p{Nd}_])/uy
/** The variables that the head of each open block declared, which its `else` can still see. */
const heads = /* @__PURE__ */ new WeakMap<OpenBlock, Variable[]>()

/** Reads an action or a comment, from just after its opening delimiter at `start`. */
export function parseAction(parser: GoParser, start: number): void {
  const { reader, tree, close } = parser
  if (reader.match(/-[ \t\r\n]/y)) trimEnd(tree.top.nodes.at(-1), parser.textStart, start)
  let printed: Field | undefined
  if (reader.sees('/*')) {
    const end = reader.text.indexOf('*/', reader.position + 2)
    reader.position = end < 0 ? reader.fail('syntax', 'This comment is never closed', start) : end + 2
  } else {
    atEnd(parser)
    const keyword = reader.match(KEYWORD)
    // Its operands count too.
    reader.countParts(keyword ? 1 : 0.5)
    if (keyword) parseControl(parser, keyword, start)
    else printed = parseOutput(parser, start)
  }
  const trims = atEnd(parser) && !reader.sees(close) && reader.eat('-')
  reader.expect(close)
  if (printed) finishOutput(parser, printed)
  if (trims) reader.match(SPACE)
  parser.textStart = reader.position
}

/** The node may also hold the text from before a comment or a `define`, which stays whole. */
function trimEnd(node: Node | undefined, textStart: number, start: number): void {
  if (node?.type !== 'Text' || node.verbatim || node.end !== start) return
  let end = node.text.length
  const least = Math.max(end - (start - textStart), 0)
  while (end > least && ' \t\r\n'.includes(node.text[end - 1]!)) end--
  node.text = node.text.slice(0, end)
}

/** A pipeline, and what errors call it. */
function parseNamed(parser: GoParser, declarations: Variable[], mostTargets?: number) {
  const { reader } = parser
  const from = reader.position
  const pipeline = parsePipeline(parser, declarations, mostTargets)
  return { ...pipeline, name: reader.text.slice(from, reader.position).trim().slice(0, 60) }
}

const assignment = (variable: Variable, value: Expression, start: number): Node => ({
  type: 'Effect',
  value: { type: 'Assignment', variable, value },
  name: variable.name,
  start,
  end: start,
})

/** A pipeline that stands alone. What it declares in parentheses outlives it, and so is declared ahead of it. */
function parseStatement(parser: GoParser, start: number) {
  const { tree } = parser
  const declared: Variable[] = []
  const pipeline = parseNamed(parser, declared)
  for (const variable of declared) {
    if (tree.top.variables.push(variable) > MAX_BRANCHES) {
      parser.reader.fail('limit', `A block may declare ${MAX_BRANCHES} variables`, start)
    }
    if (!pipeline.targets.includes(variable)) tree.add(assignment(variable, literal(undefined), start))
  }
  return pipeline
}

function parseOutput(parser: GoParser, start: number): Field | undefined {
  const { value, targets, name } = parseStatement(parser, start)
  if (targets.length === 0) return field(value, [], name, start, start)
  parser.tree.add({ type: 'Effect', value, name, start, end: parser.reader.position })
  return undefined
}

function finishOutput({ reader, tree, options, flavor }: GoParser, output: Field): void {
  const { value } = output
  output.end = reader.position
  tree.add(output)
  if (flavor.binds || value.type === 'Leveled') {
    output.trusted = true
    output.value = methodResult(value)
    return
  }
  if (value.type === 'Call' && value.returnsText) return
  const absent = { keep: reader.text.slice(output.start, output.end), empty: '', zero: '', error: undefined }[
    options.missing ?? 'error'
  ]
  output.steps.push(textStep('goText', literal(absent)))
}

function parseControl(parser: GoParser, keyword: string, start: number): void {
  const { reader, tree } = parser
  if (/^(?:if|with|range)$/.test(keyword)) parser.setNames.push(new Set())
  if (keyword === 'if' || keyword === 'with') {
    const variables: Variable[] = []
    const { test, name, dot } = parseTest(parser, keyword, variables)
    const body: Node[] = []
    tree.open(
      keyword,
      start,
      { type: 'If', branches: [{ test, name, start, body }], otherwise: [], start, end: start },
      body,
      [...variables, ...dot],
    )
    heads.set(tree.top, variables)
  } else if (keyword === 'else') parseElse(parser, start)
  else if (keyword === 'range') parseRange(parser, start)
  else if (keyword === 'end') {
    if (tree.blocks.length === 1) reader.fail('syntax', 'Nothing is open for this "end" to close', start)
    tree.close()
    parser.setNames.pop()
  } else if (keyword === 'break' || keyword === 'continue') {
    const loop = tree.blocks.findLast(({ node, nodes }) => !node || (node.type === 'Each' && nodes === node.body))
    if (!loop?.node) reader.fail('syntax', `"${keyword}" stands outside "range"`, start)
    tree.add({ type: 'Jump', keyword, start, end: reader.position })
  } else parseTemplateAction(parser, keyword, start)
}

function parseTest(parser: GoParser, keyword: string, variables: Variable[]) {
  const { value, name } = parseNamed(parser, variables)
  const dot: Variable[] = keyword === 'with' ? [{ type: 'Variable', name: '.' }] : []
  return {
    name,
    dot,
    test: call('goTruth', methodResult(dot[0] ? { type: 'Assignment', variable: dot[0], value } : value)),
  }
}

function parseElse(parser: GoParser, start: number): void {
  const { reader, tree } = parser
  const { top } = tree
  const head = heads.get(top) ?? []
  top.variables = [...head]
  atEnd(parser)
  const keyword = reader.match(/(?:if|with)(?![\p{L}\p{Nd}_])/uy)
  if (!keyword) {
    tree.branch(start)
    return
  }
  if (keyword !== top.keyword) reader.fail('syntax', `"else ${keyword}" belongs to "${keyword}"`, start)
  const { test, name, dot } = parseTest(parser, keyword, head)
  tree.branch(start, test, name)
  top.variables = [...head, ...dot]
}

function parseRange(parser: GoParser, start: number): void {
  const variables: Variable[] = []
  const { value, targets, name } = parseNamed(parser, variables, 2)
  const item: Variable = { type: 'Variable', name: '.' }
  const key: Variable | undefined = targets.length > 1 ? { type: 'Variable', name: '' } : undefined
  const body = targets.map((target, i) => assignment(target, key && i === 0 ? key : item, start))
  const node: Each = {
    type: 'Each',
    // The zero of a list is no string.
    collection: methodResult(value.type === 'Call' && value.helper === 'goOrZero' ? value.arguments[0]! : value),
    helpers: ['goItems', 'goKeys'],
    item,
    key,
    body,
    otherwise: [],
    name,
    start,
    end: start,
  }
  parser.tree.open('range', start, node, body, [...variables, item])
  heads.set(parser.tree.top, variables)
}

/** `define`, `template`, and `block`, which is both. */
function parseTemplateAction(parser: GoParser, keyword: string, start: number): void {
  const { reader, tree } = parser
  atEnd(parser)
  const name = parseGoString(reader) ?? reader.unexpected('the name of a template in quotes')
  if (keyword === 'define') {
    if (tree.blocks.length > 1) reader.fail('syntax', '"define" belongs at the top level', start)
  } else {
    const value = keyword === 'template' && atEnd(parser) ? literal(undefined) : parseStatement(parser, start).value
    tree.add({ type: 'Include', name, value, start, end: reader.position })
  }
  if (keyword === 'template') return
  tree.define(name, start)
  parser.setNames.push(new Set())
}
