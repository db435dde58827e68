// Printable ASCII, in which each character is one column. The steps here are for a text that `isPlain` has passed.

/** Past this length a pattern is quicker than a loop, though it takes longer to start. */
const MOST_LOOPED = 12

/** Whether a value is such a text. With a `count`, only so many characters are looked at. */
export function isPlain(value: unknown, count?: number): boolean {
  if (typeof value !== 'string') return false
  if (count !== undefined && value.length > count) return startsPlain(value, count)
  return value.length > MOST_LOOPED ? /^[ -~]*$/.test(value) : startsPlain(value, value.length)
}

function startsPlain(text: string, count: number): boolean {
  for (let i = 0; i < count; i++) if ((text.charCodeAt(i) - 32) >>> 0 > 94) return false
  return true
}

export const clipPlain = (text: string, columns: number): string => text.slice(0, columns)

export const truncatePlain = (text: string, columns: number): string =>
  text.length > columns ? `${text.slice(0, columns - 1)}…` : text

export const upperPlain = (text: string): string => text.toUpperCase()

export const lowerPlain = (text: string): string => text.toLowerCase()
