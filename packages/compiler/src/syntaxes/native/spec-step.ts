import { lazyPattern } from '../../base/lazy-pattern.ts'
import { CAPTURE } from '../../diagnostics/source.ts'
import { hasFilter } from '../../filters/index.ts'
import type { Expression, Step } from '../../tree/ast.ts'
import { OWN_FORMAT_FIRST } from '../../tree/ast.ts'
import { callStep, literal, option, TIME_ZONE, textStep } from '../../tree/build.ts'
import { isDatePattern } from '../../tree/date-pattern.ts'
import type { HelperTaking } from '../../tree/helpers.ts'
import { parseSpec, specFault } from '../../tree/spec.ts'
import { checkedFilter, parametersOf, suggestFilter } from './field.ts'
import { isAngle, type Parser } from './parser.ts'

const CHOICE = /^\?([^?]+)\?\((.*?)\):\((.*)$/s
const CHOICE_TESTS = new Map<string, HelperTaking<1>>([
  ['empty', 'isEmpty'],
  ['nonempty', 'isNonempty'],
  ['zero', 'isZero'],
  ['nonzero', 'isNonzero'],
])
/** `?`, with `#` for several lines, and with a width. */
const INSPECTION = /^(.?[<>^])?(#)?([1-9]\d*|\ufffc)?\?$/su
/** A date pattern may hold colons, but none before an alignment and a width. */
const PADDED_DATE = /^(.+?):(.?[<>^](?:\d+|\ufffc))$/su
/** A picture of a number, as in Excel. Python would read its zeros as a precision of 0, which no one writes with two digits. */
const PICTURE = /^[#0]*\.00+$/
const CODE_STYLE = /^c:(?:[sS]nake|SNAKE|[kK]ebab|KEBAB|[cC]amel)$/
const word = /* @__PURE__ */ lazyPattern('^\\p{L}(?![<>=^])', 'u')
const SPEC_HINT = 'A spec is [[fill]align][sign][z][#][0][width][,][.precision][type], as in >10.2f'

/** Decides what a spec's text means. `nested` holds the value for each CAPTURE in it. */
export function stepsForSpec(parser: Parser, text: string, nested: Expression[], start: number): Step[] {
  const [, pattern, datePadding] = (text.includes('%') && PADDED_DATE.exec(text)) || []
  if (pattern && isDatePattern(pattern))
    return [pattern, datePadding!].map((part) => stepForSpec(parser, part, nested, start))
  const [inspects, alignment = '', inLines, width = ''] = INSPECTION.exec(text) ?? []
  if (!inspects) return [stepForSpec(parser, text, nested, start)]
  const step = textStep(inLines ? 'inspectLines' : 'inspect')
  const padding = alignment + width ? [stepForSpec(parser, alignment + width, nested, start)] : []
  return [text.includes(CAPTURE) ? step : { type: OWN_FORMAT_FIRST, text, step }, ...padding]
}

function stepForSpec(parser: Parser, text: string, nested: Expression[], start: number): Step {
  const joined = (part: string): Expression => ({
    type: 'List',
    joined: true,
    items: part
      .split(CAPTURE)
      .flatMap((piece, i) => (i ? [nested.shift() ?? literal(CAPTURE), literal(piece)] : literal(piece))),
  })
  const dynamic = nested.length > 0 && text.includes(CAPTURE)
  if (text.includes('%')) parser.reader.countParts(text.match(/%./g)?.length ?? 0)
  const choice = text[0] === '?' && text.endsWith(')') && CHOICE.exec(text.slice(0, -1))
  if (choice) {
    const helper = CHOICE_TESTS.get(choice[1]!)
    const test = helper ? callStep(helper) : namedFilter(parser, choice[1]!, start + 1)
    const step: Step = { type: 'Choice', test, consequent: joined(choice[2]!), alternate: joined(choice[3]!) }
    return dynamic ? step : { type: OWN_FORMAT_FIRST, text, step }
  }
  if (!dynamic) return { type: OWN_FORMAT_FIRST, text, step: constantStep(parser, text, start) }
  const settings = [
    literal(parser.options.width === 'codepoints'),
    option('locale'),
    TIME_ZONE,
    option('types'),
  ] as const
  return textStep('formatBy', joined(text), ...settings)
}

const namedFilter = (parser: Parser, name: string, start: number) =>
  checkedFilter(parser, { type: 'Filter', name, arguments: [], start })

function constantStep(parser: Parser, text: string, start: number): Step {
  const { reader, options } = parser
  const angle = isAngle(parser)
  // A value's own formatter may know pictures.
  if (!angle && PICTURE.test(text)) return textStep('refuseSpec', literal(`"${text}" is not a spec`))
  const spec = parseSpec(text, options.width === 'codepoints')
  if (spec) {
    const fault = specFault(spec)
    return fault ? reader.fail(...fault, start, SPEC_HINT) : { type: 'Format', spec }
  }
  const parameters = parametersOf(parser, text)
  // A filter that needs arguments cannot be meant, but a value's own formatter may know the word.
  if (!angle && !hasFilter(options, text) && parameters?.some(({ optional }) => !optional))
    return textStep('refuseSpec', literal(`"${text}" takes arguments, as in |${text}(…)`))
  if (parameters || hasFilter(options, text)) return namedFilter(parser, text, start)
  if (text === 'q') return textStep('quote')
  // Between angle brackets, a percent sign further on is more likely part of a URL.
  if (isDatePattern(text) && (!angle || text[0] === '%')) return textStep('strftime', literal(text), TIME_ZONE)
  if (text[0] === 'L') return textStep('join', literal(text.slice(1) || ','))
  if (CODE_STYLE.test(text)) return textStep('codeStyle', literal(text.slice(2)))
  if (/^P\d+(?:\.\d+)?$/.test(text) && Number(text.slice(1)))
    return textStep('percentOf', literal(Number(text.slice(1))))

  const message = `"${text}" is not a spec`
  // A word may be meant for a value's own formatter, which only a call can tell. Anything else is a slip.
  if (angle || !(options.types || word().test(text))) reader.fail('spec', message, start, SPEC_HINT)
  return textStep('refuseSpec', literal(message + suggestFilter(parser, text)))
}
