// Where the escape goes in a field's chain, and what may come after it.

import { builtInName, isStyling, recordOf } from '../../filters/index.ts'
import type { FilterRecord } from '../../filters/record.ts'
import type { Expression, Field, Span, Step } from '../../tree/ast.ts'
import { call, callStep, callWith, literal, option, textStep } from '../../tree/build.ts'
import type { EscapeKind } from '../../tree/options.ts'
import { plainStep } from '../../tree/walk.ts'
import type { Neighbours } from './neighbours.ts'
import { checkShellPlace, type Pass, refuse } from './pass.ts'
import { keepingWhole } from './whole.ts'

/** Go's functions that do what a value of the option does. */
const GO_ESCAPES: Record<string, string> = { html: 'goHtml', url: 'goUrlQuery' }

const SPAN_HINT = 'Apply it to each field instead, as in {name|truncate(8)}'
const TABLE_HINT = 'Lay the table out without the escape, and give its text to this template as a value'

function escapeStep(pass: Pass, neighbours: Neighbours, hasLaterSteps: boolean): Step {
  const { kind } = pass
  if (kind === 'function') return textStep('escapeWith', option('escape'))
  if (kind !== 'csv') return callWith(kind, [], true)
  if (pass.quoting!.isQuoted()) return textStep('csvQuoted')
  if (neighbours === 'text') return textStep('csvPart')
  return textStep(neighbours === 'unknown' && !pass.isFiltered && !hasLaterSteps ? 'csvMarked' : 'csv')
}

export function escapeField(pass: Pass, field: Field, neighbours: Neighbours): Field {
  const { options, kind } = pass
  const { value, steps } = field
  const names = steps.map((step) => builtInName(options, step))
  const goFunction = value.type === 'Call' && value.helper
  if (field.trusted || steps.some((step) => recordOf(options, step)?.role === 'raw') || goFunction === 'goRaw')
    return field
  pass.escaped++
  checkShellPlace(pass, field)
  // A chain that has this very escape needs no second one, unless another value comes in after it.
  const end = names.lastIndexOf(kind) + 1
  const step = escapeStep(pass, neighbours, end > 0 && end < steps.length)
  pass.quoting?.read('value')
  if (goFunction === GO_ESCAPES[kind]) return field
  if (end > 0 && steps.slice(end).every((step) => !takesValues(step) || isStyling(options, step))) {
    return { ...field, steps: [...steps.slice(0, end - 1), step, ...afterEscape(pass, field, steps.slice(end), true)] }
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
  const table = kind === 'terminal' ? before.findIndex((step) => recordOf(options, step)?.ofRows) : -1
  if (table >= 0) before.splice(table, 0, callStep('escapeStrings', literal(kind)))
  return {
    ...field,
    steps: [...before, step, ...afterEscape(pass, field, styled < 0 ? [] : steps.slice(styled), true)],
  }
}

/** Steps whose result is not escaped again. Their own values must be, and they must keep whole what is. */
export function afterEscape(pass: Pass, node: Field | Span, steps: Step[], holdsValues: boolean): Step[] {
  const { options, kind } = pass
  let holds = holdsValues
  return steps.map((step) => {
    const name = builtInName(options, step)
    const record = recordOf(options, step)
    // A table's arguments only shape it.
    const addsValues =
      !record?.ofRows &&
      takesValues(step) &&
      (record?.role === 'link' ? kind !== 'terminal' : !isStyling(options, step))
    // A value that a built-in filter puts into the text may land inside quotes.
    const isAtRisk = holds || (addsValues && !!pass.quoting && !!record?.args.some((arg) => arg.kind === 'insert'))
    const kept = isAtRisk ? keepingWhole(step, kind, options) : step
    if (!kept) {
      const hint = record?.ofRows
        ? TABLE_HINT
        : node.type === 'Span'
          ? SPAN_HINT
          : 'Put the escape last, or leave it out'
      refuse(
        pass,
        node,
        `${name ? `"${name}"` : 'This spec'} could break the ${kind === 'function' ? '' : `${kind} `}escape of a value`,
        hint,
      )
    }
    if (!addsValues) return kept
    pass.escaped++
    holds = true
    return withEscapedValues(kept, kind, record)
  })
}

const isLayout = (step: Step): boolean => plainStep(step).type === 'Format'

const isValue = (node: Expression): boolean =>
  node.type === 'List'
    ? node.items.some(isValue)
    : node.type !== 'Literal' && node.type !== 'Option' && node.type !== 'Context'

function takesValues(written: Step): boolean {
  const step = plainStep(written)
  if (step.type === 'Choice') return isValue(step.consequent) || isValue(step.alternate)
  // A size is a number, and so is all that a spec on escaped text may take.
  return step.type === 'Filter' && step.arguments.some(isValue)
}

/** A built-in filter takes counts and texts. One of the user's gets its values as they are, but for their strings. */
function withEscapedValues(step: Step, kind: EscapeKind, record: FilterRecord | undefined): Step {
  const escaped = (node: Expression, isText = false): Expression => {
    if (node.type === 'List') return { ...node, items: node.items.map((item) => escaped(item, true)) }
    if (!isValue(node)) return node
    if (!isText)
      return call(
        record ? 'escapeUnlessNumber' : 'escapeStrings',
        node,
        kind === 'function' ? option('escape') : literal(kind),
      )
    return kind === 'function' ? callWith('escapeWith', [node, option('escape')], true) : callWith(kind, [node], true)
  }
  if (step.type === 'Choice')
    return { ...step, consequent: escaped(step.consequent), alternate: escaped(step.alternate) }
  if (step.type !== 'Filter') return step
  return { ...step, arguments: step.arguments.map((node) => escaped(node, record?.role === 'link')) }
}
