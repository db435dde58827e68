import type { TypeFormatter } from '@prefmt/compiler/entries/shared.ts'
import { bounded } from '../base/budget.ts'
import { flattened } from '../base/flatten.ts'
import { growing } from '../base/long-text.ts'
import { afterClusters, countClusters, isSimple, stripAnsi } from '../text/cut.ts'
import { listOf } from '../text/items.ts'
import { isStyled } from '../text/visible.ts'
import { clusterEnd } from '../text/width.ts'
import { text } from '../values/text.ts'
import { typed } from '../values/types.ts'

export function join(value: unknown, separator: unknown = ', '): string {
  if (typeof value === 'string') return value
  const [items, between] = [listOf(value), text(separator)]
  let joined = items.length > 0 ? text(items[0]) : ''
  for (let i = 1; i < items.length; i++) joined = growing(bounded(joined + between + text(items[i])), i)
  return flattened(joined, items.length)
}

export const length = (value: unknown): number =>
  typeof value !== 'string' ? listOf(value).length : isSimple(value) ? value.length : countClusters(stripAnsi(value))

const isUnstyled = (value: unknown): value is string => typeof value === 'string' && !isStyled(value)

export function first(value: unknown): unknown {
  if (!isUnstyled(value)) return listOf(value)[0]
  return value ? value.slice(0, clusterEnd(value, 0)) : undefined
}

export function last(value: unknown): unknown {
  if (typeof value === 'string' && isSimple(value)) return value.at(-1)
  return isUnstyled(value) ? value.slice(afterClusters(value, countClusters(value) - 1)) : listOf(value).at(-1)
}

export function reverse(value: unknown): unknown {
  if (typeof value !== 'string') return listOf(value).toReversed()
  let reversed = ''
  let count = 0
  if (isSimple(value)) for (let i = value.length - 1; i >= 0; i--) reversed = growing(reversed + value[i], ++count)
  else if (isStyled(value)) return listOf(value).reverse().join('')
  else
    for (let at = 0; at < value.length; )
      reversed = growing(value.slice(at, (at = clusterEnd(value, at))) + reversed, ++count)
  return flattened(reversed)
}

export const typedItems = (value: unknown, types?: Iterable<TypeFormatter>): unknown =>
  typeof value === 'string' ? value : listOf(value).map((item) => typed(item, types))
