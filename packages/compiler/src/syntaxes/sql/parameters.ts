import { hasFilter, recordOf } from '../../filters/index.ts'
import type { Reader } from '../../parse/reader.ts'
import type { Expression, Field, Node, Step, Variable } from '../../tree/ast.ts'
import { call, callWith, literal, NAMES } from '../../tree/build.ts'
import type { Options } from '../../tree/options.ts'
import { plainStep } from '../../tree/walk.ts'
import { blankComments, OPENS_LIST } from './marks.ts'
import { SQL_FILTERS } from './tags.ts'

/** What a field binds. */
export interface Parameter {
  /** Undefined when the value is absent, so that one error can list all that are. */
  value: Expression
  /** Equal for two fields that are the same plain name. */
  identity: string | undefined
}

/** The parameter for the field at `index` among its neighbours. */
export function parameterOf(nodes: Node[], index: number, reader: Reader, options: Options): Parameter {
  const field = nodes[index] as Field
  const value = valueOfField(field, reader, options)
  const inList = OPENS_LIST.test(textBeside(nodes, index, -1)) && /^\s*\)/.test(textBeside(nodes, index, 1))
  if (inList) return { value: call('sqlList', value), identity: undefined }
  return { value, identity: field.steps.length > 0 ? undefined : identityOf(field.value) }
}

/** The text that touches a node on one side, without its comments. */
function textBeside(nodes: Node[], index: number, direction: 1 | -1): string {
  let text = ''
  for (let i = index + direction; ; i += direction) {
    const node = nodes[i]
    if (node?.type !== 'Text') return blankComments(text)
    text = direction > 0 ? text + node.text : node.text + text
  }
}

function identityOf(node: Expression): string | undefined {
  if (node === NAMES) return ''
  if (node.type === 'Argument') return String(node.index)
  if (node.type !== 'Member' || typeof node.key === 'object') return undefined
  const parent = identityOf(node.object)
  return parent === undefined ? undefined : `${parent}/${node.key}`
}

function valueOfField(field: Field, reader: Reader, options: Options): Expression {
  const { value } = field
  const steps = field.steps.map((step) => asSqlStep(step, reader, options))
  if (steps.some((step) => recordOf(options, step)?.role === 'fallback')) return { type: 'Piped', value, steps }
  const optional: Expression = { type: 'Optional', value }
  if (steps.length === 0) return optional
  // SQL's own filters judge an absent value for themselves.
  if (steps[0] !== field.steps[0]) return { type: 'Piped', value: optional, steps }
  // NULL passes through any other, as it does through a function in SQL.
  const variable: Variable = { type: 'Variable', name: '' }
  const test = call('sqlIsNull', { type: 'Assignment', variable, value: optional })
  // A search of a whole list for promises would cost far more than a filter that reads a part of it.
  const readsAll = recordOf(options, steps[0]!)?.takes !== 'part'
  const whole = readsAll ? call('sqlAwaited', variable, literal(true)) : variable
  return { type: 'Conditional', test, consequent: variable, alternate: { type: 'Piped', value: whole, steps } }
}

function asSqlStep(step: Step, reader: Reader, options: Options): Step {
  const filter = plainStep(step)
  if (filter.type !== 'Filter' || typeof filter.name !== 'string' || hasFilter(options, filter.name)) return step
  const helper = SQL_FILTERS.get(filter.name)?.helper
  if (!helper) return step
  if (filter.arguments.some((word) => word.type !== 'Literal'))
    reader.fail('filter', 'The words of "oneOf" must be constants', filter.start)
  return callWith(helper, filter.arguments)
}
