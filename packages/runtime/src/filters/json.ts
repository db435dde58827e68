import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'

/** JSON, with a bigint as a string of its digits, a Set as an array and a Map as an object. */
export function json(value: unknown, indent?: unknown): string {
  const converted = new Map<unknown, unknown>()
  const replacer = (_: string, item: unknown) => {
    if (typeof item === 'bigint') return String(item)
    if (!(item instanceof Map || item instanceof Set)) return item
    // The same stand-in each time, or a cycle through it would go unnoticed.
    if (!converted.has(item)) converted.set(item, item instanceof Map ? Object.fromEntries(item) : [...item])
    return converted.get(item)
  }
  try {
    return JSON.stringify(value, replacer, indent as number) ?? 'null'
  } catch (error) {
    return fail(error instanceof RangeError ? 'limit' : 'type', (error as Error).message)
  }
}
