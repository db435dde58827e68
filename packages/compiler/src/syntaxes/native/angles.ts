import { lazyPattern } from '../../base/lazy-pattern.ts'
import { MAX_PARTS } from '../../base/limits.ts'
import { Problem } from '../../diagnostics/problem.ts'
import { builtInFilters, isStyling, recordOf } from '../../filters/index.ts'
import type { Expression, Field, Step } from '../../tree/ast.ts'
import { OWN_FORMAT_FIRST } from '../../tree/ast.ts'
import { NAMES } from '../../tree/build.ts'
import { printsNothing } from '../../tree/options.ts'
import { argumentsOf, plainStep } from '../../tree/walk.ts'
import { parseField } from './field.ts'
import type { Parser } from './parser.ts'

/** What must follow a `<` for a field to be worth trying. */
const CANDIDATE = /[\w$.\x80-\uffff-]*[:|![]|[\w$.\x80-\uffff-]+>/y
/** An alignment sign right after the colon. Prose has none there, so this is a field, and its faults are reported. */
const committed = /* @__PURE__ */ lazyPattern(
  '[\\p{ID_Continue}$.\\ufffc-]*(?:\\[[^[\\]\\n]*\\][\\p{ID_Continue}$.-]*){0,64}:[<>^=]',
  'uy',
)

/** Reads the field whose `<` is at `start`. If there is none, the reader stays just after that bracket. */
export function tryAngleField(parser: Parser, start: number, pinned: boolean): Field | undefined {
  const { reader, nextArgument } = parser
  const { parts } = reader
  if (!reader.looksAt(CANDIDATE) && !(pinned && reader.sees('>'))) return undefined
  try {
    const field = parseField(parser, start)
    if (pinned) return field
    if ((field.steps.length > 0 || field.value.type !== 'Capture') && !isChoiceOfWords(parser, field)) {
      parser.hasAngleField = true
      if (!isText(parser, field)) return isOnlyLikely(parser, field) ? asOptional(field) : field
    }
  } catch (problem) {
    reader.position = start + 1
    if (!(problem instanceof Problem) || reader.parts > MAX_PARTS || reader.looksAt(committed())) throw problem
  }
  reader.position = start + 1
  reader.depth = 0
  reader.parts = parts
  parser.nextArgument = nextArgument
  return undefined
}

const rootOf = (value: Expression): Expression => (value.type === 'Member' ? rootOf(value.object) : value)

/** `<min|max>`, `<0|max>` and `<floor|ceil>` are text, even beside a value of that name or number. */
function isChoiceOfWords({ options, reader }: Parser, { name = '', steps, start, end }: Field): boolean {
  if (/^<\d+\|m(?:in|ax)>$/.test(reader.text.slice(start, end))) return !!recordOf(options, steps[0]!)
  return (
    !!builtInFilters().get(name)?.isProse &&
    steps.every((step) => plainStep(step).type === 'Filter' && argumentsOf(step).length === 0) &&
    steps.some((step) => recordOf(options, step)?.isProse)
  )
}

/** A tag whose closing tag is in the template is markup. A name is text too, where a call has no names. */
function isText(parser: Parser, { value, start, end }: Field): boolean {
  const { text, source } = parser.reader
  parser.closingTags ??= new Set(text.match(/(?<=<\/)[^\s<>]+(?=\s*>)/g)?.map((tag) => tag.toLowerCase()))
  return (
    parser.closingTags.has(text.slice(start + 1, end - 1).toLowerCase()) ||
    (!!source.nameless && rootOf(value) === NAMES)
  )
}

/** Whether prose could hold the same, as with `<word>`, `<text|json>` or `<port:number>`. A spec leaves no doubt. */
function isOnlyLikely({ reader, options }: Parser, { value, steps, start }: Field): boolean {
  if (steps.length === 0) return true
  const isWord = (step: Step) =>
    step.type === 'Filter' || (step.type === OWN_FORMAT_FIRST && /^[A-Za-z]{2,}$|^[qL]$/.test(step.text))
  // Under `missing: 'empty'`, arguments and styles say enough.
  const isMeant = (step: Step) => isStyling(options, step) || (step.type === 'Filter' && step.arguments.length > 0)
  const hasWord = !'|:[!'.includes(reader.text[start + 1]!) && rootOf(value).type !== 'Capture'
  return hasWord && steps.every(isWord) && !(printsNothing(options) && steps.some(isMeant))
}

function asOptional(field: Field): Field {
  const root = rootOf(field.value)
  if (root.type === 'Argument') root.tentative = true
  return { ...field, optional: true }
}
