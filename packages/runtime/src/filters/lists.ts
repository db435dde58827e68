import type { TypeFormatter } from '@prefmt/compiler/entries/shared.ts'
import { bounded } from '../base/budget.ts'
import { flattened } from '../base/flatten.ts'
import { clustersOf, isSimple, stripAnsi } from '../text/cut.ts'
import { listOf } from '../text/items.ts'
import { text } from '../values/text.ts'
import { typed } from '../values/types.ts'

export function join(value: unknown, separator: unknown = ', '): string {
  if (typeof value === 'string') return value
  const [items, between] = [listOf(value), text(separator)]
  let joined = items.length > 0 ? text(items[0]) : ''
  for (let i = 1; i < items.length; i++) joined = bounded(joined + between + text(items[i]))
  return flattened(joined, items.length)
}

export const length = (value: unknown): number =>
  typeof value !== 'string'
    ? listOf(value).length
    : isSimple(value)
      ? value.length
      : clustersOf(stripAnsi(value)).length

export const first = (value: unknown): unknown =>
  typeof value === 'string' && isSimple(value) ? value[0] : listOf(value)[0]

export const last = (value: unknown): unknown =>
  (typeof value === 'string' && isSimple(value) ? value : listOf(value)).at(-1)

export function reverse(value: unknown): unknown {
  if (typeof value !== 'string') return listOf(value).toReversed()
  const graphemes = isSimple(value) ? value : listOf(value)
  let reversed = ''
  for (let i = graphemes.length - 1; i >= 0; i--) reversed += graphemes[i]
  return flattened(reversed)
}

export const typedItems = (value: unknown, types?: Iterable<TypeFormatter>): unknown =>
  typeof value === 'string' ? value : listOf(value).map((item) => typed(item, types))
