import { fail } from '@prefmt/compiler/entries/shared.ts'
import type { Dialect } from '@prefmt/compiler/entries/syntaxes.ts'
import { type Fragment, LOSSES, type Losses, SHAPE, type Shape } from './fragment.ts'
import { hasListToFit, withListsFitted } from './lists.ts'
import type { Layout } from './render.ts'
import { layoutOf, type Placeholder } from './render.ts'

/** SQL text and the values to bind. It is also a fragment, and can stand in another query. */
export class Query<Row = unknown> implements Fragment {
  /** Only a type: that of the rows which `database` gives for this query. */
  declare readonly '~row'?: Row
  // biome-ignore lint/suspicious/noExplicitAny: drivers declare their parameters as any[]
  declare readonly values: any[]
  declare readonly text: string
  readonly #shape: Shape
  readonly #losses: Losses | undefined

  constructor(text: string, values: unknown[], shape: Shape, losses?: Losses) {
    this.text = text
    this.values = values
    this.#shape = shape
    this.#losses = losses
  }

  /** @internal */
  get [LOSSES](): Losses | undefined {
    return this.#losses
  }

  get [SHAPE](): Shape {
    return this.#shape
  }

  /** The text for MySQL, under the name that mysql2 reads. */
  get sql(): string {
    if (this.#shape.dialect === 'mysql' || this.#shape.dialect === 'sqlite') return this.text
    const { text, values } = queryOf(this, 'mysql')
    return values.length === this.values.length
      ? text
      : fail('option', "This query repeats a parameter: compile it with dialect: 'mysql'")
  }

  /** The values, under the name that libsql reads. It takes its text from `sql`. */
  get args(): Query['values'] {
    const { dialect, holes } = this.#shape
    if (dialect !== 'sqlite' && holes.some((hole) => hole === 'escape' || hole === 'empty')) {
      fail('option', "This query differs in SQLite: write it with sql.sqlite, or compile it with dialect: 'sqlite'")
    }
    return this.#valuesToSend()
  }

  /** The text and then the values, for a driver that takes two arguments: `pglite.query(...query)`. */
  *[Symbol.iterator](): Iterator<unknown> {
    yield this.text
    yield this.#valuesToSend()
  }

  /** SQLite takes a placeholder without a value for NULL. The other databases refuse it. */
  #valuesToSend(): Query['values'] {
    const { lacksValues, dialect } = this.#shape
    if (lacksValues && dialect === 'sqlite' && this.values.length === 0)
      fail('missing', 'This query has placeholders, and was given no values. Give them as one array, in order')
    return this.values
  }
}

/** `values` becomes the query's own. */
export function queryWith(
  { text, shape, picks, lists, placeholder }: Layout,
  values: unknown[],
  losses?: Losses,
): Query {
  const picked = picks === undefined ? values : picks.map((pick) => values[pick])
  return lists !== undefined && hasListToFit(lists, picked)
    ? queryOf({ ...withListsFitted(shape, picked, lists), [LOSSES]: losses }, shape.dialect!, placeholder)
    : new Query(text, picked, shape, losses)
}

/** The layout that each shape was last given. */
const layouts = /* @__PURE__ */ new WeakMap<Shape, Layout>()

/** A fragment as a query in a dialect. */
export function queryOf(fragment: Fragment, dialect: Dialect, placeholder?: Placeholder): Query {
  const { [SHAPE]: shape, [LOSSES]: losses, values } = fragment
  let layout = layouts.get(shape)
  if (layout?.shape.dialect !== dialect || layout.placeholder !== placeholder) {
    layout = layoutOf(shape, dialect, values.length, placeholder)
    layouts.set(shape, layout)
  }
  return queryWith(layout, values.slice(), losses)
}
