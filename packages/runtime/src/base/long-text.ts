// Building from a text of tens of millions of characters, without filling the heap before the limit is noticed.

import { bounded } from './budget.ts'
import { flattened } from './flatten.ts'

/** Up to so many characters or pieces, no way of building a text takes much memory. */
export const SHORT = 0x4_0000

/** For a loop that builds a text: now and then, checks its length and lets go of its pieces. */
export const growing = (text: string, count: number): string => (count & (SHORT - 1) ? text : flattened(bounded(text)))

/** For a conversion that treats each code point by itself. */
export const inSlices = (text: string, convert: (slice: string) => string): string =>
  text.length > SHORT ? convertSlices(text, convert) : convert(text)

function convertSlices(text: string, convert: (slice: string) => string): string {
  let result = ''
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + SHORT
    if (text.codePointAt(end - 1)! > 0xffff) end--
    result = bounded(result + flattened(convert(text.slice(start, end))))
  }
  return result
}

/** `replace` with a global pattern that matches no empty text. The engine's own gathers every match first. */
export function replaceAll(text: string, pattern: RegExp, replace: (found: string, at: number) => string): string {
  if (text.length <= SHORT) return text.replace(pattern, replace)
  let [result, kept, count] = ['', 0, 0]
  for (const { 0: found, index } of text.matchAll(pattern)) {
    result = growing(result + text.slice(kept, index) + replace(found, index), ++count)
    kept = index + found.length
  }
  return bounded(result + text.slice(kept))
}

/** `JSON.stringify` of a text, which can make it six times as long. */
export const jsonString = (text: string): string =>
  text.length > SHORT ? `"${inSlices(text, (slice) => JSON.stringify(slice).slice(1, -1))}"` : JSON.stringify(text)
