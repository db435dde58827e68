// The `escape` option, as one pass over the AST of any syntax. It adds the escape to each value that can reach the
// output, and refuses what would undo that.

import type { Definition, Each, Expression, Field, Node, Span, Step } from '../../ast.ts'
import { OWN_FORMAT_FIRST } from '../../ast.ts'
import { Problem } from '../../diagnostics/problem.ts'
import { builtInName, isStyling } from '../../filters.ts'
import { MAX_PARTS } from '../../limits.ts'
import type { Options } from '../../options.ts'
import { call, callStep, callWith, literal, option, textStep } from '../../parse/build.ts'
import { mapBodies } from '../../parse/tree.ts'
import { type Quoting, quotingFor } from './quoting.ts'
import { type EscapeKind, keepingWhole } from './whole.ts'

interface Pass {
  readonly options: Options
  readonly kind: EscapeKind
  readonly quoting: Quoting | undefined
  /** How many values have been escaped so far. */
  escaped: number
  visits: number
  refuse(at: Node, message: string, hint: string): never
}

/** Go's functions that do what a value of the option does. */
const GO_ESCAPES: Record<string, string> = { html: 'goHtml', url: 'goUrlQuery' }

const SPAN_HINT = 'Apply it to each field instead, as in {name|truncate(8)}'
const TABLE_HINT = 'Lay the table out without the escape, and give its text to this template as a value'

export function applyEscape({ source, body }: Definition, options: Options): Node[] {
  if (!options.escape) return body
  const kind = typeof options.escape === 'string' ? options.escape : 'function'
  const refuse = (at: Node, message: string, hint: string) => {
    throw new Problem(source, at.start, 'filter', message, hint)
  }
  return escapeAll({ options, kind, quoting: quotingFor(kind), escaped: 0, visits: 0, refuse }, body)
}

function escapeAll(pass: Pass, nodes: Node[]): Node[] {
  return nodes.map((node, i) => {
    if (node.type === 'Text') pass.quoting?.read(node.text)
    if (node.type === 'Field') return escapeField(pass, node, nodes[i + 1])
    if (node.type === 'Span') return escapeSpan(pass, node)
    if (node.type === 'Include') {
      pass.escaped++
      if (pass.kind === 'shell') placeOfValue(pass, node)
    }
    if (++pass.visits > 4 * MAX_PARTS) throw new RangeError('Too many nested loops to follow their quotes')
    return escapeBlock(pass, node)
  })
}

/** Each branch starts where the block does. After it, the branch that leaves the most open is what counts. */
function escapeBlock(pass: Pass, node: Node): Node {
  const { quoting } = pass
  if (!quoting) return mapBodies(node, (body) => escapeAll(pass, body))
  const before = quoting.state
  let after: string[] | undefined
  const block = mapBodies(node, (body) => {
    quoting.state = before
    const escaped = node.type === 'Each' && body === node.body ? escapeLoop(pass, node, quoting) : escapeAll(pass, body)
    if (!after || (pass.kind === 'shell' && quoting.state.length > after.length)) after = quoting.state
    return escaped
  })
  quoting.state = after ?? before
  return block
}

/** A later round starts where the one before it has ended, as in the middle of a CSV cell. */
function escapeLoop(pass: Pass, loop: Each, quoting: Quoting): Node[] {
  function round(): Node[] {
    const body = escapeAll(pass, loop.body)
    quoting.read(loop.separator ?? '')
    return body
  }
  const [before, { escaped }] = [quoting.state, pass]
  const first = round()
  if (`${quoting.state}` === `${before}`) return first
  const changesQuotes = pass.kind === 'shell' || quoting.state.includes('quoted') !== before.includes('quoted')
  if (changesQuotes && pass.escaped > escaped)
    pass.refuse(loop, 'This loop leaves other quotes open than it starts with', 'Close each quote inside the loop')
  return round()
}

function placeOfValue(pass: Pass, node: Node, next?: Node) {
  const place = pass.quoting?.take(next?.type === 'Text' ? next.text : next?.type === 'Field' ? 'x' : '') ?? 'alone'
  if (pass.kind !== 'shell' || place === 'alone') return place
  const hint =
    'The escape adds its own quotes. Move the value out of these, as in "before "{value}" after". Write a dollar sign as \\$'
  return pass.refuse(
    node,
    "This value stands inside the shell's quotes, arithmetic or a comment, or after a backslash or a $",
    hint,
  )
}

