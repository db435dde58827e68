// Where the escape goes in a field's chain.
import { factsOf, kindAfter } from '../../filters/facts.ts'
import { builtInName, isStyling, recordOf } from '../../filters/index.ts'
import type { Gives } from '../../filters/record.ts'
import type { Call, Field, Span, Step } from '../../tree/ast.ts'
import { callStep, callWith, literal } from '../../tree/build.ts'
import { type Options, printsNothing } from '../../tree/options.ts'
import { argumentsOf, plainStep } from '../../tree/walk.ts'
import { afterEscape, isValue, keepingWhole, printsValues } from './after-escape.ts'
import { type Placement, UNKNOWN } from './context.ts'
import { afterText, enclosureAt, type Pass, place, union } from './pass.ts'

/** Go's functions that do what a value of the option does. */
const GO_ESCAPES: Record<string, string> = { html: 'goHtml', url: 'goUrlQuery' }

const calls = ({ value }: Field, helper: string | undefined) => value.type === 'Call' && value.helper === helper

export const isNotGoText = (step: Step): boolean => step.type !== 'Call' || step.helper !== 'goText'

export const isRaw = ({ options }: Pass, field: Field): boolean =>
  !!field.trusted || calls(field, 'goRaw') || field.steps.some((step) => recordOf(options, step)?.role === 'raw')

export function escapeField(pass: Pass, field: Field, next: string | undefined): Field {
  const { options, kind, states: before } = pass
  if (isRaw(pass, field)) {
    // Its author vouches that it closes what it opens. In a tag it is taken for a name, which cannot be empty.
    pass.states = union(afterText(pass, before, 'x'), kind === 'html' && !field.trusted ? [] : before)
    if (before[0] !== UNKNOWN)
      pass.states = union(pass.states, ...before.map((state) => pass.context.afterRaw?.(state) ?? []))
    return field.trusted ? field : { ...field, steps: withBlanks(pass, field.steps, true) }
  }
  const [head, tail] = aroundEscape(pass, field)
  const hasGoEscape = calls(field, GO_ESCAPES[kind])
  const hasEscape = hasGoEscape || head.length + tail.length < field.steps.length
  const isFiltered = pass.isFiltered || tail.length > 0
  const placement = place(pass, field, { steps: head, value: field.value, hasEscape, next, isFiltered })
  const filters = withBlanks(
    pass,
    placement.takesValue ? head.filter(isNotGoText) : placement.takesList ? keepingItems(head) : head,
  )
  const steps = withEscape(pass, field, filters, placement, tail)
  if (field.optional || options.missing === 'keep')
    pass.states = union(pass.states, afterText(pass, before, pass.definition.source.text.slice(field.start, field.end)))
  if (hasGoEscape && placement.enclosure) return field
  // Elsewhere Go's escape is not enough, and ours takes its place.
  const value = hasGoEscape ? { ...(field.value as Call), helper: 'goPrint' } : field.value
  return { ...field, value, steps, ...(printsNothing(options) && { empty: placement.empty }) }
}

/** A chain that leaves a list a list, if it ends in no more than its syntax's way to print a value. */
function keepingItems(steps: Step[]): Step[] {
  const last = steps.at(-1)
  if (last?.type === 'Call' && last.helper === 'goText') return steps.with(-1, callWith('goTexts', last.arguments))
  if (last?.type !== 'Format' || !last.printf) return steps
  const sizes = [last.width, last.precision, last.spec.width, last.spec.precision]
  return last.spec.type === 's' && sizes.every((size) => size === undefined) ? steps.slice(0, -1) : steps
}

/** A chain in which a value that prints nothing is an empty text to each step that would write it, and at its end if `isPrinted`. */
export function withBlanks({ options, context: { blank } }: Pass, steps: Step[], isPrinted = false): Step[] {
  if (!blank) return steps
  // A default's own value may be null too.
  const start = steps.findLastIndex((step) => recordOf(options, step)?.role === 'fallback')
  let given: Gives = 'any'
  const all = steps.flatMap((step, i) => {
    // A default and a nested spec are lowered as one, so nothing may come between them.
    const isPaired = start >= 0 && i === start + 1 && isNestedSpec(step)
    const mayBeNull = given === 'any' && !isPaired
    given = i === start ? 'any' : kindAfter(options, given, step)
    return mayBeNull && writesAnyValue(options, step) ? [blank, step] : [step]
  })
  return isPrinted && given === 'any' ? [...all, blank] : all
}

