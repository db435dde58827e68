import { fail, MAX_NESTING } from '@prefmt/compiler/entries/shared.ts'

/**
 * A value with its parts changed, at any depth. `change` gives undefined for a part that it leaves to be looked into.
 * Only what holds a changed part is copied.
 */
export function withParts(
  value: unknown,
  change: (part: unknown) => unknown,
  copies = new Map<unknown, unknown>(),
  depth = 0,
): unknown {
  const changed = change(value)
  if (changed !== undefined || typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return changed ?? value
  if (copies.has(value)) return copies.get(value)
  if (depth >= MAX_NESTING) fail('limit', `a value may nest ${MAX_NESTING} levels deep`)
  const isList = Array.isArray(value) || value instanceof Set
  const copy = Array.isArray(value)
    ? []
    : isList
      ? new Set()
      : value instanceof Map
        ? new Map()
        : Object.create(Object.getPrototypeOf(value))
  // A cycle leads to the copy.
  copies.set(value, copy)
  let differs = false
  const inner = (part: unknown) => {
    const result = withParts(part, change, copies, depth + 1)
    differs ||= !Object.is(result, part)
    return result
  }
  if (isList) for (const item of value) Array.isArray(copy) ? copy.push(inner(item)) : copy.add(inner(item))
  else if (value instanceof Map) for (const [key, item] of value) copy.set(inner(key), inner(item))
  else
    for (const [key, item] of Object.entries(value))
      Object.defineProperty(copy, key, { value: inner(item), enumerable: true, writable: true })
  return copies.set(value, differs ? copy : value).get(value)
}
