// A program that builds a string, as one that writes the same text into a chunk. Its `out` is an offset, and each
// append is a run of calls that move it. The usual emitter writes the result out.
import type { AnyHelper, Digits, LocalName, Program, Statement, Value } from '@prefmt/compiler/entries/engine.ts'
import {
  assign,
  constant,
  isKnown,
  isText,
  local,
  makeCall,
  operate,
  partsOf,
  property,
} from '@prefmt/compiler/entries/engine.ts'
import type { Chunk } from './chunk.ts'
import { putBits, putDigits } from './put-digits.ts'
import { lengthAt, putFill, putString } from './put-text.ts'
import { stores, WORD_SIZE, wordsOf } from './stores.ts'
import { twins } from './twins.ts'

type Call = Extract<Value, { kind: 'call' }>

const own = {
  lengthAt,
  putBits,
  putDigits,
  putFill,
  putString,
  ...stores,
  isNothing: (value: unknown) => value === undefined || value === null,
  /** Stands for the output where only its length is read. */
  measured: (chunk: Chunk, at: number) => ({ length: lengthAt(chunk, at) }),
}

const TWIN = 'put_'

/** The helpers that only a byte program calls. */
export const byteHelper = (name: string): unknown =>
  name.startsWith(TWIN) ? twins[name.slice(TWIN.length) as keyof typeof twins] : own[name as keyof typeof own]

/** The chunk comes in the place of a tag's first `${}` value, which a string template does not have. */
const CHUNK = /* @__PURE__ */ local('capture0')
const OUT = /* @__PURE__ */ local('out')

const run = (value: Value): Statement => ({ kind: 'run', errorMark: undefined, value })
const ownCall = (name: keyof typeof own, ...args: Value[]) => makeCall(name as AnyHelper, args, false)
const put = (name: keyof typeof own, ...args: Value[]) => run(assign('out', ownCall(name, CHUNK, OUT, ...args)))
const putTwin = (helper: string, args: Value[]) => put((TWIN + helper) as keyof typeof own, ...args)

const advance = (size: number): Statement => ({
  kind: 'append',
  errorMark: undefined,
  name: 'out',
  value: constant(size),
})
const offset = (size: number): Value =>
  size ? { kind: 'operator', operator: '+', left: OUT, right: constant(size) } : OUT
const viewFor = (size: number) => ownCall('viewTo', CHUNK, offset(size))

const either = (test: Value, body: Statement[], otherwise: Statement[]): Statement[] => [
  { kind: 'if', branches: [{ errorMark: undefined, test, body }], otherwise },
]

/** Undefined where the template reads its own output, as a step over the whole result does. */
export function byteProgram(program: Program): Program | undefined {
  const [main, ...partials] = program.routines
  const locals = new Set(main!.locals).add('view')
  const { result } = main!
  const whole: Statement[] = isOut(result) ? main!.body : [...main!.body, run(result)]
  if (!(isOut(result) || (isLimit(result) && result.helper === 'bounded')) || readsOut(whole)) return undefined

  const body = [run(assign('out', property(CHUNK, 'end'))), ...convert(whole, locals)]
  return { ...program, captures: 1, routines: [{ ...main!, locals: [...locals], body, result: OUT }, ...partials] }
}

const isOut = (value: Value | undefined) => value?.kind === 'local' && value.name === 'out'

/** A check of the limits, which needs only the output's length. */
const isLimit = (value: Value): value is Call =>
  value.kind === 'call' && (value.helper === 'bounded' || value.helper === 'spend') && isOut(value.args.at(-1))

/** Looks through every property, so that a new kind of statement or value cannot hide a read. */
function readsOut(part: unknown): boolean {
  if (typeof part !== 'object' || !part) return false
  const node = part as Statement | Value
  if (node.kind === 'constant' || (node.kind === 'run' && isLimit(node.value))) return false
  return isOut(node as Value) || Object.values(node).some(readsOut)
}

function convert(body: Statement[], locals: Set<LocalName>): Statement[] {
  return body.flatMap((statement): Statement[] => {
    if (statement.kind === 'loop') return [{ ...statement, body: convert(statement.body, locals) }]
    if (statement.kind === 'if') {
      const branches = statement.branches.map((branch) => ({ ...branch, body: convert(branch.body, locals) }))
      return [{ kind: 'if', branches, otherwise: convert(statement.otherwise, locals) }]
    }
    if (statement.kind !== 'append' && statement.kind !== 'run') return [statement]
    const { errorMark, value } = statement
    if (isLimit(value))
      return [{ ...statement, value: { ...value, args: value.args.with(-1, ownCall('measured', CHUNK, OUT)) } }]
    // Lowering assigns the first piece, where it would append it to nothing.
    const isFirst = value.kind === 'assign' && value.name === 'out'
    if (statement.kind === 'append' ? statement.name !== 'out' : !isFirst) return [statement]
    return [{ kind: 'run', errorMark, value: OUT }, ...write(isFirst ? value.value : value, locals, 0)]
  })
}