export function isNestedSpec(written: Step): boolean {
  const step = plainStep(written)
  return step.type === 'Call' && step.helper === 'formatBy'
}

/** Go's printing and `!r` have words of their own for null. */
function writesAnyValue(options: Options, written: Step): boolean {
  const step = plainStep(written)
  if (step.type === 'Call') return step.helper === 'text' || isNestedSpec(step)
  return factsOf(options, step).takes === (step.type === 'Format' ? 'any' : 'text')
}

/** The steps before the escape, and those after it. */
function aroundEscape(pass: Pass, { steps }: Field): [Step[], Step[]] {
  const { options, kind } = pass
  const own = steps.findLastIndex((step) => builtInName(options, step) === kind)
  const [head, tail] = own < 0 ? [steps, []] : [steps.slice(0, own), steps.slice(own + 1)]
  if (tail.length > 0) {
    // A chain that has this very escape keeps it in place, unless another value comes in after it.
    const enclosure = enclosureAt(pass, pass.states)
    const bringsValue = (step: Step) =>
      !isStyling(options, step) &&
      (printsValues(options, step) || (argumentsOf(step).some(isValue) && !keepingWhole(pass, step, enclosure)))
    if (enclosure && !tail.some(bringsValue)) return [head, tail]
  }
  const all = [...head, ...tail]
  if (kind === 'shell' || kind === 'csv' || !enclosureAt(pass, pass.states)) return [all, []]
  // The template's own styles go on after the escape, or it would disarm them too. Quotes have to enclose them.
  const layout = all.findLastIndex((step) => !isStyling(options, step) && !isLayout(step)) + 1
  const styled = all.findIndex((step, i) => i >= layout && isStyling(options, step))
  return styled < 0 ? [all, []] : [all.slice(0, styled), all.slice(styled)]
}

const isLayout = (step: Step): boolean => plainStep(step).type === 'Format'

/** A chain with the escape in it. The pass moves on past the value. */
export function withEscape(pass: Pass, node: Field | Span, head: Step[], placement: Placement, tail: Step[]): Step[] {
  const before = pass.states
  pass.escaped++
  pass.states = union(placement.after)
  const steps = pass.kind === 'terminal' ? withEarlyDisarming(pass, head) : head
  return [
    ...(sparingMarkup(pass, steps, placement) ?? [...steps, ...placement.escape]),
    ...afterEscape(pass, node, tail, before, true),
  ]
}

/** The steps with their HTML escape, if a filter among them writes markup of its own and does that escape itself. */
function sparingMarkup({ options }: Pass, steps: Step[], placement: Placement): Step[] | undefined {
  const [only, second] = placement.escape
  if (second || only?.type !== 'Call' || only.helper !== 'html') return undefined
  const at = steps.findLastIndex((step) => !isSameAfterHtml(options, step))
  const step = steps[at]
  const own = step && recordOf(options, step)?.withHtml?.(argumentsOf(step))
  return own && steps.with(at, own)
}

/** Whether a step leaves entities as they are, and adds nothing to escape. One that keeps the shell's quotes adds none. */
function isSameAfterHtml(options: Options, step: Step): boolean {
  const record = recordOf(options, step)
  return record?.role === 'plain' && !!record.suits?.includes('html') && record.keeps.includes('shell')
}

/** Disarming changes a text's width, so it comes before padding and tables as well. */
function withEarlyDisarming({ options }: Pass, head: Step[]): Step[] {
  const steps = [...head]
  const padding = steps.findIndex(isLayout)
  if (padding >= 0) steps.splice(padding, 0, callStep('disarmString'))
  const table = steps.findIndex((step) => recordOf(options, step)?.ofRows)
  if (table >= 0) steps.splice(table, 0, callStep('escapeStrings', literal('terminal')))
  return steps
}
