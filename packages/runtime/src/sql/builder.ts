import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import { HOLE } from '@prefmt/compiler/syntaxes/sql/marks.ts'
import { type Fragment, type Hole, isFragment, SHAPE } from './fragment.ts'

/** Gathers a query's holes and values, in the order in which their marks are written. */
export class Builder {
  readonly #holes: Hole[] = []
  readonly #values: unknown[] = []
  #missing: Set<string> | undefined

  /** The marked text for a value or a fragment. `bound` remembers the values of names that may come again. */
  add(value: unknown, name: string, bound?: Map<unknown, number>, identity?: unknown): string {
    if (isFragment(value)) return this.#nest(value, name)
    if (value === undefined) this.#miss(name)
    const index = bound?.get(identity) ?? this.#values.push(value) - 1
    bound?.set(identity, index)
    this.#holes.push(index)
    return HOLE
  }

  #nest({ [SHAPE]: { source, holes }, values }: Fragment, name: string): string {
    const base = this.#values.length
    for (const hole of holes) this.#holes.push(typeof hole === 'number' ? base + hole : hole)
    for (const [i, value] of values.entries()) {
      if (value === undefined) this.#miss(`${name}[${i}]`)
      this.#values.push(value)
    }
    return source
  }

  #miss(name: string): void {
    this.#missing ??= new Set()
    this.#missing.add(name)
  }

  finish(source: string, name?: string): Fragment {
    if (this.#missing) fail('missing', `Missing or undefined parameters: ${[...this.#missing].join(', ')}`)
    return { [SHAPE]: { source, holes: this.#holes, name }, values: this.#values }
  }
}
