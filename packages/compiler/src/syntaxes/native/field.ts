import type { Expression, Field, Filter, Step } from '../../ast.ts'
import { suggest } from '../../diagnostics/suggest.ts'
import { filterNames, hasFilter, signatureOf } from '../../filters.ts'
import type { HelperTaking, TextHelper } from '../../helpers.ts'
import { lazyPattern } from '../../lazy-pattern.ts'
import { MAX_BRANCHES } from '../../limits.ts'
import { field, textStep } from '../../parse/build.ts'
import { CAPTURE } from '../../parse/source.ts'
import { isAngle, type Parser } from './parser.ts'
import { stepForSpec } from './spec-step.ts'
import { parseOperand, parsePath, parseSegments, readName } from './values.ts'

const CONVERSIONS: Record<string, TextHelper & HelperTaking<1>> = { '!r': 'inspect', '!s': 'text', '!a': 'ascii' }
const NEXT_FILTER = /\|\s*[A-Za-z_$\ufffc]/y
const nextFilter = /* @__PURE__ */ lazyPattern('\\|\\s*\\p{ID_Start}', 'uy')
/** Where `>` aligns in an angle field: a width and the rest of a spec follow, and then the field goes on or ends. */
const ANGLE_ALIGNMENT =
  /(?:[^\n]?[<^=]|[^\n]?>(?=[-+ ]?z?#?0?(?:\d+|\ufffc|\{[^{}]*\})[,_]?(?:\.(?:\d+|\ufffc|\{[^{}]*\}))?[sdboxXcneEfFgG%]?[>|])|>(?=\d))/uy

/** Reads a field, from just after its opening delimiter at `start` to just after its closing one. */
export function parseField(parser: Parser, start: number): Field {
  const { reader } = parser
  if (parser.spaced) reader.skipSpace()
  reader.countParts()
  const from = reader.position
  const value = parsePath(parser) ?? parseSegments(parser, { type: 'Argument', index: parser.nextArgument++ })
  const written = reader.text.slice(from, reader.position)
  const name =
    value.type === 'Argument'
      ? String(value.index)
      : written.includes(CAPTURE)
        ? written.replaceAll(CAPTURE, '${…}')
        : written
  const steps = parseChain(parser, [])
  if (!reader.eat(parser.close)) {
    reader.unexpected(`"${parser.close}"`, `To print "${parser.open}" itself, write ${parser.open.repeat(2)}`)
  }
  return field(value, steps, name, start, reader.position)
}

export function parseChain(parser: Parser, steps: Step[]): Step[] {
  const { reader } = parser
  for (;;) {
    if (parser.spaced) reader.skipSpace()
    if (reader.sees(parser.close)) return steps
    reader.checkNesting(steps.length + 1)
    reader.countParts()
    if (reader.eat(':')) steps.push(...parseSpecStep(parser))
    else if (reader.eat('|')) steps.push(parseFilter(parser))
    else {
      const conversion = reader.match(/![rsa]/y)
      if (!conversion) return steps
      steps.push(textStep(CONVERSIONS[conversion]!))
    }
  }
}

export function parseFilter(parser: Parser): Filter {
  const { reader } = parser
  if (parser.spaced) reader.skipSpace()
  const start = reader.position
  const name = reader.capture() ?? readName(reader) ?? reader.unexpected('the name of a filter')
  const args: Expression[] = []
  if (reader.eat('(')) {
    for (reader.skipSpace(); !reader.eat(')'); reader.skipSpace()) {
      if (args.length > 0 && !reader.eat(',')) reader.unexpected('"," or ")"')
      reader.skipSpace()
      if (args.push(parseOperand(parser)) > MAX_BRANCHES)
        reader.fail('limit', `A filter may take ${MAX_BRANCHES} arguments`)
    }
  }
  return checkedFilter(parser, { type: 'Filter', name, arguments: args, start })
}

export function checkedFilter({ reader, options, extraFilters, close }: Parser, filter: Filter): Filter {
  const { name, start } = filter
  if (typeof name !== 'string' || hasFilter(options, name)) return filter
  const signature = extraFilters?.get(name) ?? signatureOf(name)
  if (!signature) {
    // An angle template drops most of these problems, so it does not search for a suggestion.
    const known =
      close === '>' ? [] : [...filterNames(), ...Object.keys(options.filters ?? {}), ...(extraFilters?.keys() ?? [])]
    return reader.fail(
      'filter',
      `There is no filter "${name}"${suggest(name, known)}`,
      start,
      'Add your own with the filters option',
    )
  }
  const [fewest, most] = signature
  const count = filter.arguments.length
  if (count < fewest || count > most) {
    reader.fail(
      'filter',
      `"${name}" takes ${fewest < most ? `${fewest} to ${most}` : most} argument${most === 1 ? '' : 's'}, not ${count}`,
      start,
    )
  }
  return filter
}

/** Reads a spec, with a CAPTURE in its text for each value that is nested in it. */
function parseSpecStep(parser: Parser): Step[] {
  const { reader, close, spaced } = parser
  const start = reader.position
  const angle = isAngle(parser)
  const nested: Expression[] = []
  let text = angle && !reader.sees(CAPTURE) ? (reader.match(ANGLE_ALIGNMENT) ?? '') : ''
  while (!reader.done && !reader.sees(close)) {
    const letter = reader.text[reader.position]!
    if (letter === '|' && startsFilter(parser)) break
    if (angle && (letter === '\n' || (letter === '<' && text !== CAPTURE))) break
    if (letter === CAPTURE || letter === '{' || (spaced && reader.sees(parser.open))) {
      reader.checkNesting(nested.push(reader.capture() ?? parseNestedField(parser)))
      text += CAPTURE
      if (angle && text === CAPTURE) text += reader.match(ANGLE_ALIGNMENT) ?? ''
    } else {
      text += letter
      reader.position++
    }
  }
  if (reader.done) reader.unexpected(`"${close}"`)
  if (spaced) text = text.trimEnd()
  return text ? [stepForSpec(parser, text, nested, start)] : []
}

/** Whether the `|` here is followed by a filter's name, rather than being a part of the spec. */
const startsFilter = ({ reader, spaced }: Parser) =>
  (spaced || !reader.looksAt(/\|\s/y)) && (reader.looksAt(NEXT_FILTER) || reader.looksAt(nextFilter()))

function parseNestedField(parser: Parser): Expression {
  const { reader, open, close } = parser
  const start = reader.position
  if (isAngle(parser) || !reader.eat(open)) {
    reader.expect('{')
    parser.open = '{'
    parser.close = '}'
  }
  try {
    const { value, steps } = reader.nested(() => parseField(parser, start))
    return { type: 'Piped', value, steps }
  } finally {
    parser.open = open
    parser.close = close
  }
}
