// Queries with blocks, from before drafts: the template printed marked text, and these scanned it at each call.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import { type Dialect, HOLE, type Hole } from '@prefmt/compiler/entries/syntaxes.ts'
import { bounded } from '../base/budget.ts'
import { asBindable, sqlIsValue } from '../sql/bindable.ts'
import type { Fragment } from '../sql/fragment.ts'
import { fragment, isFragment, SHAPE } from '../sql/fragment.ts'
import { sqlOperand } from '../sql/operands.ts'
import { sqlList, sqlPattern } from '../sql/pieces.ts'
import { type Query, queryOf } from '../sql/query.ts'

export { sqlClause } from '../sql/replay.ts'

/** Gathers a query's holes and values, in the order in which their marks are written. */
class Builder {
  readonly #holes: Hole[] = []
  readonly #values: unknown[] = []
  #missing: Set<string> | undefined

  /** The marked text for a value or a fragment. `bound` remembers the values of names that may come again. */
  add(value: unknown, name: string, bound?: Map<unknown, number>, identity?: unknown): string {
    if (isFragment(value)) return this.#nest(value, name)
    value = asBindable(value)
    if (!sqlIsValue(value)) this.#miss(value, name)
    const index = bound?.get(identity) ?? this.#values.push(value) - 1
    bound?.set(identity, index)
    this.#holes.push(index)
    return HOLE
  }

  #nest({ [SHAPE]: { source, holes }, values }: Fragment, name: string): string {
    const base = this.#values.length
    for (const hole of holes) this.#holes.push(typeof hole === 'number' ? base + hole : hole)
    for (const [i, value] of values.entries()) {
      if (!sqlIsValue(value)) this.#miss(value, `${name}[${i}]`)
      this.#values.push(value)
    }
    return source
  }

  #miss(value: unknown, name: string): void {
    if (value !== undefined) fail('type', `The parameter ${name} is a promise. Await it first`)
    this.#missing ??= new Set()
    this.#missing.add(name)
  }

  finish(source: string, name?: string): Fragment {
    if (this.#missing) fail('missing', `Missing or undefined parameters: ${[...this.#missing].join(', ')}`)
    return { [SHAPE]: { source, holes: this.#holes, name }, values: this.#values }
  }
}

interface State {
  builder: Builder
  dialect: Dialect
  name?: string
}

export const sqlBuilder = (dialect: Dialect, name?: string): State => ({ builder: new Builder(), dialect, name })

export const sqlNames = (): Map<unknown, number> => new Map()

export const sqlBind = (
  { builder }: State,
  value: unknown,
  name: string,
  bound?: Map<unknown, number>,
  identity?: string,
): string => builder.add(value, name, bound, identity)

export const sqlFinish = ({ builder, dialect, name }: State, source: string): Query =>
  queryOf(builder.finish(bounded(source), name), dialect)

const PATTERNS: Record<string, [string, string]> = { startsWith: ['', '%'], endsWith: ['%', ''], contains: ['%', '%'] }

/** `{&age >=}`, where `head` is `AND age`. */
export function sqlCondition(
  value: unknown,
  head: string,
  operator: string,
  dialect: Dialect,
  required: boolean,
): Fragment | undefined {
  if (value === undefined) return required ? undefined : fragment('')
  const negated = operator === '!=' || operator === '<>' || operator === 'notIn'
  if (operator !== '=' && operator !== '!=' && operator !== '<>') sqlOperand(value, operator)
  if (value === null) return fragment(`${head} IS ${negated ? 'NOT ' : ''}NULL`)
  const pattern = PATTERNS[operator]
  if (pattern) return fragment(`${head} LIKE ${HOLE}${HOLE}`, [0, 'escape'], [sqlPattern(value, ...pattern, dialect)])
  const inList = operator === 'in' || operator === 'notIn'
  const operand = inList ? sqlList(value) : value
  const { [SHAPE]: shape, values } = isFragment(operand) ? operand : fragment(HOLE, [0], [operand])
  const test = inList ? `${negated ? 'NOT ' : ''}IN (${shape.source})` : `${operator.toUpperCase()} ${shape.source}`
  return fragment(`${head} ${test}`, [...shape.holes], [...values])
}
