import { recordOf } from '../filters/index.ts'
import type { LocalName } from '../program/locals.ts'
import type { Statement } from '../program/program.ts'
import { assign, constant, local, textCall } from '../program/values.ts'
import type { Filter, Span, Step } from '../tree/ast.ts'
import { append, lowerBody, run } from './body.ts'
import { budgetOf, charged } from './budget.ts'
import { limitOutput } from './calls.ts'
import { applySteps, kindOfChain } from './chain.ts'
import { asText, lowerExpression } from './expressions.ts'
import type { Scope } from './scope.ts'
import { lowerStyle } from './styles.ts'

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
  const text = textCall('text', local(name))
  const [only] = span.body
  const given = span.body.length === 1 && only!.type === 'Field' ? kindOfChain(scope, only!.steps) : 'text'
  const whole = span.isRows ? textCall('chargeForTable', text, budgetOf(scope)) : charged(scope, text)
  const styled = applySteps(scope, whole, span.steps, given)
  append(scope, into, asText(scope, styled), scope.errorMark(span))
  limitOutput(scope, into)
}

/** Folding repeats each style for each piece of the body, so it is for spans with few of either. */
const MOST_FOLDED = 4

/** Applies a span of constant styles to the pieces of a body that has no blocks, if that is what they are. */
function foldStyles(scope: Scope, { steps }: Span, body: Statement[], into: Statement[]): boolean {
  const isConstantStyle = (step: Step): step is Filter =>
    step.type === 'Filter' &&
    recordOf(scope.unit.options, step)?.role === 'style' &&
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
