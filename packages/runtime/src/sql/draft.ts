import { fail } from '@prefmt/compiler/entries/shared.ts'
import type { Binding, Dialect } from '@prefmt/compiler/entries/syntaxes.ts'
import { arrayOf, isSetOrIterator, sqlIsValue } from './bindable.ts'
import { type Fragment, isFragment, LOSSES, type Losses, SHAPE } from './fragment.ts'
import { type PathStep, Paths, type Piece } from './paths.ts'
import { type Query, queryWith } from './query.ts'
import type { Layout } from './render.ts'
import { layoutOf } from './render.ts'
import { shapeOfPath } from './replay.ts'

/** A symbol, so that what is kept under it stays out of code that is emitted later. */
const PATHS = /* @__PURE__ */ Symbol()

/** What a draft is for. One object serves all calls of a template, and keeps their paths. */
export interface Origin {
  readonly dialect: Dialect
  readonly name?: string | undefined
  /** What the template can read. */
  readonly names?: readonly string[]
  [PATHS]?: Paths
}

const allOf = (list: (Losses | undefined)[]): Losses => ({
  check(whole) {
    for (const losses of list) losses?.check(whole)
  },
})

/** A query in the making: the path that it has taken, and its values. */
export class Draft {
  declare step: PathStep
  declare readonly origin: Origin
  declare readonly values: unknown[]
  declare missing: Set<string> | undefined
  /** The conditions that it has lost itself, and those that its fragments have. */
  declare losses: Losses | undefined
  declare inherited: Losses[] | undefined

  constructor(origin: Origin) {
    this.step = (origin[PATHS] ??= new Paths()).start
    this.origin = origin
    this.values = []
    this.missing = undefined
    this.losses = undefined
    this.inherited = undefined
  }

  add(piece: Piece): void {
    const { first } = this.step
    this.step = first !== undefined && first.piece === piece ? first : this.origin[PATHS]!.turn(this.step, piece)
  }

  /** Adds a value or a fragment. */
  put(value: unknown, binding: Binding): void {
    if (!sqlIsValue(value)) return void this.putOther(value, binding)
    this.values.push(value)
    this.add(binding)
  }

  putOther(value: unknown, binding: Binding): void {
    if (isSetOrIterator(value)) return void this.put(arrayOf(value), binding)
    const { name, lead } = binding
    if (lead) this.add(lead)
    if (isFragment(value)) this.nest(value, name)
    else this.refuse(value, name)
  }

  /** Takes on the conditions that a fragment has lost, even one that is left out for being empty. */
  inherit(fragment: Fragment): void {
    const added = fragment[LOSSES]
    if (!added) return
    if (this.inherited) this.inherited.push(added)
    else this.inherited = [added]
  }

  nest(fragment: Fragment, name: string): void {
    const { [SHAPE]: shape, values } = fragment
    this.inherit(fragment)
    if (shape.holes.length === 0) return void this.add(shape.source)
    let count = 0
    for (const hole of shape.holes) if (typeof hole === 'number' && hole >= count) count = hole + 1
    for (let i = 0; i < count; i++) {
      if (!sqlIsValue(values[i])) this.refuse(values[i], `${name}[${i}]`)
      this.values.push(values[i])
    }
    this.add(shape)
  }

  /** Absent values are gathered, so that one error can list them all. */
  refuse(value: unknown, name: string): void {
    if (value !== undefined) fail('type', `The parameter ${name} is a promise, or holds one. Await it first`)
    this.missing = (this.missing ?? new Set()).add(name)
  }

  finish(): Query {
    if (this.missing) fail('missing', `Missing or undefined parameters: ${[...this.missing].join(', ')}`)
    const layout = this.step.layout ?? this.layOut()
    const losses = this.inherited ? allOf([...this.inherited, this.losses]) : this.losses
    losses?.check(this)
    return queryWith(layout, this.values, losses)
  }

  layOut(): Layout {
    const { dialect, name, [PATHS]: paths } = this.origin
    const layout = layoutOf({ ...shapeOfPath(this.step), name }, dialect, this.values.length)
    paths!.charge(2 * layout.text.length + 8 * layout.shape.holes.length)
    return (this.step.layout = layout)
  }
}
