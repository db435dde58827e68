// `printf` with a constant format. A value of the kind that its verb is meant for gets the spec that means the same,
// and any other value gets Go's own rules.

import type { Expression, Format, Variable } from '../../tree/ast.ts'
import { callWith, literal, textCall } from '../../tree/build.ts'
import type { Spec } from '../../tree/spec.ts'
import { sizeFault } from '../../tree/spec.ts'
import type { Verb } from './verbs.ts'
import { DIRECTIVE, verbOf } from './verbs.ts'

/** So many of the longest text that a function can be handed still make a string. */
const MOST_VERBS = 64

export function printf([format, ...args]: Expression[]): Expression {
  const text = format?.type === 'Literal' ? format.value : undefined
  const items = typeof text === 'string' && args.length <= MOST_VERBS && piecesOf(text, args)
  return items ? textCall('bounded', { type: 'List', joined: true, items }) : textCall('goPrintf', format!, ...args)
}

/** A value that is needed more than once. */
interface Operand {
  first: Expression
  again: Expression
}

/** Undefined where Go would write a complaint about the format or the count of arguments. */
function piecesOf(format: string, args: Expression[]): Expression[] | undefined {
  const pieces: Expression[] = []
  const used = new Map<number, Variable>()
  let next = 0
  let end = 0
  const take = (): Operand | undefined => {
    const value = args[next]
    const known = used.get(next)
    const variable: Variable = known ?? { type: 'Variable', name: '' }
    used.set(next++, variable)
    return value && { first: known ?? { type: 'Assignment', variable, value }, again: variable }
  }

  for (const match of format.matchAll(DIRECTIVE)) {
    const [whole, flags = '', firstIndex, width = '', dot = '', secondIndex, precision = '', lastIndex, letter] = match
    const index = firstIndex ?? lastIndex
    const isOdd = secondIndex || (firstIndex && (width || dot || lastIndex)) || (index && !/^\[[1-9]\d*\]$/.test(index))
    if (!letter || isOdd || (letter === '%' && whole !== '%%') || pieces.length > 2 * MOST_VERBS) return undefined
    pieces.push(literal(format.slice(end, match.index) + (letter === '%' ? letter : '')))
    end = match.index + whole.length
    if (letter === '%') continue

    const stars = [width, precision].map((size) => (size === '*' ? take() : undefined))
    if (index) next = Number(index.slice(1, -1)) - 1
    const operand = take()
    const verb = verbOf(letter, flags, Number(width) || 0, dot ? Number(precision) || 0 : undefined)
    if (!operand || sizeFault(verb)) return undefined
    pieces.push(writeVerb(operand, verb, stars, `%${flags}${width}${dot}${precision}${letter}`))
  }
  const usesEach = used.size === args.length && args.every((_, i) => used.has(i))
  return usesEach ? [...pieces, literal(format.slice(end))] : undefined
}

type Test = 'goIsString' | 'goIsInteger' | 'goIsFinite'

function writeVerb(operand: Operand, verb: Verb, stars: (Operand | undefined)[], directive: string): Expression {
  const [width, precision] = stars
  const formats = formatsFor(verb)
  const read = (part: Operand | undefined, isFirst: boolean) => (isFirst ? part?.first : part?.again)
  const all = [...stars, operand].flatMap((part) => read(part, formats.length === 0) ?? [])
  const general =
    width || precision ? textCall('goPrintf', literal(directive), ...all) : textCall('goVerb', all[0]!, literal(verb))
  return formats.reduceRight((alternate: Expression, [test, format], i) => {
    const sizes = width || precision ? stars.map((star) => read(star, i === 0) ?? literal(0)) : []
    return {
      type: 'Conditional',
      test: callWith(test, [read(operand, i === 0)!, ...sizes]),
      consequent: {
        type: 'Piped',
        value: operand.again,
        steps: [{ ...format, width: width?.again, precision: precision?.again }],
      },
      alternate,
    }
  }, general)
}

/** The kinds of value for which a spec means what the verb does, each with that spec. */
function formatsFor({ letter, flags, style, width, precision }: Verb): [Test, Format][] {
  const align = flags.includes('-') ? '<' : undefined
  const zero = flags.includes('0') && !align
  const alternate = flags.includes('#')
  const sign = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : undefined
  const number: Spec = { align, sign, zero, alternate, width, precision, type: letter === 'v' ? 'd' : letter }
  const formats: [Test, Format][] = []
  if (style === '#') return formats
  if (letter === 's' || letter === 'v') {
    const spec: Spec = { align: align ?? '>', zero, width, precision, type: 's', codepoints: true }
    formats.push(['goIsString', { type: 'Format', spec }])
  }
  // Go counts no prefix in a width of zeros, and a precision is C's but for the sign of a zero.
  const isLikePython = precision === undefined && (!alternate || (!zero && letter !== 'o'))
  if ('vdboxX'.includes(letter) && (isLikePython || !(sign || alternate))) {
    formats.push(['goIsInteger', { type: 'Format', spec: number, printf: !isLikePython }])
  }
  if (!alternate && ('eEfF'.includes(letter) || ('gG'.includes(letter) && precision !== undefined))) {
    formats.push(['goIsFinite', { type: 'Format', spec: number }])
  }
  return formats
}
