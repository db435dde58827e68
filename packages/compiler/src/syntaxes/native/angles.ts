import type { Field } from '../../ast.ts'
import { Problem } from '../../diagnostics/problem.ts'
import { lazyPattern } from '../../lazy-pattern.ts'
import { parseField } from './field.ts'
import type { Parser } from './parser.ts'

/** What must follow a `<` for a field to be worth trying. */
const CANDIDATE = /[\w$.\x80-\uffff-]*[:|![]|[\w$.\x80-\uffff-]+>/y
/** An alignment sign right after the colon: no longer a near miss, so its faults are reported. */
const committed = /* @__PURE__ */ lazyPattern(
  '[\\p{ID_Continue}$.\\ufffc-]*(?:\\[[^[\\]\\n]*\\][\\p{ID_Continue}$.-]*){0,64}:[<>^=]',
  'uy',
)

/** Reads the field whose `<` is at `start`. If there is none, the reader stays just after that bracket. */
export function tryAngleField(parser: Parser, start: number, pinned: boolean): Field | undefined {
  const { reader, nextArgument } = parser
  if (!reader.looksAt(CANDIDATE) && !(pinned && reader.sees('>'))) return undefined
  try {
    const field = parseField(parser, start)
    if (field.steps.length > 0 || pinned) return field
    if (field.value.type !== 'Capture') return { ...field, optional: true }
  } catch (problem) {
    reader.position = start + 1
    if (!(problem instanceof Problem) || reader.looksAt(committed())) throw problem
  }
  reader.position = start + 1
  reader.depth = 0
  parser.nextArgument = nextArgument
  return undefined
}
