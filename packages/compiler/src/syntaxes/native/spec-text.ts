// Where the text of a spec ends. `spec-step.ts` decides what it means.

import { lazyPattern } from '../../base/lazy-pattern.ts'
import { CAPTURE } from '../../diagnostics/source.ts'
import type { Expression, Step } from '../../tree/ast.ts'
import { parseSpec } from '../../tree/spec.ts'
import { parseField } from './field.ts'
import type { Parser } from './parser.ts'
import { isAngle } from './parser.ts'
import { stepsForSpec } from './spec-step.ts'

const NEXT_FILTER = /\|\s*[A-Za-z_$\ufffc]/y
const nextFilter = /* @__PURE__ */ lazyPattern('\\|\\s*\\p{ID_Start}', 'uy')

/**
 * The alignment that an angle field's spec begins with. A `>` there could also close the field, as in `<n:d>5`, so it
 * aligns only where a width follows.
 */
const angleAlignment = /* @__PURE__ */ (() => {
  const fill = String.raw`[^\n]?`
  const size = String.raw`(?:\d+|${CAPTURE}|\{[^{}]*\})`
  const restOfSpec = String.raw`[-+ ]?z?#?0?${size}[,_]?(?:\.${size}[,_]?)?[sdboxXcneEfFgG%]?`
  const otherSigns = `${fill}[<^=]`
  const beforeWholeSpec = `${fill}>(?=${restOfSpec}[>|])`
  const beforeDigit = String.raw`>(?=\d)`
  return lazyPattern([otherSigns, beforeWholeSpec, beforeDigit].join('|'), 'uy')
})()

/** Reads a spec, with a CAPTURE in its text for each value that is nested in it. */
export function parseSpecStep(parser: Parser): Step[] {
  const { reader, close, spaced } = parser
  const start = reader.position
  const angle = isAngle(parser)
  const nested: Expression[] = []
  let text = angle && !reader.sees(CAPTURE) ? (reader.match(angleAlignment()) ?? '') : ''
  while (!reader.done && !reader.sees(close)) {
    const letter = reader.text[reader.position]!
    if (letter === '|' && startsFilter(parser, text)) break
    if (angle && (letter === '\n' || (letter === '<' && text !== CAPTURE))) break
    if (letter === CAPTURE || letter === '{' || (spaced && reader.sees(parser.open))) {
      reader.checkNesting(nested.push(reader.capture() ?? parseNestedField(parser)))
      text += CAPTURE
      if (angle && text === CAPTURE) text += reader.match(angleAlignment()) ?? ''
    } else {
      text += letter
      reader.position++
    }
  }
  if (reader.done) reader.unexpected(`"${close}"`)
  if (spaced || (!angle && reader.sees('|') && isWholeSpec(text.trimEnd()) && !isWholeSpec(text))) text = text.trimEnd()
  return text ? stepsForSpec(parser, text, nested, start) : []
}

/** A spec of Python's. Any other, such as a date pattern, can hold spaces and bars as text of its own. */
const isWholeSpec = (text: string) => text !== CAPTURE && !!parseSpec(text.replaceAll(CAPTURE, '1').replace(/\?$/, ''))

/** Whether the `|` here is followed by a filter's name, rather than being a part of the spec. */
function startsFilter(parser: Parser, text: string): boolean {
  const { reader, spaced } = parser
  const allowsSpace = spaced || (!isAngle(parser) && isWholeSpec(text.trimEnd()))
  return (allowsSpace || !reader.looksAt(/\|\s/y)) && (reader.looksAt(NEXT_FILTER) || reader.looksAt(nextFilter()))
}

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
