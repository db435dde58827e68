// What a line that is no JSON by itself can be: several values, the start of a document, or a broken record.

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*(")?|[[\]{}]|[^\s,"[\]{}]+/g
const STARTS_WITH_BRACKET = /^\ufeff?[[{]/

interface Shape {
  /** The brackets that it leaves open. */
  open: string[]
  endsInString: boolean
  /** Whether it has text outside all brackets, as a log's `[info] done` or the tail of a record does. */
  hasStrayText: boolean
}

export function shapeOf(line: string): Shape {
  const shape: Shape = { open: [], endsInString: false, hasStrayText: false }
  for (const [token, closingQuote] of line.matchAll(TOKEN)) {
    if (token === '{' || token === '[') shape.open.push(token)
    else if (shape.open.length === 0) shape.hasStrayText = true
    else if (token === '}' || token === ']') shape.open.pop()
    shape.endsInString = token[0] === '"' && !closingQuote
  }
  return shape
}

/** Whether a document goes on from the first line into the others. Undefined where that takes one more line to tell. */
export function continues([first, second, third]: string[], isLast: boolean): boolean | undefined {
  if (second === undefined) return isLast ? false : undefined
  if (first!.trim() === '[') return true
  if (!STARTS_WITH_BRACKET.test(second)) return /^(?:[\s"\]},:\d-]|true|false|null)/.test(second)
  const last = first!.trimEnd().at(-1)
  const takesValue = last === '[' || last === ':' || (last === ',' && shapeOf(first!).open.at(-1) === '[')
  if (!takesValue) return false
  const { open, hasStrayText } = shapeOf(second)
  if (open.length > 0 || hasStrayText || second.trimEnd().endsWith(',')) return true
  // Within a document, a whole value has a comma or a closing bracket after it.
  return third === undefined ? (isLast ? false : undefined) : /^\s*[,\]}]/.test(third)
}
