import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import { MAX_STEPS } from '@prefmt/compiler/limits.ts'
import { itemsOf } from '../values/collections.ts'
import { expected } from '../values/expect.ts'
import { describe, ownFormat, text } from '../values/text.ts'
import { graphemes, joinChecked } from './text.ts'

function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value
  if (typeof value === 'string') return graphemes(value)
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

function asLiteral(value: unknown): string | undefined {
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'string') return Object.is(value, -0) ? '-0' : ownFormat(value, '')
  const quoted = JSON.stringify(value)
  if (value.includes("'") && !value.includes('"')) return quoted
  return `'${quoted.slice(1, -1).replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`
}

/** A value's text, with its strings in quotes. */
export const inspect = (value: unknown): string => describe(value, asLiteral, [])

/** Python's `!a`. */
export const ascii = (value: unknown): string =>
  inspect(value).replace(/[^\0-~]/gu, (letter) => {
    const code = letter.codePointAt(0)!.toString(16)
    return code.length < 3
      ? `\\x${code}`
      : code.length < 5
        ? `\\u${code.padStart(4, '0')}`
        : `\\U${code.padStart(8, '0')}`
  })
