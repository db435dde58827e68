import { describe, ownFormat } from '../values/text.ts'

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
