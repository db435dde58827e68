import type { Source } from '../../diagnostics/source.ts'
import { Reader } from '../../parse/reader.ts'
import { Tree } from '../../parse/tree.ts'
import type { Expression, Field, Node, Template, Variable } from '../../tree/ast.ts'
import { call, effect, literal, option, STATE } from '../../tree/build.ts'
import type { Options } from '../../tree/options.ts'
import type { Syntax } from '../../tree/syntax.ts'
import { bodiesOf } from '../../tree/walk.ts'
import { type Dialect, placeholderOf, tooManyParameters } from './dialects.ts'
import { draftingBody } from './drafting.ts'
import { lexSql } from './lexer.ts'
import { listPlacesIn } from './list-places.ts'
import { namesIn } from './losses.ts'
import { HOLE, setApart, unmark } from './marks.ts'
import { parameterOf } from './parameters.ts'
import { bindingInOrder, isOwn } from './placeholders.ts'
import { dropFinalSemicolon } from './sections.ts'
import { sqlTags } from './tags.ts'

/** All that is constant about a query without blocks. */
export interface Plan {
  name?: string
  dialect: Dialect
  /** The text with its marks. */
  source: string
  /** For each hole in `source`, the index of its value. */
  holes: number[]
  /** What an error calls each value. */
  names: string[]
  text: string
}

/** What a query is compiled for. */
export interface Target {
  dialect: Dialect
  /** The syntax of its tags, where that is not the native one. */
  syntax?: Syntax
  /** What logs and errors call it. */
  name?: string
  /** Whether what it includes are whole queries, as those of a file are. */
  includesQueries?: boolean
}

export function parseSql(source: Source, options: Options, target: Target, included = false): Template {
  const { dialect, syntax } = target
  const reader = new Reader(source)
  const tree = new Tree(reader)
  const tags = sqlTags(tree, options, dialect, syntax, included)
  const placeholders = lexSql(tree, tags, dialect)
  const ownPlaceholder = placeholders.find(isOwn)?.start
  const own = [...(tree.template.definitions?.values() ?? [])]
  const template = tags.finish((partial) => parseSql(partial, { ...options, partials: undefined }, target, true))
  if (included && target.includesQueries) dropFinalSemicolon(template.body)
  if (ownPlaceholder !== undefined && template.body.some(bindsValues)) {
    reader.fail(
      'syntax',
      'This placeholder would clash with those of the named parameters',
      ownPlaceholder,
      'Give it a name too',
    )
  }

  const isConstant = !included && template.body.every((node) => node.type === 'Text' || node.type === 'Field')
  for (const definition of own) definition.body = draftingBody(definition.body, reader, options, true)
  const compiled: Template = isConstant
    ? withPlan(template, reader, options, target)
    : {
        ...template,
        body: draftingBody(template.body, reader, options, included),
        state: call('sqlDraft', literal({ dialect, name: target.name, names: namesIn(template.body) })),
        result: call('sqlDone', STATE),
      }
  compiled.asNames = 'sqlValues'
  // Binding refuses a promise. A test, a loop or a filter would take it for an empty object, and could drop a condition.
  if (!isConstant || template.body.some((node) => node.type === 'Field' && node.steps.length > 0))
    compiled.screen = 'sqlAwaited'
  if (placeholders.length > 0 && !source.captures && !template.body.some(bindsValues)) {
    compiled.result = bindingInOrder(compiled.result!, template.body, placeholders)
  }
  return options.placeholder
    ? { ...compiled, result: call('sqlRenumber', compiled.result!, option('placeholder')) }
    : compiled
}

const bindsValues = (node: Node): boolean =>
  node.type === 'Field' ? !writesText(node) : bodiesOf(node).some((body) => body.some(bindsValues))

const writesText = ({ value, steps }: Field) =>
  [value, ...steps].some((part) =>
    /^(?:sql)?(?:ident|raw|oneOf)$/i.test(
      part.type === 'Call' ? part.helper : part.type === 'Filter' ? String(part.name) : '',
    ),
  )

/** A query without blocks: its text is made now, and a call only gathers the values. */
function withPlan(template: Template, reader: Reader, options: Options, { dialect, name }: Target): Template {
  const plan: Plan = { name, dialect, source: '', holes: [], names: [], text: '' }
  const known = new Map<string | undefined, number>()
  const values: Expression[] = []
  const body: Node[] = []
  /** The positions of the holes whose lists are spread before the query is made. */
  const spread = new Set<number>()
  for (const [i, node] of template.body.entries()) {
    if (node.type === 'Text') plan.source += node.text
    if (node.type !== 'Field') continue
    const { value, identity } = parameterOf(template.body, i, reader, options)
    const index = known.get(identity) ?? plan.names.push(node.name) - 1
    if (identity !== undefined && dialect === 'postgres') known.set(identity, index)
    if (value.type === 'Call' && value.helper === 'sqlList') spread.add(plan.holes.length)
    plan.source += HOLE
    plan.holes.push(index)
    if (index < values.length) continue
    const variable: Variable = { type: 'Variable', name: node.name }
    values.push(variable)
    body.push(effect({ type: 'Assignment', variable, value }, node, node.name))
  }
  const excess = tooManyParameters(dialect, values.length)
  if (excess) reader.fail('limit', excess, template.source.start ?? 0)
  plan.text = unmark(plan.source)
    .split(HOLE)
    .map(
      (after, i, chunks) =>
        (i ? setApart(chunks[i - 1]!, placeholderOf(dialect, plan.holes[i - 1]! + 1), after) : '') + after,
    )
    .join('')
  const result = call('sqlQuery', literal(plan), { type: 'List', items: values })
  // Tested one by one, a few values cost less than the helper's loop over them.
  if (values.length > 0 && values.length <= 8) {
    const tests = values.map((value): Expression => call('sqlIsValue', value))
    result.arguments.push(tests.reduce((left, right) => ({ type: 'Operation', operator: '&&', left, right })))
  }
  const takesLists = [...listPlacesIn(plan.source, dialect).keys()].some((position) => !spread.has(position))
  return { ...template, body, result: takesLists ? call('sqlWithLists', result) : result }
}
