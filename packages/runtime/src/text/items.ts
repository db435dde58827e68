import { fail, MAX_STEPS } from '@prefmt/compiler/entries/shared.ts'
import { expected } from '../base/expect.ts'
import { itemsOf } from '../values/collections.ts'
import { clustersOf } from './cut.ts'
import { splitVisible } from './visible.ts'

/** A collection's items, or a text's graphemes. */
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : otherList(value))

function otherList(value: unknown): unknown[] {
  if (typeof value === 'string') return splitVisible(value, clustersOf, 0)
  if (value == null) expected('a collection', value)
  const items: unknown[] = []
  for (const item of itemsOf(value)) {
    if (items.push(item) > MAX_STEPS) fail('limit', `a collection may have ${MAX_STEPS} items`)
  }
  return items
}
