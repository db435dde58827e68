// A span whose own text needs no escape is one value: filtered first, and escaped last. In any other, the values are
// escaped first, and its filters have to leave them whole.
import { factsOf } from '../../filters/facts.ts'
import { builtInName, isStyling, recordOf } from '../../filters/index.ts'
import type { Enclosure } from '../../filters/record.ts'
import type { Node, Span, Step } from '../../tree/ast.ts'
import { needsNumber } from '../../tree/spec.ts'
import { argumentsOf, mapBodies, plainStep } from '../../tree/walk.ts'
import { afterEscape, constantsOf, isValue, keepingWhole, printsValues } from './after-escape.ts'
import { UNKNOWN } from './context.ts'
import { isNestedSpec, isRaw, withBlanks, withEscape } from './fields.ts'
import { escapeAll } from './flow.ts'
import { everyNode, ownTextOf } from './own-text.ts'
import { afterText, areAlike, enclosureAt, isInert, type Pass, place, refuse, union } from './pass.ts'

export function escapeSpan(pass: Pass, span: Span, next: string | undefined): Span {
  const count = countBeforeEscape(pass, span.steps)
  if (count === 0 || !isOneValue(pass, span)) return withValuesEscaped(pass, span, next)
  const head = span.steps.slice(0, count).filter((step) => builtInName(pass.options, step) !== pass.kind)
  const tail = span.steps.slice(count)
  const placement = place(pass, span, { steps: head, next, isFiltered: pass.isFiltered || tail.length > 0 })
  return { ...span, body: asOneValue(pass, span.body), steps: withEscape(pass, span, head, placement, tail) }
}

/** The nodes of such a span. Nothing in them is escaped, nor in the templates that they include. */
export const asOneValue = (pass: Pass, nodes: Node[]): Node[] =>
  nodes.map((node) => {
    const { asText } = pass.context
    if (node.type === 'Field')
      return { ...node, steps: [...withBlanks(pass, node.steps, !asText), ...(asText ? [asText] : [])] }
    return node.type === 'Include' ? { ...node, inOutput: 'value' } : mapBodies(node, (body) => asOneValue(pass, body))
  })

/** How many of a span's steps are better done before the escape. */
function countBeforeEscape(pass: Pass, steps: Step[]): number {
  const enclosure = enclosureAt(pass, pass.states)
  const end = steps.findIndex((step) => writesMarkup(pass, step))
  return steps.findLastIndex((step, i) => (end < 0 || i < end) && !suitsEscaped(pass, step, enclosure)) + 1
}

/** Whether a step adds text that the template's author means as it is. */
function writesMarkup(pass: Pass, written: Step): boolean {
  const { options, context, states } = pass
  const step = plainStep(written)
  const record = recordOf(options, step)
  if ((step.type === 'Filter' && !record) || record?.ofRows || record?.role === 'raw') return true
  if (states[0] === UNKNOWN || (isStyling(options, step) && !!enclosureAt(pass, states))) return true
  return !context.isPlain(constantsOf(options, step).join(''), states)
}

function suitsEscaped(pass: Pass, step: Step, enclosure: Enclosure | undefined): boolean {
  // Round a shell's quotes, padding lines commands up. Within them, it would change the word.
  const suits = factsOf(pass.options, step).suits?.includes(pass.kind) || (pass.kind === 'shell' && isPadding(step))
  return suits && !!keepingWhole(pass, step, enclosure)
}

function isPadding(written: Step): boolean {
  const step = plainStep(written)
  return step.type === 'Format' ? !needsNumber(step.spec) : isNestedSpec(step)
}

function isOneValue(pass: Pass, span: Span): boolean {
  const { options, definition, context, states, kind } = pass
  const nodes = everyNode(pass, definition, span.body).map(([node]) => node)
  const escapesItself = (step: Step) =>
    builtInName(options, step) === kind || (kind === 'html' && !!recordOf(options, step)?.withHtml?.(argumentsOf(step)))
  const isOrdinary = (node: Node) =>
    node.type === 'Field'
      ? !isRaw(pass, node) && !node.optional && !node.steps.some(escapesItself)
      : node.type !== 'Span' || !node.steps.some((step) => writesMarkup(pass, step))
  const hasValues = nodes.some(({ type }) => type === 'Field') || span.steps.some((step) => printsValues(options, step))
  return hasValues && nodes.every(isOrdinary) && context.isPlain(ownTextOf(pass, definition, span.body), states)
}

function withValuesEscaped(pass: Pass, span: Span, next: string | undefined): Span {
  const { options, states: before, escaped, isFiltered, watch } = pass
  const rearranges = span.steps.some((step) => !isStyling(options, step) && !keepsLetters(pass, step))
  // Quotes that it adds have to be quotes where they stand.
  if (span.steps.some((step) => recordOf(options, step)?.role === 'quote'))
    place(pass, span, { steps: [], next, isFiltered })
  const inserting = span.steps.find((step) => insertsValue(pass, step))
  const [search] = inserting ? argumentsOf(inserting) : []
  const places = search?.type === 'Literal' && search.value ? { search: `${search.value}`, states: [] } : undefined
  Object.assign(pass, { isFiltered: isFiltered || rearranges, watch: places ?? watch })
  const body = escapeAll(pass, span.body, next)
  Object.assign(pass, { isFiltered, watch })

  const holdsValues = pass.escaped > escaped
  const isBalanced = areAlike(pass, before, pass.states)
  const isHarmless = () => isInert(pass, before, ownTextOf(pass, pass.definition, span.body))
  const isInPlace = !inserting || (places ? !!enclosureAt(pass, union(before, places.states)) : isHarmless())
  if (!isInPlace || (rearranges && holdsValues && !isBalanced))
    refuse(pass, span, {
      message: "This span's filter could move a value into the quotes or tags of its text",
      hint: 'Write the value as a field, and close in the span what it opens',
    })
  const steps = afterEscape(pass, span, span.steps, before, holdsValues, next)
  if (rearranges) {
    const enclosure = enclosureAt(pass, before)
    const isWhole = span.steps.every((step) => keepingWhole(pass, step, enclosure)) || isHarmless()
    pass.states = isBalanced && isWhole ? union(before, pass.states, afterText(pass, before, 'x')) : [UNKNOWN]
  }
  return { ...span, body, steps }
}

function keepsLetters({ options, kind }: Pass, step: Step): boolean {
  const record = recordOf(options, step)
  return record?.role === 'recase' && !!record.suits?.includes(kind)
}

const insertsValue = ({ options }: Pass, step: Step) =>
  !isStyling(options, step) &&
  !!recordOf(options, step)?.args.some(({ kind }, i) => kind === 'insert' && isValue(argumentsOf(step)[i]))
