import type { Expression, Field, Filter, Step } from '../../ast.ts'
import { suggest } from '../../diagnostics/suggest.ts'
import { wordFault } from '../../filter-words.ts'
import { filterNames, hasFilter, signatureOf } from '../../filters.ts'
import type { HelperTaking, TextHelper } from '../../helpers.ts'
import { MAX_BRANCHES } from '../../limits.ts'
import { field, textStep } from '../../parse/build.ts'
import { CAPTURE } from '../../parse/source.ts'
import { isAngle, type Parser } from './parser.ts'
import { parseSpecStep } from './spec-text.ts'
import { parseOperand, parsePath, parseSegments, readName } from './values.ts'

const CONVERSIONS: Record<string, TextHelper & HelperTaking<1>> = { '!r': 'inspect', '!s': 'text', '!a': 'ascii' }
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
    else if (!isAngle(parser)) reader.match(/ +(?=\|)/y)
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
  if (!isAngle(parser)) reader.skipSpace()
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
  const fault = wordFault(name, filter.arguments)
  return fault ? reader.fail('filter', fault, start) : filter
}

/** An operand of `#if`, `#each` or `with`, and the filters that follow it. */
export function withFilters(parser: Parser, value: Expression): Expression {
  const { reader } = parser
  const steps: Step[] = []
  while (parser.close[0] !== '|' && reader.match(/\s*\|(?!\|)/y)) {
    reader.countParts()
    // SQL's own filters make parts of a query, which no test or loop can use.
    reader.checkNesting(steps.push(parseFilter({ ...parser, extraFilters: undefined })))
  }
  return steps.length > 0 ? { type: 'Piped', value, steps } : value
}
