import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import { MAX_STEPS } from '@prefmt/compiler/limits.ts'
import { expected } from '../base/expect.ts'
import { clustersOf } from '../text/cut.ts'
import { itemsOf } from '../values/collections.ts'
import { text } from '../values/text.ts'
import { joinChecked } from './text.ts'

function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value
  if (typeof value === 'string') return clustersOf(value)
  const items: unknown[] = []
  for (const item of itemsOf(value ?? expected('a collection', value))) {
    if (items.push(item) > MAX_STEPS) fail('limit', `a collection may have ${MAX_STEPS} items`)
  }
  return items
}

export const join = (value: unknown, separator: unknown = ', '): string =>
  typeof value === 'string' ? value : joinChecked(Array.from(listOf(value), text), text(separator))

export const length = (value: unknown): number => listOf(value).length

export const first = (value: unknown): unknown => listOf(value)[0]

export const last = (value: unknown): unknown => listOf(value).at(-1)

export function reverse(value: unknown): unknown {
  const items = [...listOf(value)].reverse()
  return typeof value === 'string' ? items.join('') : items
}
