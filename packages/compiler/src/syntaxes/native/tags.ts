import { lazyPattern } from '../../base/lazy-pattern.ts'
import type { Each, Expression, Node, Variable } from '../../tree/ast.ts'
import { call, callStep, isPassedByCaller, literal, NAMES } from '../../tree/build.ts'
import { parseCondition } from './condition.ts'
import { parseChain, parseFilter, withFilters } from './field.ts'
import type { Parser } from './parser.ts'
import { parseOperand, parsePath, parseString, readName } from './values.ts'

const ELSE = /:else(?![\w-])/y
/** How other languages write `else` and `else if`. Each would be read as a field. */
const OTHER_ELSE =
  /^(?:else|:\s*(?:[eE]lse|otherwise)|:?\s*(?:[eE]lse[-_\s]*[iI]f|elif|elsif)(?:\s+([^|:].*)|(\(.*)))$/s
const KEYWORD = /(?:if|each|define|include)(?![\w(|:-])/y
const partialName = /* @__PURE__ */ lazyPattern('[\\p{ID_Continue}$./-]+', 'uy')

/** Reads a block tag, a span tag or a comment, from just after its opening delimiter. False if none stands here. */
export function parseTag(parser: Parser, start: number): boolean {
  const { reader } = parser
  if (reader.eat('#')) parseOpening(parser, start)
  else if (reader.eat('/')) return parseClosing(parser, start)
  else if (reader.match(ELSE)) parseElse(parser, start)
  else return refuseOtherElse(parser, start)
  reader.countParts()
  reader.skipSpace()
  reader.expect(parser.close)
  return true
}

function refuseOtherElse({ reader, tree, open, close }: Parser, start: number): false {
  if (!tree.blocks.some(({ keyword }) => keyword === 'if' || keyword === 'each')) return false
  const end = reader.text.indexOf(close, reader.position)
  const typed = OTHER_ELSE.exec(reader.text.slice(reader.position, end < 0 ? reader.position : end).trim())
  if (!typed) return false
  const test = typed[1] ?? typed[2]
  const meant = `${open}:else${test ? ` if ${test}` : ''}${close}`
  const hint = typed[0] === 'else' ? `For a value of that name, write ${open}.else${close}` : undefined
  return reader.fail('syntax', `${open}${typed[0]}${close} starts no branch. Write ${meant}`, start, hint)
}

function parseOpening(parser: Parser, start: number): void {
  const { reader, tree } = parser
  if (reader.looksAt(/\s/y)) {
    const end = reader.text.indexOf(parser.close, reader.position)
    if (end < 0) reader.fail('syntax', 'This comment is never closed', start)
    reader.position = end
    return
  }
  const keyword = reader.match(KEYWORD)
  const body: Node[] = []
  reader.skipSpace()
  if (keyword === 'if') {
    const [test, name] = withText(parser, parseCondition)
    const branches = [{ test, name, start, body }]
    tree.open(keyword, start, { type: 'If', branches, otherwise: [], start, end: start }, body)
  } else if (keyword === 'each') parseEach(parser, start)
  else if (keyword === 'define') tree.define(parsePartialName(parser), start)
  else if (keyword === 'include') parseInclude(parser, start)
  else {
    const [steps, name] = withText(parser, () => parseChain(parser, reader.sees(':') ? [] : [parseFilter(parser)]))
    tree.open('', start, { type: 'Span', steps, body, name, start, end: start }, body)
  }
}

/** A rule's result, and the text that it read. */
function withText<T>(parser: Parser, rule: (parser: Parser) => T): [T, string] {
  const { reader } = parser
  const from = reader.position
  return [rule(parser), reader.text.slice(from, reader.position).trim()]
}

/** What a loop or an inclusion works on. A number would be of no use here, so it means that argument. */
const parseSubject = (parser: Parser) => withFilters(parser, parsePath(parser) ?? parseOperand(parser))

function parseEach(parser: Parser, start: number): void {
  const { reader } = parser
  const variable = (): Variable => ({ type: 'Variable', name: readName(reader) ?? reader.unexpected('a name') })
  const [collection, name] = withText(parser, parseSubject)
  if (!reader.match(/\s+as\s+/y)) reader.unexpected('"as"', 'A loop looks like #each items as item')
  const item = variable()
  const key = reader.match(/\s*,\s*/y) ? variable() : undefined
  const separator = reader.match(/\s+sep\s*/y) && (parseString(reader) ?? reader.unexpected('a quoted separator'))
  const helpers: Each['helpers'] = ['itemsOf', 'keysOf']
  const node: Each = {
    type: 'Each',
    collection,
    helpers,
    item,
    key,
    separator,
    body: [],
    otherwise: [],
    name,
    start,
    end: start,
  }
  parser.tree.open('each', start, node, node.body, key ? [item, key] : [item])
}

const parsePartialName = ({ reader }: Parser) =>
  parseString(reader) ?? reader.match(partialName()) ?? reader.unexpected('the name of a template')

function parseInclude(parser: Parser, start: number): void {
  const { reader, tree } = parser
  const name = parsePartialName(parser)
  let value: Expression = NAMES
  if (reader.match(/\s+with\s+/y)) {
    value = parseSubject(parser)
    if (!isPassedByCaller(value)) value = { type: 'Piped', value, steps: [callStep('uncallable')] }
  } else {
    // Without `with`, the included template sees what this place sees, the names of loops too.
    const entries = tree.variables().flatMap((variable) => [literal(variable.name), variable])
    if (entries.length > 0) value = call('withNames', NAMES, ...entries)
  }
  tree.add({ type: 'Include', name, value, start, end: reader.position })
}

function parseElse(parser: Parser, start: number): void {
  const { reader, tree } = parser
  if (reader.match(/\s+if(?![\w-])/y)) tree.branch(start, ...withText(parser, parseCondition))
  else tree.branch(start)
  tree.top.variables = []
}

function parseClosing({ reader, tree, open, close }: Parser, start: number): true {
  const keyword = readName(reader) ?? ''
  if (tree.blocks.length === 1) reader.fail('syntax', `Nothing is open for ${open}/${keyword}${close} to close`, start)
  if (keyword !== tree.top.keyword) {
    reader.fail('syntax', `Expected ${open}/${tree.top.keyword}${close}, found ${open}/${keyword}${close}`, start)
  }
  reader.skipSpace()
  reader.expect(close)
  tree.close()
  return true
}
