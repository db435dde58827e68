import { MAX_FILTERED } from '../base/limits.ts'
import { fail } from '../diagnostics/format-error.ts'

const INTERRUPTION = /\r?\n|\x1b\[([\d;:]*)m/g
// The numbers after 38, 48 and 58 are a colour, not codes of their own.
export const SGR_PARAMETER = /[345]8;(?:5;\d*|2;\d*;\d*;\d*)|[^;]+|(?<![^;])(?![^;])/g

/**
 * Keeps a style in force across the text: it closes before each line break and opens again after it, and after any
 * sequence that cancels it. Lowering applies this to constant text, and generated code to values.
 */
export function reopenStyle(text: string, open: string, close: string): string {
  if (text.length > MAX_FILTERED) fail('limit', `a style may be given ${MAX_FILTERED} characters`)
  const off = Number(close.slice(2, -1))
  const cancels = (parameter: string) => Number(parameter) === 0 || Number(parameter) === off
  return text.replace(INTERRUPTION, (found, list: string | undefined) => {
    if (list === undefined) return close + found + open
    const parameters = list.match(SGR_PARAMETER)!
    const rest = parameters.splice(parameters.findLastIndex(cancels) + 1)
    if (parameters.length === 0) return found
    return `\x1b[${parameters.join(';')}m${open}${rest.length > 0 ? `\x1b[${rest.join(';')}m` : ''}`
  })
}