function escapeField(pass: Pass, field: Field, next: Node | undefined): Field {
  const { options, kind } = pass
  const { value, steps } = field
  const names = steps.map((step) => builtInName(options, step))
  const goFunction = value.type === 'Call' && value.helper
  if (field.trusted || names.includes('raw') || goFunction === 'goRaw') return field
  pass.escaped++
  const place = placeOfValue(pass, field, next)
  if (goFunction === GO_ESCAPES[kind]) return field
  // A chain that has this very escape needs no second one, unless another value comes in after it.
  const end = names.lastIndexOf(kind) + 1
  if (end > 0 && steps.slice(end).every((step) => !takesValues(step) || isStyling(options, step))) {
    return { ...field, steps: [...steps.slice(0, end), ...afterEscape(pass, field, steps.slice(end), true)] }
  }
  // The template's own styles go on after the escape, or it would disarm them too. Quotes have to enclose them.
  const tail = pass.quoting
    ? steps.length
    : steps.findLastIndex((step) => !isStyling(options, step) && !isLayout(step)) + 1
  const styled = steps.findIndex((step, i) => i >= tail && isStyling(options, step))
  const before = styled < 0 ? [...steps] : steps.slice(0, styled)
  // Disarming changes a text's width, so it comes before the padding as well.
  if (kind === 'terminal' && before.some(isLayout))
    before.splice(before.findIndex(isLayout), 0, callStep('disarmString'))
  if (kind === 'terminal' && names.includes('table'))
    before.splice(
      before.findIndex((step) => builtInName(options, step) === 'table'),
      0,
      callStep('escapeStrings', literal(kind)),
    )
  const step =
    kind === 'function'
      ? textStep('escapeWith', option('escape'))
      : callWith(place === 'alone' ? kind : place === 'quoted' ? 'csvQuoted' : 'csvPart', [], true)
  return {
    ...field,
    steps: [...before, step, ...afterEscape(pass, field, styled < 0 ? [] : steps.slice(styled), true)],
  }
}

function escapeSpan(pass: Pass, span: Span): Span {
  const { escaped } = pass
  const body = escapeAll(pass, span.body)
  return { ...span, body, steps: afterEscape(pass, span, span.steps, pass.escaped > escaped) }
}

/** Steps whose result is not escaped again. Their own values must be, and they must keep whole what is. */
function afterEscape(pass: Pass, node: Field | Span, steps: Step[], holdsValues: boolean): Step[] {
  const { options, kind } = pass
  let holds = holdsValues
  return steps.map((step) => {
    const name = builtInName(options, step)
    // A table's arguments only shape it.
    const addsValues =
      name !== 'table' && takesValues(step) && (name === 'link' ? kind !== 'terminal' : !isStyling(options, step))
    // A value that a built-in filter puts into the text may land inside quotes.
    const isAtRisk = holds || (addsValues && !!pass.quoting && (name === 'link' || name === 'replace'))
    const kept = isAtRisk ? keepingWhole(step, kind, options) : step
    if (!kept) {
      const hint =
        name === 'table' ? TABLE_HINT : node.type === 'Span' ? SPAN_HINT : 'Put the escape last, or leave it out'
      pass.refuse(
        node,
        `${name ? `"${name}"` : 'This spec'} could break the ${kind === 'function' ? '' : `${kind} `}escape of a value`,
        hint,
      )
    }
    if (!addsValues) return kept
    pass.escaped++
    holds = true
    return withEscapedValues(kept, kind, !!name)
  })
}

const isLayout = (step: Step): boolean =>
  step.type === 'Format' || (step.type === OWN_FORMAT_FIRST && isLayout(step.step))

const isValue = (node: Expression): boolean =>
  node.type === 'List'
    ? node.items.some(isValue)
    : node.type !== 'Literal' && node.type !== 'Option' && node.type !== 'Context'

function takesValues(step: Step): boolean {
  if (step.type === OWN_FORMAT_FIRST) return takesValues(step.step)
  if (step.type === 'Choice') return isValue(step.consequent) || isValue(step.alternate)
  // A size is a number, and so is all that a spec on escaped text may take.
  return step.type === 'Filter' && step.arguments.some(isValue)
}

/** A built-in filter takes counts and texts. One of the user's gets its values as they are, but for their strings. */
function withEscapedValues(step: Step, kind: EscapeKind, isBuiltIn: boolean): Step {
  const escaped = (node: Expression, isText = false): Expression => {
    if (node.type === 'List') return { ...node, items: node.items.map((item) => escaped(item, true)) }
    if (!isValue(node)) return node
    if (!isText)
      return call(
        isBuiltIn ? 'escapeUnlessNumber' : 'escapeStrings',
        node,
        kind === 'function' ? option('escape') : literal(kind),
      )
    return kind === 'function' ? callWith('escapeWith', [node, option('escape')], true) : callWith(kind, [node], true)
  }
  if (step.type === 'Choice')
    return { ...step, consequent: escaped(step.consequent), alternate: escaped(step.alternate) }
  if (step.type !== 'Filter') return step
  return { ...step, arguments: step.arguments.map((node) => escaped(node, step.name === 'link')) }
}
