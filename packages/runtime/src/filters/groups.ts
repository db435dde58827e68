// Filters that choose among records, gather them, or make them from names.

import { expected } from '../base/expect.ts'
import { Exact } from '../numbers/exact.ts'
import { amountOf } from '../values/amounts.ts'
import { keyAt, keysOf } from '../values/collections.ts'
import { equal } from '../values/comparisons.ts'
import { truthy } from '../values/conditions.ts'
import { textOf } from '../values/kinds.ts'
import { isSettled, orUndefined } from '../values/lookup.ts'
import { isSlipFor } from '../values/near-names.ts'
import { map, type Reader, recordsOf, valueAt } from './records.ts'

/** The items whose value under the key is `wanted`, as `==` has it. */
export const where = (value: unknown, key: unknown, wanted: unknown, zone?: string, read?: Reader): unknown[] =>
  chosen(recordsOf(value), key, read, (found) => equal(found, wanted, zone))

/** `where` without a value. */
export const whereTrue = (value: unknown, key: unknown, read?: Reader): unknown[] =>
  chosen(recordsOf(value), key, read, truthy)

/** Unlike `map`, it lets all items lack the key: on a good day, no result has an `error`. */
function chosen(items: unknown[], key: unknown, read: Reader | undefined, passes: (found: unknown) => boolean) {
  const kept: unknown[] = []
  for (const item of items) {
    const found = read?.(item)
    if (passes(isSettled(found, item) ? found : orUndefined(valueAt(item, key)))) kept.push(item)
  }
  if (kept.length === 0 && isMisspelt(key, items[0])) map(items, key, read)
  return kept
}

const isMisspelt = (key: unknown, item: unknown) =>
  typeof key === 'string' &&
  !!keysOf(item)?.some((name) => typeof name === 'string' && name !== key && isSlipFor(key, name))

/** Each group is under the first value of its kind, and the items without a value are under null. */
export function groupBy(value: unknown, key: unknown, read?: Reader): Map<unknown, unknown[]> {
  const items = recordsOf(value)
  const names = map(items, key, read)
  const groups = new Map<unknown, unknown[]>()
  // Texts are their own identities, so they need no second Map.
  const byIdentity = names.every((name) => typeof name === 'string') ? groups : new Map<unknown, unknown[]>()
  for (let i = 0; i < items.length; i++) {
    const identity = identityOf(names[i])
    const group = byIdentity.get(identity)
    if (group) group.push(items[i])
    else {
      const started = [items[i]]
      byIdentity.set(identity, started)
      groups.set(names[i] ?? null, started)
    }
  }
  return groups
}

/** What equal values share, though a Map tells them apart: two Dates of one instant, or 1 and 1n. */
function identityOf(name: unknown): unknown {
  if (typeof name === 'string' || name == null) return name ?? null
  if (Number.isSafeInteger(name)) return `${name}`
  const amount = amountOf(name)
  return Number.isFinite(Number(amount)) ? `${Exact.of(amount)}` : (textOf(name) ?? name)
}

/** Each item with the key that `#each` would give it. */
export function entries(value: unknown): { key: unknown; value: unknown }[] {
  const keys = keysOf(typeof value === 'string' ? expected('an object, a Map or a list', value) : value)
  if (keys && (value as object).constructor === Object)
    return keys.map((key) => ({ key, value: (value as Record<string, unknown>)[key as string] }))
  const items = recordsOf(value)
  const pairs = []
  for (let i = 0; i < items.length; i++) pairs.push({ key: keyAt(keys, i), value: items[i] })
  return pairs
}
