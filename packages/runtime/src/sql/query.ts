import { fail } from '@prefmt/compiler/entries/shared.ts'
import type { Dialect } from '@prefmt/compiler/entries/syntaxes.ts'
import { type Fragment, SHAPE, type Shape } from './fragment.ts'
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

  constructor(text: string, values: unknown[], shape: Shape) {
    this.text = text
    this.values = values
    this.#shape = shape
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
    return this.values
  }

  /** The text and then the values, for a driver that takes two arguments: `pglite.query(...query)`. */
  [Symbol.iterator](): Iterator<unknown> {
    return [this.text, this.values].values()
  }
}

/** `values` becomes the query's own. */
export const queryWith = ({ text, shape, picks }: Layout, values: unknown[]): Query =>
  new Query(text, picks === undefined ? values : picks.map((pick) => values[pick]), shape)

/** The layout that each shape was last given. */
const layouts = /* @__PURE__ */ new WeakMap<Shape, Layout>()

/** A fragment as a query in a dialect. */
export function queryOf({ [SHAPE]: shape, values }: Fragment, dialect: Dialect, placeholder?: Placeholder): Query {
  let layout = layouts.get(shape)
  if (layout?.shape.dialect !== dialect || layout.placeholder !== placeholder) {
    layout = layoutOf(shape, dialect, values.length, placeholder)
    layouts.set(shape, layout)
  }
  return queryWith(layout, values.slice())
}
