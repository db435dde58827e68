import type { Each, Filter, Node, Span, Step } from '../ast.ts'
import { isStyle } from '../filters.ts'
import { applySteps, builtInName, metered } from './chain.ts'
import { asText, lowerExpression, lowerOptional } from './expressions.ts'
import { escapeArguments, lowerField } from './fields.ts'
import type { Site, Statement, Value } from './program.ts'
import type { Scope } from './scope.ts'
import { lowerStyle } from './styles.ts'
import { assign, call, choose, concat, constant, isKnown, local, operate, textCall } from './values.ts'

type Append = Extract<Statement, { kind: 'append' }>

export const run = (value: Value, site?: Site): Statement => ({ kind: 'run', site, value })

export function lowerBody(scope: Scope, nodes: Node[], into: Statement[] = []): Statement[] {
  const outer = scope.live
  for (const node of nodes) {
    const { live } = scope
    scope.weight++
    lowerNode(scope, node, into)
    // What an effect declares lives to the end of the body.
    if (node.type !== 'Effect') scope.live = live
  }
  scope.live = outer
  return into
}

function lowerNode(scope: Scope, node: Node, into: Statement[]): void {
  switch (node.type) {
    case 'Text':
      append(scope, into, constant(node.text))
      break
    case 'Field':
      append(scope, into, lowerField(scope, node), scope.site(node))
      break
    case 'Span':
      lowerSpan(scope, node, into)
      break
    case 'If': {
      const branches = node.branches.map((branch) => ({
        site: scope.site(branch),
        test: lowerExpression(scope, branch.test),
        body: lowerBody(scope, branch.body),
      }))
      const otherwise = lowerBody(scope, node.otherwise)
      const [{ site, test, body }] = branches as [(typeof branches)[0]]
      const [consequent, alternate] = [constantText(body), constantText(otherwise)]
      if (branches.length === 1 && consequent && alternate)
        append(scope, into, choose(test, consequent, alternate), site)
      else into.push({ kind: 'if', branches, otherwise })
      break
    }
    case 'Each':
      lowerEach(scope, node, into)
      break
    case 'Include': {
      const { unit } = scope
      const partial = unit.findPartial(node.name, scope.source, node.start)
      const routine = unit.partials.indexOf(partial) + 1 || unit.partials.push(partial)
      const values =
        unit.options.missing === 'keep' || unit.options.missing === 'empty'
          ? lowerOptional(scope, node.value)
          : lowerExpression(scope, node.value)
      unit.needsBudget = true
      append(scope, into, { kind: 'invoke', routine, values }, scope.site(node))
      break
    }
    case 'Effect':
      into.push(run(lowerExpression(scope, node.value), scope.site(node)))
      break
    case 'Jump':
      into.push({ kind: node.keyword })
  }
}

/** What a body prints, if that is all it does and it is always the same. */
function constantText(body: Statement[]): Value | undefined {
  const [only] = body
  if (!only) return constant('')
  return body.length === 1 && only.kind === 'append' && only.value.kind === 'constant' ? only.value : undefined
}

/** Adds output. Constant text cannot fail, so it shares a statement with its neighbour. */
function append(scope: Scope, into: Statement[], value: Value, at?: Site): void {
  const site = isKnown(value) ? undefined : at
  const last = into.at(-1)
  if (last?.kind === 'append' && last.name === scope.target && (site === undefined || last.site === undefined)) {
    last.value = concat(last.value, value)
    last.site ??= site
  } else into.push({ kind: 'append', site, name: scope.target, value })
}

function lowerSpan(scope: Scope, span: Span, into: Statement[]): void {
  const { target } = scope
  const name = `text${++scope.live}`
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
  const styled = applySteps(scope, metered(scope, textCall('text', local(name))), escapeArguments(scope, span.steps))
  append(scope, into, asText(scope, styled), scope.site(span))
}

/** Folding repeats each style for each piece of the body, so it is for spans with few of either. */
const MOST_FOLDED = 4

/** Applies a span of constant styles to the pieces of a body that has no blocks, if that is what they are. */
function foldStyles(scope: Scope, { steps }: Span, body: Statement[], into: Statement[]): boolean {
  const isConstantStyle = (step: Step): step is Filter =>
    step.type === 'Filter' &&
    isStyle(builtInName(scope, step) ?? '') &&
    step.arguments.every((arg) => arg.type === 'Literal')
  if (scope.spans + steps.length > MOST_FOLDED || !steps.every(isConstantStyle)) return false
  if (!body.every((part): part is Append => part.kind === 'append')) return false
  const painters = steps.map(({ name, arguments: args, start }) => {
    const values = args.map((arg) => lowerExpression(scope, arg))
    return lowerStyle(scope, name as string, values, start)
  })
  scope.weight += body.length * painters.length
  for (const [i, { value, site }] of body.entries()) {
    const painted = painters.reduce((text, paint) => paint(text, i === 0, i === body.length - 1), value)
    append(scope, into, painted, site)
  }
  return true
}

function lowerEach(scope: Scope, node: Each, into: Statement[]): void {
  const { weight, unit } = scope
  const site = scope.site(node)
  const lenient = node.otherwise.length > 0 || (unit.options.missing ?? 'error') !== 'error'
  let collection = lenient ? lowerOptional(scope, node.collection) : lowerExpression(scope, node.collection)
  const item = scope.nameOf(node.item, 'item')
  const index = node.key || node.separator || node.otherwise.length > 0 ? scope.declare('index') : undefined
  const body: Statement[] = []
  if (node.key) {
    const [list, keys] = [scope.declare('list'), scope.declare('keys')]
    into.push(run(assign(keys, call(node.helpers[1], assign(list, collection))), site))
    collection = local(list)
    body.push(run(assign(scope.nameOf(node.key, 'key'), call('keyAt', local(keys), local(index!)))))
  }
  if (node.separator)
    body.push(when(local(index!), lowerBody(scope, [{ ...node, type: 'Text', text: node.separator }])))
  lowerBody(scope, node.body, body)

  unit.needsBudget = true
  body.unshift(run(call('spend', local('budget'), constant(scope.weight - weight + 1), local(scope.target)), site))
  into.push({ kind: 'loop', site, item, index, items: call(node.helpers[0], collection), body })
  if (node.otherwise.length > 0)
    into.push(when(operate(local(index!), '===', constant(-1)), lowerBody(scope, node.otherwise)))
}

const when = (test: Value, body: Statement[]): Statement => ({
  kind: 'if',
  branches: [{ site: undefined, test, body }],
  otherwise: [],
})
