import { MAX_BRANCHES } from '../../base/limits.ts'
import { CAPTURE } from '../../diagnostics/source.ts'
import { suggest } from '../../diagnostics/suggest.ts'
import { builtInFilters, filterKnownAs, hasFilter } from '../../filters/index.ts'
import type { Parameter } from '../../filters/record.ts'
import type { Expression, Field, Filter, Step } from '../../tree/ast.ts'
import { field, textStep } from '../../tree/build.ts'
import type { HelperTaking, TextHelper } from '../../tree/helpers.ts'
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
  // Liquid's argument would pass for a width, and lose the decimals in silence.
  else if (name === 'round' && !hasFilter(parser.options, name) && reader.looksAt(/: ?\d\s*[|}]/y))
    reader.fail('filter', '"round" takes its decimals in parentheses. For a width, write round(0) before it', start)
  return checkedFilter(parser, { type: 'Filter', name, arguments: args, start })
}

export function checkedFilter(parser: Parser, filter: Filter): Filter {
  const { name, start } = filter
  if (typeof name !== 'string' || hasFilter(parser.options, name)) return filter
  const parameters = parametersOf(parser, name) ?? refuseUnknown(parser, name, start)
  const fault = faultOf(parameters, filter.arguments)
  return fault ? parser.reader.fail('filter', `"${name}" ${fault}`, start) : filter
}

export const parametersOf = ({ extraFilters }: Parser, name: string): readonly Parameter[] | undefined =>
  (extraFilters?.get(name) ?? builtInFilters().get(name))?.args

function faultOf(parameters: readonly Parameter[], args: Expression[]): string | undefined {
  const [fewest, most] = [parameters.filter(({ optional }) => !optional).length, parameters.length]
  if (args.length < fewest || args.length > most)
    return `takes ${fewest < most ? `${fewest} to ${most}` : most} argument${most === 1 ? '' : 's'}, not ${args.length}`
  return args.map((arg, i) => (arg.type === 'Literal' ? parameters[i]!.fault?.(arg.value) : undefined)).find(Boolean)
}

function refuseUnknown(parser: Parser, name: string, start: number): never {
  // An angle template drops most of these problems, so it does not search for a suggestion.
  const hint = parser.close === '>' ? '' : suggestFilter(parser, name)
  return parser.reader.fail(
    'filter',
    `There is no filter "${name}"${hint}`,
    start,
    'Add your own with the filters option',
  )
}

/** The tail of a message that offers the filter which other libraries call by this name, or one that is spelt much like it. */
export function suggestFilter({ options, extraFilters }: Parser, name: string): string {
  const known = filterKnownAs(name)
  if (known) return `. Did you mean "${known}"?`
  const names = [...builtInFilters().keys(), ...Object.keys(options.filters ?? {}), ...(extraFilters?.keys() ?? [])]
  return suggest(
    name,
    names.filter((other) => name.length > 5 || isSlipFor(name.toLowerCase(), other.toLowerCase())),
  )
}

/** Two edits turn a short word into many others. So it may have one, or a swap, and keeps its first letter. */
function isSlipFor(typed: string, name: string): boolean {
  const same = [...typed].findIndex((letter, i) => letter !== name[i])
  const [ours, theirs] = [typed, name].map((word) => word.slice(same < 0 ? typed.length : same)) as [string, string]
  const mended = [ours.slice(1), theirs[0] + ours, theirs[0] + ours.slice(1), `${ours[1]}${ours[0]}${ours.slice(2)}`]
  return same !== 0 && mended.includes(theirs)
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
