import { fail, MAX_NESTING } from '@prefmt/compiler/entries/shared.ts'
import { checkLength } from '../base/budget.ts'
import { jsonString } from '../base/long-text.ts'

/** JSON can make a character six, so a value with more than this is measured as it is written. */
const MOST_UNMEASURED = 8_000_000

/** About how many characters a value holds. Infinity if it needs a replacer, which takes more than twice as long. */
function sizeOf(value: unknown, depth: number): number {
  if (typeof value === 'string') return value.length
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? Infinity : 1
  if (depth > MAX_NESTING || value instanceof Map || value instanceof Set) return Infinity
  if ('toJSON' in value) return value instanceof Date ? 1 : Infinity
  let size = 1
  if (Array.isArray(value))
    for (let i = 0; i < value.length && size <= MOST_UNMEASURED; i++) size += sizeOf(value[i], depth + 1)
  else
    for (const key in value) {
      size += key.length + sizeOf((value as Record<string, unknown>)[key], depth + 1)
      if (size > MOST_UNMEASURED) break
    }
  return size
}

function newReplacer(): (key: string, item: unknown) => unknown {
  const converted = new Map<unknown, unknown>()
  let least = 0
  return (_, item) => {
    if (typeof item === 'string')
      checkLength((least += least + item.length > MOST_UNMEASURED ? jsonString(item).length : item.length))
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
    return (
      JSON.stringify(value, sizeOf(value, 0) <= MOST_UNMEASURED ? undefined : newReplacer(), indent as number) ?? 'null'
    )
  } catch (error) {
    if (!(error instanceof RangeError) && !/circular|cyclic/i.test(String(error))) throw error
    return fail(error instanceof RangeError ? 'limit' : 'type', (error as Error).message)
  }
}
