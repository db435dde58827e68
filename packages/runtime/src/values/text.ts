import { fail, MAX_NESTING } from '@prefmt/compiler/entries/shared.ts'

export const FORMAT = /* @__PURE__ */ Symbol.for('prefmt.format')

/** Writes one value in its own way, or declines with undefined. */
export type Override = (value: unknown, spec: string) => string | undefined

/** A value's text, as `{value}` prints it. */
export const text = (value: unknown): string => (typeof value === 'string' ? value : otherText(value))

const otherText = (value: unknown) =>
  typeof value === 'number' || typeof value === 'boolean' ? `${value}` : describe(value, ownFormat, [])

/** What the value's `Symbol.for('prefmt.format')` method makes of the spec, if it has one. */
export const ownFormat: Override = (value, spec) => (typeof value === 'object' ? callFormat(value, spec) : undefined)

function callFormat(value: unknown, spec: string): string | undefined {
  const method = (value as Record<symbol, unknown> | undefined)?.[FORMAT]
  return typeof method === 'function' ? String(method.call(value, spec)) : undefined
}

export function describe(value: unknown, override: Override, parents: unknown[]): string {
  const own = override(value, '')
  if (own !== undefined) return own
  if (typeof value === 'function') return '[Function]'
  if (typeof value !== 'object' || !value) return String(value)
  if (value instanceof Date) return value.toJSON() ?? String(value)
  if (parents.includes(value)) return '[Circular]'
  if (parents.length >= MAX_NESTING) fail('limit', `a value may nest ${MAX_NESTING} levels deep`)

  const inner = (item: unknown) => describe(item, override, [...parents, value])
  if (Array.isArray(value) || value instanceof Set) return `[${[...value].map(inner).join(', ')}]`
  // Judged by its result, since an object from another realm inherits another `toString`.
  const converted = typeof value.toString === 'function' ? String(value) : '[object '
  if (!converted.startsWith('[object ')) return converted
  const isMap = value instanceof Map
  const kind = Object.getPrototypeOf(value)?.constructor?.name ?? ''
  return `${isMap || kind === 'Object' ? '' : kind}{${(isMap ? [...value] : Object.entries(value))
    .map(([key, item]) => `${isMap ? inner(key) : key}: ${inner(item)}`)
    .join(', ')}}`
}
