// Steps whose result is not escaped again. Their own values must be, and they must keep whole what is.
import { factsOf } from '../../filters/facts.ts'
import { builtInName, isStyling, recordOf } from '../../filters/index.ts'
import type { Enclosure } from '../../filters/record.ts'
import type { Call, Expression, Field, Span, Step } from '../../tree/ast.ts'
import { call, literal, option } from '../../tree/build.ts'
import type { Options } from '../../tree/options.ts'
import { fillOf, parseSpec, type Spec } from '../../tree/spec.ts'
import { argumentsOf, plainStep } from '../../tree/walk.ts'
import type { State } from './context.ts'
import { afterText, areAlike, enclosureAt, isInert, type Pass, refuse, tryPlace, union } from './pass.ts'

const SPAN_HINT = 'Apply it to each field instead, as in {name|truncate(8)}'
const TABLE_HINT = 'Lay the table out without the escape, and give its text to this template as a value'

/** `states` are those in which the node starts, and `next` is the text after it. */
export function afterEscape(
  pass: Pass,
  node: Field | Span,
  steps: Step[],
  states: readonly State[],
  holdsValues: boolean,
  next?: string,
): Step[] {
  const { options, kind } = pass
  if (steps.length === 0) return steps
  const enclosure = enclosureAt(pass, states)
  let holds = holdsValues
  return steps.map((step, i) => {
    const record = recordOf(options, step)
    const addsValues = printsValues(options, step) && (record?.role !== 'link' || kind !== 'terminal')
    // A value that a built-in filter puts into the text may land inside quotes.
    const isAtRisk = holds || (addsValues && !!record && (kind === 'shell' || kind === 'csv'))
    const ends = constantsOf(options, step).map((text) => afterText(pass, states, text))
    const isBalanced = ends.every((end) => areAlike(pass, states, end))
    const kept = isAtRisk ? isBalanced && keepingWhole(pass, step, enclosure, states) : step
    if (!kept || (addsValues && !enclosure)) {
      const name = builtInName(options, step)
      refuse(pass, node, {
        message: `${name ? `"${name}"` : 'This step'} could break the ${kind === 'function' ? '' : `${kind} `}escape of a value`,
        hint: record?.ofRows ? TABLE_HINT : node.type === 'Span' ? SPAN_HINT : 'Put the escape last, or leave it out',
      })
    }
    pass.states = union(pass.states, ...ends)
    if (!addsValues) return kept
    pass.escaped++
    holds = true
    const choice = plainStep(kept)
    if (choice.type !== 'Choice') return withEscapedValues(pass, kept, states)
    const branch = (text: Expression) =>
      escapedBranch(pass, node, text, states, i < steps.length - 1 ? { enclosure } : { next })
    return { ...choice, consequent: branch(choice.consequent), alternate: branch(choice.alternate) }
  })
}

/** The step, or one that does the same with more care. Undefined if it could break an escaped value. */
export function keepingWhole(
  pass: Pass,
  written: Step,
  enclosure: Enclosure | undefined,
  states = pass.states,
): Step | undefined {
  const { options } = pass
  const step = plainStep(written)
  const record = recordOf(options, step)
  // What such a filter does to escaped text is the user's own affair.
  if (step.type === 'Filter' && !record) return step
  if (!enclosure) return undefined
  const isHarmless = (spec: Spec | undefined) =>
    !!spec && padsOnly(spec, enclosure) && isInert(pass, states, fillOf(spec))
  if (step.type === 'Format') return isHarmless(step.spec) && !step.precision ? step : undefined
  if (step.type === 'Call' && step.helper === 'formatBy') return withSizesOnly(step, options, isHarmless)
  if (factsOf(options, step).keeps.includes(enclosure)) return step
  return step.type === 'Filter' ? record!.onEscaped?.(step, enclosure) : undefined
}

function padsOnly(spec: Spec, enclosure: Enclosure): boolean {
  const cuts = spec.precision !== undefined && (!spec.type || spec.type === 's')
  if (spec.type === 'c' || enclosure === 'csv') return false
  if (enclosure === 'terminal') return !(cuts && spec.codepoints)
  // As a fill, these would start an entity, a percent code or a tag.
  return !cuts && (enclosure === 'function' || !/[&%<]/.test(fillOf(spec)))
}