/** The statements that write a value. `depth` counts the pads around it, each of which has locals of its own. */
function write(value: Value, locals: Set<LocalName>, depth: number): Statement[] {
  const inner = (part: Value) => write(part, locals, depth)
  if (value.kind === 'constant' && typeof value.value === 'string') return writeLiteral(value.value)
  if (value.kind === 'concat') return value.parts.flatMap(inner)
  if (value.kind === 'choose') return either(value.test, inner(value.consequent), inner(value.alternate))
  if (value.kind === 'tabled') return writeTabled(value, inner)
  if (value.kind === 'digits') return value.parts.flatMap(writeDigits)
  if (value.kind === 'leveled') return writeLeveled(value.texts, 0)
  if (value.kind === 'operator' && value.operator === '??') {
    locals.add('piece')
    return either(ownCall('isNothing', assign('piece', value.left)), inner(value.right), inner(local('piece')))
  }
  if (value.kind === 'call') {
    if (value.helper === 'flattened') return inner(value.args[0]!)
    if (Object.hasOwn(twins, value.helper)) return [putTwin(value.helper, value.args)]
    const padded = writePadded(value, locals, depth)
    if (padded) return padded
  }
  return [isText(value) ? put('putString', value) : putTwin('text', [value])]
}

/** A table pays only for work that no twin does. Its literal text is quicker to store than to copy. */
function writeTabled(table: Value & { kind: 'tabled' }, inner: (part: Value) => Statement[]): Statement[] {
  const parts = partsOf(table.value)
  const [core, ...others] = parts.filter((part) => !isKnown(part))
  if (table.isNumber || !core || others.length > 0 || hasTwin(core)) return [run(table.first), ...parts.flatMap(inner)]
  return parts.flatMap((part) => (part === core ? put('putString', { ...table, value: core }) : inner(part)))
}

const hasTwin = (value: Value): boolean =>
  value.kind === 'operator' ? hasTwin(value.right) : value.kind === 'call' && Object.hasOwn(twins, value.helper)

/** A longer literal is left to the engine's encoder. */
const LONGEST_STORED = 256

function writeLiteral(literal: string): Statement[] {
  if (!literal) return []
  // Half of a pair may meet its other half in the piece beside it.
  if (literal.length > LONGEST_STORED || /\p{Surrogate}/u.test(literal)) return [put('putString', constant(literal))]
  const [words, size] = [wordsOf(literal), Buffer.byteLength(literal)]
  return [
    run(assign('view', viewFor(words.length * WORD_SIZE))),
    ...words.map((word, i) => run(ownCall('storeWord', local('view'), offset(i * WORD_SIZE), constant(word)))),
    ...(size > literal.length ? [run(ownCall('addSurplus', CHUNK, constant(size - literal.length)))] : []),
    advance(size),
  ]
}

function writeDigits(part: string | Digits): Statement[] {
  if (typeof part === 'string') return writeLiteral(part)
  const { first, count, base } = part
  if (base === 10 && count === 2)
    return [run(ownCall('storePair', viewFor(2), OUT, ownCall('pairOf', first))), advance(2)]
  if (base === 10) return [put('putDigits', first, constant(count))]
  return [put('putBits', first, constant(count), constant(Math.log2(base)))]
}

function writeLeveled(texts: string[], level: number): Statement[] {
  const here = writeLiteral(texts[level]!)
  if (texts.slice(level).every((text) => text === texts[level])) return here
  return either(operate(local('level'), '===', constant(level)), here, writeLeveled(texts, level + 1))
}

/** A number's pad, as what stands before its fill and what stands after. */
function padOf({ helper, args }: Call): [before: Value, after: Value, width: Value, fill: Value] | undefined {
  if (helper === 'padStart') return [constant(''), args[0]!, args[1]!, constant(' ')]
  if (helper === 'padEnd') return [args[0]!, constant(''), args[1]!, constant(' ')]
  return helper === 'padBetween' ? [args[0]!, args[1]!, args[2]!, args[3]!] : undefined
}

function writePadded(call: Call, locals: Set<LocalName>, depth: number): Statement[] | undefined {
  const [before, after, width, fill] = padOf(call) ?? []
  if (fill?.kind !== 'constant' || !/^[ -~]$/.test(`${fill.value}`)) return undefined
  const [length, gap]: [LocalName, LocalName] = [`length${depth}`, `gap${depth}`]
  locals.add(length).add(gap)
  return [
    run(assign(length, ownCall('lengthAt', CHUNK, OUT))),
    ...write(before!, locals, depth + 1),
    run(assign(gap, OUT)),
    ...write(after!, locals, depth + 1),
    put('putFill', local(length), local(gap), width!, constant(`${fill.value}`.charCodeAt(0))),
  ]
}
