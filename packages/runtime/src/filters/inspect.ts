import { MAX_NESTING } from '@prefmt/compiler/entries/shared.ts'
import { bounded } from '../base/budget.ts'
import { inSlices, jsonString } from '../base/long-text.ts'
import { describe, FORMAT, ownFormat } from '../values/text.ts'

function asLiteral(value: unknown): string | undefined {
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'string') return Object.is(value, -0) ? '-0' : ownFormat(value, '')
  if (value.includes("'") && !value.includes('"')) return jsonString(value)
  return `'${inSlices(value, inSingleQuotes)}'`
}

const inSingleQuotes = (text: string) =>
  JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))

/** A value's text, with its strings in quotes. */
export const inspect = (value: unknown): string => describe(value, asLiteral, [])

/** Python's `!a`. */
export const ascii = (value: unknown): string => inSlices(inspect(value), inAscii)

const inAscii = (text: string) =>
  text.replace(/[^\0-~]/gu, (letter) => {
    const code = letter.codePointAt(0)!.toString(16)
    return code.length < 3
      ? `\\x${code}`
      : code.length < 5
        ? `\\u${code.padStart(4, '0')}`
        : `\\U${code.padStart(8, '0')}`
  })

/** `#?`: one item or entry to a line. */
export const inspectLines = (value: unknown): string => inLines(value, [])

function inLines(value: unknown, parents: unknown[]): string {
  const isList = Array.isArray(value) || value instanceof Set
  const isPlain =
    typeof value === 'object' &&
    value &&
    !(FORMAT in value) &&
    (isList || typeof value.toString !== 'function' || /^\[object /.test(String(value)))
  if (!isPlain || parents.includes(value) || parents.length >= MAX_NESTING) return describe(value, asLiteral, parents)
  const inner = (item: unknown) => inLines(item, [...parents, value])
  const isMap = value instanceof Map
  const lines = isList
    ? Array.from(value, inner)
    : (isMap ? [...value] : Object.entries(value)).map(([key, item]) => `${isMap ? inner(key) : key}: ${inner(item)}`)
  const kind = Object.getPrototypeOf(value)?.constructor?.name ?? ''
  const [open, close] = isList ? '[]' : [`${isMap || kind === 'Object' ? '' : kind}{`, '}']
  const margin = `\n${'  '.repeat(parents.length)}`
  return bounded(
    lines.length > 0 ? `${open}${margin}  ${lines.join(`,${margin}  `)}${margin}${close}` : `${open}${close}`,
  )
}
