// Lists that stand among other items, or that reach their place through a block or a nested fragment.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import {
  blankComments,
  type Dialect,
  HOLE,
  type Hole,
  type ListPlace,
  listPlacesIn,
} from '@prefmt/compiler/entries/syntaxes.ts'
import { arrayOf, isList, sqlIsValue } from './bindable.ts'
import { type Fragment, fragmentOf, SHAPE, type Shape } from './fragment.ts'
import { sqlSpread } from './pieces.ts'

/** A parameter that stands where the text calls for a list. */
export interface ListSlot {
  /** Among the holes. */
  position: number
  /** Among the values. */
  index: number
  place: ListPlace
}

export function listSlotsOf({ source, holes }: Shape, dialect: Dialect): ListSlot[] | undefined {
  const slots: ListSlot[] = []
  for (const [position, place] of listPlacesIn(source, dialect)) {
    const index = holes[position]
    if (typeof index === 'number') slots.push({ position, index, place })
  }
  return slots.length > 0 ? slots : undefined
}

const isMisfit = (value: unknown, place: ListPlace) => isList(value) && (place === 'item' || !Array.isArray(value))

export function hasListToFit(slots: ListSlot[], values: unknown[]): boolean {
  for (const { index, place } of slots) if (isMisfit(values[index], place)) return true
  return false
}

/** The query with a parameter for each item of a list in `IN (…)`, and an array for a list in `ANY(…)`. */
export function withListsFitted(shape: Shape, given: unknown[], slots: ListSlot[]): Fragment {
  const values = [...given]
  const texts = shape.holes.map(() => HOLE)
  const holes = shape.holes.map((hole): Hole[] => [hole])
  const add = (value: unknown) =>
    sqlIsValue(value)
      ? values.push(value) - 1
      : fail(value === undefined ? 'missing' : 'type', 'An item of a list is undefined, or a promise')
  for (const { position, index, place } of slots) {
    const list = given[index]
    if (!isMisfit(list, place)) continue
    if (place === 'array') holes[position] = [add(arrayOf(list as object))]
    else {
      const { [SHAPE]: spread, values: items } = sqlSpread(list) as Fragment
      texts[position] = spread.source
      holes[position] = spread.holes.map((hole) => (typeof hole === 'number' ? add(items[hole]) : hole))
    }
  }
  const source = shape.source
    .split(HOLE)
    .map((chunk, i) => chunk + (texts[i] ?? ''))
    .join('')
  return fragmentOf({ source, holes: holes.flat(), name: shape.name }, values)
}

/** An empty list among the items of `IN (…)` goes, and takes a comma with it. One that is left alone stays. */
export function withoutEmptyItems(shape: Shape, dialect: Dialect): Shape {
  if (!shape.holes.includes('empty')) return shape
  const places = listPlacesIn(shape.source, dialect)
  const chunks = shape.source.split(HOLE)
  const kept = [chunks[0]!]
  const holes = shape.holes.filter((hole, i) => {
    const [before, after] = [kept.at(-1)!, chunks[i + 1]!]
    const joined = hole === 'empty' && places.get(i) === 'item' ? lessOneComma(before, after) : undefined
    if (joined === undefined) kept.push(after)
    else kept[kept.length - 1] = joined
    return joined === undefined
  })
  return { ...shape, source: kept.join(HOLE), holes }
}

function lessOneComma(before: string, after: string): string | undefined {
  const next = /^\s*,/.exec(blankComments(after))?.[0].length
  if (next) return before + after.slice(0, next - 1) + after.slice(next).trimStart()
  const head = blankComments(before).trimEnd()
  return head.endsWith(',') ? before.slice(0, head.length - 1) + before.slice(head.length).trimEnd() + after : undefined
}
