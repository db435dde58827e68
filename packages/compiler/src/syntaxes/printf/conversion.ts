import type { FlatTree } from '../../parse/flat-tree.ts'
import type { Reader } from '../../parse/reader.ts'
import type { Expression, Field, Format, Step } from '../../tree/ast.ts'
import { call, callStep, field, literal, NAMES, textStep } from '../../tree/build.ts'
import type { HelperTaking, TextHelper } from '../../tree/helpers.ts'
import type { Options } from '../../tree/options.ts'
import { type Spec, sizeFault } from '../../tree/spec.ts'
import { member, parseSegments, readName } from '../native/values.ts'

/** The state of one parse. */
export interface Printf {
  readonly reader: Reader
  readonly tree: FlatTree
  readonly options: Options
  nextArgument: number
  /** Whether `%w` is allowed, as it is in `errorf`. */
  readonly wraps: boolean
}

/** C's length modifiers. `j`, `q` and `t` are verbs of their own unless an integer conversion follows. */
const LENGTH = /hh|h|ll|l|L|z|[jqt](?=[diouxX](?![a-zA-Z]))/y

const REFUSED: Record<string, string> = {
  n: '%n writes to memory, which a formatter must never do',
  p: '%p prints an address, and JavaScript has none',
  w: '%w wraps an error, which only errorf can do',
}

const TEXT_VERBS: Record<string, TextHelper & HelperTaking<1>> = {
  s: 'text',
  w: 'text',
  r: 'inspect',
  q: 'quote',
  j: 'json',
  t: 'cBoolean',
  T: 'cTypeName',
  c: 'cCharacter',
}

/** Reads one conversion, from its `%`. */
export function parseConversion(printf: Printf): Field {
  const { reader } = printf
  const start = reader.position++
  reader.countParts()
  const chosen = reader.eat('(') ? parseNamed(printf) : parsePlace(printf)
  const flags = reader.match(/[-+ 0#']+/y) ?? ''
  const width = parseSize(printf)
  const precision = reader.eat('.') ? (parseSize(printf) ?? 0) : undefined
  parseGoIndex(printf)
  const length = reader.match(LENGTH) ?? ''
  const verb = reader.text[reader.position++]
  const typed = reader.text.slice(start, reader.position)
  const refuse = (message: string) => reader.fail('syntax', message, start, 'To print "%" itself, write %%')
  if (!verb) return refuse(`"${typed}" lacks its conversion`)
  if (REFUSED[verb] && !(verb === 'w' && printf.wraps)) reader.fail('syntax', REFUSED[verb], start)
  if (!TEXT_VERBS[verb] && !'diuoOxXbeEfFgGaAvU'.includes(verb)) refuse(`"${typed}" is not a conversion`)

  const spec: Spec = {
    align: flags.includes('-') ? '<' : undefined,
    sign: 'uoxXb'.includes(verb)
      ? undefined
      : flags.includes('+') && verb !== 'v'
        ? '+'
        : flags.includes(' ')
          ? ' '
          : undefined,
    alternate: flags.includes('#') || undefined,
    zero: flags.includes('0') || undefined,
    width: typeof width === 'number' ? width : undefined,
    grouping: flags.includes("'") && 'diufFgG'.includes(verb) ? ',' : undefined,
    precision: typeof precision === 'number' ? precision : undefined,
    type: 'iu'.includes(verb) ? 'd' : verb,
    codepoints: printf.options.width === 'codepoints' || undefined,
  }
  const fault = sizeFault(spec)
  if (fault) reader.fail(...fault, start)
  const steps = conversionSteps(verb, length, spec)
  const format: Format = {
    type: 'Format',
    spec,
    printf: true,
    width: typeof width === 'object' ? call('cWidth', width) : undefined,
    precision: typeof precision === 'object' && verb !== 'c' ? call('cPrecision', precision) : undefined,
  }
  if (precision !== undefined && (verb === 'q' || verb === 'j' || (verb === 'v' && flags.includes('#')))) {
    // The precision cuts the value, and not its closing quote.
    steps[0] = textStep(
      'cClipped',
      literal(verb),
      format.precision ?? literal(spec.precision),
      literal(spec.codepoints),
    )
    format.precision = spec.precision = undefined
  }
  if (precision !== undefined && verb === 'U') {
    // The precision is the fewest digits, and cuts nothing.
    steps[0] = textStep('cCodePoint', literal(flags.includes('#')), format.precision ?? literal(spec.precision))
    format.precision = spec.precision = undefined
  }
  steps.push(format)
  return field(chosen ?? nextArgument(printf), steps, typed, start, reader.position)
}

/** The steps that turn an argument into what the verb writes. Where that is text, the spec's type becomes `s`. */
function conversionSteps(verb: string, length: string, spec: Spec): Step[] {
  const textual =
    TEXT_VERBS[verb] ?? (verb === 'U' ? 'cCodePoint' : verb === 'v' && spec.alternate ? 'cLiteral' : undefined)
  if (textual) {
    const step = textual === 'cCodePoint' ? textStep(textual, literal(!!spec.alternate)) : textStep(textual)
    Object.assign(spec, { type: 's', sign: undefined, alternate: undefined }, verb === 'c' && { precision: undefined })
    return textual === 'text' ? [] : [step]
  }
  if (!'diuoOxXb'.includes(verb)) return []
  const signed = 'diOb'.includes(verb)
  if (length[0] === 'h') return [callStep('cNarrow', literal(length === 'h' ? 16 : 8), literal(signed))]
  const bits = literal(length ? 64 : 32)
  if (verb === 'x' || verb === 'X') return [callStep('cHexOperand', bits)]
  if (verb === 'o' || verb === 'O') return [callStep('cOctalOperand', signed ? literal(undefined) : bits)]
  return [signed ? callStep('cInteger') : callStep('cUnsigned', bits)]
}

export const nextArgument = (printf: Printf): Expression => ({ type: 'Argument', index: printf.nextArgument++ })

function indexFrom({ reader }: Printf, digits: string): number {
  return Number(digits) > 0 ? Number(digits) - 1 : reader.fail('syntax', 'Arguments count from 1', reader.position - 2)
}

/** C's `2$`. */
function parsePlace(printf: Printf): Expression | undefined {
  const place = printf.reader.match(/\d{1,9}\$/y)
  return place ? { type: 'Argument', index: indexFrom(printf, place.slice(0, -1)) } : undefined
}

/** Go's `[2]`, after which counting goes on from there. */
function parseGoIndex(printf: Printf): void {
  const index = printf.reader.match(/\[\d{1,9}\]/y)
  if (index) printf.nextArgument = indexFrom(printf, index.slice(1, -1))
}

function parseSize(printf: Printf): number | Expression | undefined {
  parseGoIndex(printf)
  if (printf.reader.eat('*')) return parsePlace(printf) ?? nextArgument(printf)
  const digits = printf.reader.match(/\d+/y)
  return digits === undefined ? undefined : Number(digits)
}

/** Python's `(name)`. */
function parseNamed({ reader }: Printf): Expression {
  const root = member(NAMES, readName(reader) ?? reader.unexpected('a name'))
  const path = parseSegments({ reader, close: '' }, root)
  reader.expect(')')
  return path
}
