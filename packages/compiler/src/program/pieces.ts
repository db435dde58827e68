// Each piece of a text costs time twice: when it is added, and when the whole is made flat. So a table or a run of
// digits takes the known text beside it into itself.
import type { Value } from './program.ts'
import { concat, constant, knownLength, operate, partsOf, property } from './values.ts'

/** A table holds this much for each of its entries. */
const MOST_TABLED = 40
/** Each character of a run costs a little. */
const MOST_IN_RUN = 4

export const absorbs = (value: Value, text: Value): boolean =>
  value.kind === 'tabled'
    ? knownLength(text) <= MOST_TABLED
    : value.kind === 'digits' &&
      (text.kind === 'digits' || (text.kind === 'constant' && knownLength(text) <= MOST_IN_RUN))

/** `concat`, in the fewest pieces. No style can be folded into the result. */
export function joined(...texts: Value[]): Value {
  const parts: Value[] = []
  for (let part of partsOf(concat(...texts))) {
    while (parts.length > 0 && (absorbs(parts.at(-1)!, part) || absorbs(part, parts.at(-1)!)))
      part = merged(parts.pop()!, part)
    parts.push(part)
  }
  return parts.length > 1 ? { kind: 'concat', parts } : parts[0]!
}

function merged(left: Value, right: Value): Value {
  if (right.kind === 'tabled') return { ...right, value: concat(left, right.value) }
  if (left.kind === 'tabled') {
    const fixed = left.fixed && { ...left.fixed, tail: longerBy(left.fixed.tail, right) }
    return { ...left, value: concat(left.value, right), fixed }
  }
  const partsIn = (run: Value) => (run.kind === 'digits' ? run.parts : [(run as { value: string }).value])
  return { kind: 'digits', parts: [...partsIn(left), ...partsIn(right)] }
}

const longerBy = (length: Value, text: Value): Value =>
  length.kind === 'constant' && text.kind === 'constant'
    ? constant((length.value as number) + knownLength(text))
    : operate(length, '+', property(text, 'length'))
