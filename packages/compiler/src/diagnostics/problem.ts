import { lazyPattern } from '../base/lazy-pattern.ts'
import { type ErrorCode, FormatError } from './format-error.ts'
import { CAPTURE, positionOf, type Source } from './source.ts'

/**
 * A fault in a template. It is no Error, because the angle syntax throws and drops one for each near miss, and a
 * stack trace or an excerpt for each would make that slow. `explain` turns the last one into a FormatError.
 */
export class Problem {
  declare readonly source: Source
  declare readonly offset: number
  declare readonly code: ErrorCode
  declare readonly message: string
  declare readonly hint: string | undefined

  constructor(source: Source, offset: number, code: ErrorCode, message: string, hint?: string) {
    Object.assign(this, { source, offset, code, message, hint })
  }
}

const EXCERPT_RADIUS = 60

const wideLetter = /* @__PURE__ */ lazyPattern('[\\u2e80-\\ud7a3]|\\p{EPres}', 'u')

export function explain(thrown: unknown): unknown {
  if (thrown instanceof RangeError) return new FormatError('limit', 'This template is too complex', { cause: thrown })
  if (!(thrown instanceof Problem)) return thrown
  const { source, offset, code, message, hint } = thrown
  const { text, file } = source
  const [line, column] = positionOf(source, offset)
  const before = printable(text.slice(offset - Math.min(column - 1, EXCERPT_RADIUS), offset))
  const after = printable(text.slice(offset, offset + EXCERPT_RADIUS).split(/\r?\n/)[0]!)
  const place = file ? `${file}:${line}:${column}` : `line ${line}, column ${column}`
  // Wide letters are echoed as wide spaces, so that the caret stays under its character.
  const indent = before.replace(/./gu, (letter) => (wideLetter().test(letter) ? '\u3000' : ' '))
  const lines = [`${message} (${place})`, `  ${before}${after}`, `  ${indent}^`, ...(hint ? [hint] : [])]
  return new FormatError(code, lines.join('\n'), { line, column, ...(file && { file }), ...(hint && { hint }) })
}

const printable = (text: string) => text.replace(/[\0-\x1f\x7f-\x9f]/g, ' ').replaceAll(CAPTURE, '${…}')
