import { fail, MAX_NESTING } from '@prefmt/compiler/entries/shared.ts'

/** Whether JSON.stringify needs no replacer for a value. With one, it takes more than twice as long. */
function isOrdinary(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'bigint'
  if (depth > MAX_NESTING || value instanceof Map || value instanceof Set) return false
  if ('toJSON' in value) return value instanceof Date
  if (Array.isArray(value)) return value.every((item) => isOrdinary(item, depth + 1))
  for (const key in value) if (!isOrdinary((value as Record<string, unknown>)[key], depth + 1)) return false
  return true
}

function newReplacer(): (key: string, item: unknown) => unknown {
  const converted = new Map<unknown, unknown>()
  return (_, item) => {
    if (typeof item === 'bigint') return String(item)
    if (!(item instanceof Map || item instanceof Set)) return item
    // The same stand-in each time, or a cycle through it would go unnoticed.
    if (!converted.has(item)) converted.set(item, item instanceof Map ? Object.fromEntries(item) : [...item])
    return converted.get(item)
  }
}

/** JSON, with a bigint as a string of its digits, a Set as an array and a Map as an object. */
export function json(value: unknown, indent?: unknown): string {
  try {
    return JSON.stringify(value, isOrdinary(value, 0) ? undefined : newReplacer(), indent as number) ?? 'null'
  } catch (error) {
    if (!(error instanceof RangeError) && !/circular|cyclic/i.test(String(error))) throw error
    return fail(error instanceof RangeError ? 'limit' : 'type', (error as Error).message)
  }
}
