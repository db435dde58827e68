// `String.replace` with a function calls back into the engine for each match, which costs more than a short text does.

import { flattened } from '../base/flatten.ts'
import { growing, inSlices, SHORT } from '../base/long-text.ts'

/** What stands for each ASCII character, by its code. Empty for one that stays. */
export const replacements = (table: Record<string, string>): string[] =>
  Array.from({ length: 128 }, (_, code) => table[String.fromCharCode(code)] ?? '')

/** `pattern` finds the first character to replace, far sooner than a loop would. */
export const replaceEach = (text: string, pattern: RegExp, table: string[]): string =>
  pattern.test(text) ? replaceByTable(text, table) : text

/** Apart from its caller, which would otherwise keep `table` in a closure at each call. */
const replaceInSlices = (text: string, table: string[]) => inSlices(text, (slice) => replaceByTable(slice, table))

export function replaceByTable(text: string, table: string[]): string {
  if (text.length > SHORT) return replaceInSlices(text, table)
  let result = ''
  let kept = 0
  let count = 0
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code > 127 || table[code] === '') continue
    result = result + text.slice(kept, i) + table[code]
    kept = i + 1
    count++
  }
  return kept === 0 ? text : flattened(result + text.slice(kept), count)
}

/** For a global pattern that matches one UTF-16 unit. */
export function replaceMatches(text: string, pattern: RegExp, replace: (unit: string) => string): string {
  let result = ''
  let kept = 0
  let count = 0
  for (pattern.lastIndex = 0; pattern.test(text); kept = pattern.lastIndex) {
    result = growing(result + text.slice(kept, pattern.lastIndex - 1) + replace(text[pattern.lastIndex - 1]!), ++count)
  }
  return kept === 0 ? text : flattened(result + text.slice(kept), count)
}
