import { MAX_BRANCHES, MAX_NESTING } from '../../base/limits.ts'
import { suggest } from '../../diagnostics/suggest.ts'
import { hasFilter } from '../../filters/index.ts'
import type { Expression, Variable } from '../../tree/ast.ts'
import { call, literal, option, TIME_ZONE } from '../../tree/build.ts'
import { parseGoConstant } from './constants.ts'
import { orZero } from './functions.ts'
import { atEnd, type GoParser } from './parser.ts'
import type { TimeMethod } from './time-methods.ts'
import { TIME_METHODS } from './time-methods.ts'

const IDENTIFIER = /[\p{L}_][\p{L}\p{Nd}_]*/uy
const FIELD = /\.[\p{L}_][\p{L}\p{Nd}_]*/uy
const VARIABLE = /\$[\p{L}\p{Nd}_]*/uy
const DECLARATION = /(\$[\p{L}\p{Nd}_]*)\s*(?:,\s*(\$[\p{L}\p{Nd}_]*)\s*)?(:?=)/uy
/** What Go refuses after a `|` even in code that never runs. */
const CONSTANT_OR_DOT = /^(?:[-+"'`]|\.?\d|(?:\.|true|false|nil)$)/
const NO_FUNCTION = 'This is no function, so it takes no arguments'
const KEYWORDS = new Map<string, boolean | null>([
  ['true', true],
  ['false', false],
  ['nil', null],
])

/** An operand, which becomes an expression once it is known which arguments follow it. */
type Operand = (args: Expression[]) => Expression

export interface Pipeline {
  value: Expression
  /** The variables before a `:=` or `=`. `value` assigns them already. */
  targets: Variable[]
}

/** Reads a pipeline. What it declares is added to `declarations`. */
export function parsePipeline(parser: GoParser, declarations: Variable[], mostTargets = 1): Pipeline {
  const { reader } = parser
  atEnd(parser)
  const start = reader.position
  const [, first, second, operator] = reader.groups(DECLARATION) ?? []
  const names = [first, second].filter((name) => name !== undefined)
  if (names.length > mostTargets) reader.fail('syntax', 'Only "range" declares two variables', start)
  for (const name of names) parser.setNames.at(-1)!.add(name)

  let value = parseCommand(parser, declarations, [])
  for (let length = 1; reader.eat('|') && !endsPipeline(parser); length++) {
    reader.checkNesting(length)
    value = parseCommand(parser, declarations, [value])
  }
  const targets = names.map((name): Variable => {
    const found = operator === '=' && inScope(parser, name, declarations)
    if (found) return found
    const isUnknown = operator === '=' && name !== '$'
    if (isUnknown) value = faultIfRun(notDefined(name), [value])
    return declarations[declarations.push({ type: 'Variable', name: isUnknown ? '' : name }) - 1]!
  })
  return {
    targets,
    value: targets.reduce((inner, variable) => ({ type: 'Assignment', variable, value: inner }), value),
  }
}

const endsPipeline = (parser: GoParser) => atEnd(parser) || parser.reader.sees(')')

function parseCommand(parser: GoParser, declarations: Variable[], piped: Expression[]): Expression {
  const { reader } = parser
  if (endsPipeline(parser)) reader.unexpected('a value')
  const start = reader.position
  const isNil = reader.looksAt(/nil\b/y)
  const head = parseOperand(parser, declarations)
  if (piped.length > 0 && CONSTANT_OR_DOT.test(reader.text.slice(start, reader.position)))
    reader.fail('syntax', NO_FUNCTION, start)
  const args: Expression[] = []
  for (let end = reader.position; !endsPipeline(parser) && !reader.sees('|'); end = reader.position) {
    if (reader.done || reader.position === end) reader.unexpected(`"${parser.close}" or a space`)
    if (args.push(parseOperand(parser, declarations)([])) > MAX_BRANCHES)
      reader.fail('limit', `A call may have ${MAX_BRANCHES} arguments`)
  }
  return isNil ? faultIfRun('"nil" is not a command', args) : head([...args, ...piped])
}

function parseOperand(parser: GoParser, declarations: Variable[]): Operand {
  const { reader } = parser
  reader.countParts()
  const start = reader.position
  const name = reader.match(IDENTIFIER)
  const constant = name === undefined ? parseGoConstant(reader) : KEYWORDS.has(name) && literal(KEYWORDS.get(name))
  const plain =
    (value: Expression): Operand =>
    (args) =>
      args.length > 0 ? faultIfRun(NO_FUNCTION, [value, ...args]) : value
  if (constant) return plain(constant)

  let operand: Operand
  if (name) operand = (args) => callNamed(parser, name, args, start)
  else if (reader.eat('(')) {
    operand = plain(reader.nested(() => parsePipeline(parser, declarations)).value)
    reader.expect(')')
  } else if (reader.sees('$')) operand = plain(variableNamed(parser, reader.match(VARIABLE)!, declarations, start))
  else if (reader.sees('.')) {
    operand = plain(parser.tree.variable('.') ?? parser.flavor.root)
    if (!reader.looksAt(FIELD)) {
      reader.position++
      return operand
    }
  } else return reader.unexpected('a value')

  if (!reader.looksAt(FIELD)) return operand
  for (let length = 1; reader.looksAt(FIELD); length++) {
    reader.checkNesting(length)
    reader.countParts(length > 1 ? 1 : 0)
    operand = fieldOf(parser, operand([]), reader.match(FIELD)!.slice(1), length > 1)
  }
  const last = operand
  return (args) => orZero(parser.options, last(args))
}

function fieldOf({ options }: GoParser, owner: Expression, key: string, chained: boolean): Operand {
  function ownMember(object: Expression, args: Expression[]): Expression {
    if (args.length > 0) return call('goMethod', object, literal(key), ...args)
    const value: Expression = { type: 'Member', object, key, helper: chained ? 'goNextField' : 'goField' }
    return options.missing === 'error' ? call('goRequired', value, literal(key)) : value
  }
  if (!TIME_METHODS.includes(key as TimeMethod)) return (args) => ownMember(owner, args)
  return (args) => {
    const held = (value: Expression) => {
      const variable: Variable = { type: 'Variable', name: '' }
      return { variable, assignment: { type: 'Assignment', variable, value } satisfies Expression }
    }
    // Both branches read these, and to write them twice would double the code at each level of nesting.
    const [source, list] = [held(methodResult(owner)), args.map(held)]
    const values = list.map(({ variable }) => variable)
    return {
      type: 'Conditional',
      test: call('goIsTime', source.assignment, literal(key), ...list.map(({ assignment }) => assignment)),
      consequent: call('goTime', source.variable, literal(key), TIME_ZONE, ...values.map(methodResult)),
      alternate: ownMember(source.variable, values),
    }
  }
}

/** A fault that Go reports only if the code runs. `operands` are kept for the variables that they declare. */
const faultIfRun = (message: string, operands: Expression[] = []) => call('goFault', literal(message), ...operands)

const notDefined = (name: string) => `The variable ${name} is not defined`

const inScope = ({ tree }: GoParser, name: string, declarations: Variable[]) =>
  declarations.findLast((variable) => variable.name === name) ?? tree.variable(name)

function variableNamed(parser: GoParser, name: string, declarations: Variable[], start: number): Expression {
  const { tree, reader, flavor, setNames } = parser
  const found = inScope(parser, name, declarations) ?? (name === '$' && flavor.root)
  if (found) return found
  const ownBlocks = setNames.slice(tree.blocks.findLastIndex((block) => !block.node))
  return ownBlocks.some((names) => names.has(name))
    ? faultIfRun(notDefined(name))
    : reader.fail('syntax', notDefined(name), start)
}

/** An own method stays a function for `call` and for the user's functions. Whatever needs its value runs it. */
export const methodResult = (value: Expression): Expression =>
  value.type === 'Literal' ||
  value.type === 'Leveled' ||
  (value.type === 'Call' && !/^go(?:Required|Index|Named|Raw|OrZero)$/.test(value.helper))
    ? value
    : call('goResult', value)

/** What a function or a variable gives may be a long text of the template's own making, and is charged for. */
function argumentFor(name: string, arg: Expression, index: number): Expression {
  if (name === 'call' && index === 0) return arg
  const result = methodResult(arg)
  const isOwnText = arg.type !== 'Member' && arg.type !== 'Literal' && arg.type !== 'Leveled' && arg.type !== 'Context'
  return isOwnText && !/^(?:and|or|not|param)$/.test(name)
    ? call('goChargeForText', result, { type: 'Context', name: 'budget' })
    : result
}

function callNamed(parser: GoParser, name: string, args: Expression[], start: number): Expression {
  const { reader, options, flavor } = parser
  if (hasFilter(options, name)) return call('goCall', option('filters', name), ...args)
  const [fewest = 0, most = 0, build] = flavor.functions.get(name) ?? []
  const known =
    args.length >= fewest && args.length <= most
      ? build?.(
          args.map((arg, i) => argumentFor(name, arg, i)),
          parser,
        )
      : undefined
  if (flavor.placeholder && args.length === 0) return flavor.placeholder(name, known, parser)
  if (known) return known
  if (build && args.length > most && most >= MAX_NESTING)
    reader.fail('limit', `"${name}" may have ${most} arguments`, start)
  if (build) return faultIfRun(`Wrong number of arguments for "${name}": ${args.length}`, args)
  const names = [...flavor.functions.keys(), ...Object.keys(options.filters ?? {})]
  return reader.fail(
    'filter',
    `The function "${name}" is not defined${suggest(name, names)}`,
    start,
    'Add your own with the filters option',
  )
}
