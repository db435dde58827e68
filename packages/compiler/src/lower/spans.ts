import type { Filter, Span, Step } from '../ast.ts'
import { builtInName, isStyle } from '../filters.ts'
import { append, lowerBody, run } from './body.ts'
import { limitOutput } from './calls.ts'
import { applySteps, charged } from './chain.ts'
import { asText, lowerExpression } from './expressions.ts'
import type { LocalName } from './locals.ts'
import type { Statement } from './program.ts'
import type { Scope } from './scope.ts'
import { lowerStyle } from './styles.ts'
import { assign, constant, local, textCall } from './values.ts'

type Append = Extract<Statement, { kind: 'append' }>

export function lowerSpan(scope: Scope, span: Span, into: Statement[]): void {
  const { target } = scope
  const name: LocalName = `text${++scope.live}`
  scope.target = name
  scope.spans++
  const body = lowerBody(scope, span.body)
  scope.spans--
  scope.target = target
  if (foldStyles(scope, span, body, into)) return
  scope.live--
  scope.declare('text')
  into.push(run(assign(name, constant(''))))
  for (const statement of body) into.push(statement)
  const [first] = span.steps
  const text = textCall('text', local(name))
  const isTable = first?.type === 'Call' && first.helper === 'tabulate'
  const budget = lowerExpression(scope, { type: 'Context', name: 'budget' })
  const styled = applySteps(
    scope,
    isTable ? textCall('chargeForTable', text, budget) : charged(scope, text),
    span.steps,
  )
  append(scope, into, asText(scope, styled), scope.errorMark(span))
  limitOutput(scope, into)
}

/** Folding repeats each style for each piece of the body, so it is for spans with few of either. */
const MOST_FOLDED = 4

/** Applies a span of constant styles to the pieces of a body that has no blocks, if that is what they are. */
function foldStyles(scope: Scope, { steps }: Span, body: Statement[], into: Statement[]): boolean {
  const isConstantStyle = (step: Step): step is Filter =>
    step.type === 'Filter' &&
    isStyle(builtInName(scope.unit.options, step) ?? '') &&
    step.arguments.every((arg) => arg.type === 'Literal')
  if (scope.spans + steps.length > MOST_FOLDED || !steps.every(isConstantStyle)) return false
  if (!body.every((part): part is Append => part.kind === 'append')) return false
  const painters = steps.map(({ name, arguments: args, start }) => {
    const values = args.map((arg) => lowerExpression(scope, arg))
    return lowerStyle(scope, name as string, values, start)
  })
  scope.weight += body.length * painters.length
  for (const [i, { value, errorMark }] of body.entries()) {
    const painted = painters.reduce((text, paint) => paint(text, i === 0, i === body.length - 1), value)
    append(scope, into, painted, errorMark)
  }
  return true
}