/** A spec with a nested value, which may only be its width: any other text could hold a precision. */
function withSizesOnly(
  step: Call,
  options: Options,
  isHarmless: (spec: Spec | undefined) => boolean,
): Step | undefined {
  const [text, ...settings] = step.arguments
  const items = text?.type === 'List' ? text.items : []
  const sample = items.map((item) => (item.type === 'Literal' ? item.value : 1)).join('')
  if (!isHarmless(parseSpec(sample, options.width === 'codepoints'))) return undefined
  const sizes = items.map((item) => (item.type === 'Literal' ? item : call('sizeOnly', item)))
  return { ...step, arguments: [{ type: 'List', joined: true, items: sizes }, ...settings] }
}

export const isValue = (node: Expression | undefined): boolean =>
  node?.type === 'List' ? node.items.some(isValue) : !!node && !/^(?:Literal|Option|Context)$/.test(node.type)

/** Whether the argument at this index can end up in a step's result. Of the user's filters, any can. */
function isPrinted(options: Options, step: Step, index: number): boolean {
  const kind = recordOf(options, step)?.args[index]?.kind
  return kind ? kind === 'text' || kind === 'insert' : /^(?:Filter|Choice)$/.test(plainStep(step).type)
}

const printedArguments = (options: Options, step: Step) =>
  argumentsOf(step).filter((_, i) => isPrinted(options, step, i))

export const printsValues = (options: Options, step: Step): boolean => printedArguments(options, step).some(isValue)

/** The template's own texts that a built-in step can write. */
export function constantsOf(options: Options, step: Step): string[] {
  if (isStyling(options, step) || (plainStep(step).type === 'Filter' && !recordOf(options, step))) return []
  const textOf = (node: Expression): string =>
    node.type === 'List' ? node.items.map(textOf).join('') : node.type === 'Literal' ? `${node.value}` : ''
  return printedArguments(options, step).map(textOf)
}

/** A built-in filter takes texts. One of the user's gets its values as they are, but for their strings. */
function withEscapedValues(pass: Pass, written: Step, states: readonly State[]): Step {
  const { options, kind } = pass
  const step = plainStep(written)
  const placement = tryPlace(pass, states, { steps: [], next: undefined, isFiltered: true })
  const isUsers = step.type === 'Filter' && !recordOf(options, step)
  function escaped(node: Expression): Expression {
    if (node.type === 'List') return { ...node, items: node.items.map(escaped) }
    if (!isValue(node)) return node
    if (isUsers || 'hint' in placement)
      return call('escapeStrings', node, kind === 'function' ? option('escape') : literal(kind))
    return { type: 'Piped', value: node, steps: placement.escape }
  }
  if (step.type !== 'Filter') return step
  return { ...step, arguments: step.arguments.map((node, i) => (isPrinted(options, step, i) ? escaped(node) : node)) }
}

/** A branch of a choice is followed like a template's own text. `enclosure` is the one that later steps count on. */
function escapedBranch(
  pass: Pass,
  node: Field | Span,
  branch: Expression,
  start: readonly State[],
  { enclosure, next }: { enclosure?: Enclosure; next?: string },
): Expression {
  const parts = branch.type === 'List' ? branch.items : [branch]
  let states = start
  const items = parts.map((part, i): Expression => {
    if (!isValue(part)) {
      if (part.type === 'Literal') states = afterText(pass, states, `${part.value}`)
      return part
    }
    const after = parts[i + 1]
    // A text, which may be empty, follows each value.
    const own = after?.type === 'Literal' ? `${after.value}` : ''
    const following = own || (i + 2 < parts.length ? undefined : next)
    const placement = tryPlace(pass, states, { steps: [], next: following?.slice(0, 1), following, isFiltered: true })
    if ('hint' in placement) refuse(pass, node, placement)
    if (enclosure && placement.enclosure !== enclosure)
      refuse(pass, node, {
        message: 'A later step could break the escape of a value in this choice',
        hint: 'Write the choice with {#if}',
      })
    states = union(placement.after)
    return { type: 'Piped', value: part, steps: placement.escape }
  })
  pass.states = union(pass.states, states)
  return branch.type === 'List' ? { ...branch, items } : items[0]!
}
