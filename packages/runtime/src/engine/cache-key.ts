import { CALL_OPTIONS, type Options, type Syntax } from '@prefmt/compiler/entries/shared.ts'

const numbers = /* @__PURE__ */ new WeakMap<object, number>()
let count = 0

/** A primitive by its value, and anything else by its identity. No code of the user's runs. */
function keyOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (Object(value) !== value) return `${typeof value} ${String(value)}`
  if (!numbers.has(value as object)) numbers.set(value as object, ++count)
  return `#${numbers.get(value as object)}`
}

const listKey = (items: readonly unknown[]) => `[${items.map(keyOf)}]`

/** All about the options that the code can depend on. Functions are reached through the options at each call. */
export function cacheKeyOf(options: Options): string {
  let key = ''
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) key += `${keyOf(name)}=${optionKey(name, value)},`
  }
  return `${key};`
}

function optionKey(name: string, value: unknown): string {
  if (typeof value === 'function') return 'function'
  if (CALL_OPTIONS.includes(name)) return value ? 'given' : 'empty'
  if (typeof value !== 'object' || !value) return keyOf(value)
  if (name === 'filters') return listKey(Object.keys(value))
  if (name === 'partials') return listKey(Object.entries(value).flat())
  if (name === 'syntax') return listKey((value as Syntax).madeFrom ?? [value])
  return Array.isArray(value) ? listKey(value) : keyOf(value)
}
