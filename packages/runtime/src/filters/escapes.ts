// Most text has nothing to escape, so each of these looks before it builds anything.

import { CSV_SEPARATOR, fail } from '@prefmt/compiler/entries/shared.ts'
import { bounded } from '../base/budget.ts'
import { remembered } from '../base/cache.ts'
import { flattened } from '../base/flatten.ts'
import { replaceEach, replaceMatches, replacements } from '../text/replace.ts'
import { text } from '../values/text.ts'

const ENTITIES = /* @__PURE__ */ replacements({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' })

const MARKUP = /[&<>"']/

export const html = (value: unknown): string =>
  typeof value === 'number' ? `${value}` : replaceEach(text(value), MARKUP, ENTITIES)

const hexCode = (letter: string) => letter.charCodeAt(0).toString(16).toUpperCase()

/** With the `u` flag, these ranges match only a surrogate that has no partner. */
const LONE_SURROGATE = /[\ud800-\udfff]/gu

const RESERVED = /* @__PURE__ */ replacements({ '!': '%21', "'": '%27', '(': '%28', ')': '%29', '*': '%2A' })

/** Leaves only the unreserved characters of RFC 3986. */
export function url(value: unknown): string {
  const part = text(value)
  if (!/[!'()*\ud800-\udfff]/.test(part)) return encodeURIComponent(part)
  return replaceEach(encodeURIComponent(part.replace(LONE_SURROGATE, '\ufffd')), /[!'()*]/, RESERVED)
}

const UNSAFE_IN_SCRIPT = /[\\"'`$<>&\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]/gu

const scriptEscape = /* @__PURE__ */ remembered((sign: string) =>
  sign === '\\' ? '\\\\' : sign === '\n' ? '\\n' : `\\u${hexCode(sign).padStart(4, '0')}`,
)

/** For the inside of a JavaScript string in any quotes, also in a script element or an attribute. */
export const js = (value: unknown): string => replaceMatches(text(value), UNSAFE_IN_SCRIPT, scriptEscape)

/** One word for a POSIX shell. */
export function shell(value: unknown): string {
  const word = text(value)
  if (!/['\0]/.test(word)) return `'${word}'`
  if (word.includes('\0')) fail('type', 'a shell word cannot hold a NUL character')
  return flattened(`'${word.replaceAll("'", "'\\''")}'`)
}

/** A spreadsheet would run text that starts like a formula, so that gets an apostrophe. A number does not. */
const disarmFormula = (cell: string) =>
  /^[=+\-@\t\r]/.test(cell) && !/^[-+]\d[\d,.]*(?:e[-+]?\d+)?%? *$/i.test(cell) ? `'${cell}` : cell

const NEEDS_QUOTES = /[",\r\n]/

/** One cell. */
export function csv(value: unknown): string {
  if (Number.isFinite(value)) return `${value}`
  const cell = text(value)
  if (!/^[=+\-@\t]|[",\r\n]/.test(cell)) return cell
  return NEEDS_QUOTES.test(cell) ? `"${csvQuoted(cell)}"` : disarmFormula(cell)
}

/** A value between the template's own quotes. */
export const csvQuoted = (value: unknown): string => flattened(disarmFormula(text(value)).replaceAll('"', '""'))

const sharesCell = (value: string) =>
  fail('type', `${value} needs quotes, and shares its cell. Put the whole cell in double quotes`)

/** A value beside other text in a cell without quotes, where it can bring none of its own. */
export function csvPart(value: unknown): string {
  const part = text(value)
  return NEEDS_QUOTES.test(part) ? sharesCell('this value') : disarmFormula(part)
}

/** Unicode keeps this character for a program's own use. */
const MARK = '\ufdd0'
const MARKED = /\ufdd0("[^\ufdd0]*")\ufdd0/g

/** A value that may come to share its cell. If it gets quotes, they are marked for `csvChecked`. */
export function csvMarked(value: unknown): string {
  const cell = csv(value)
  if (cell[0] !== '"') return cell
  return cell.includes(MARK)
    ? fail('type', 'this value holds U+FDD0. Put its cell in double quotes')
    : MARK + cell + MARK
}

/** The output without its marks, if each marked value is a whole cell. */
export const csvChecked = (output: string): string => (bounded(output).includes(MARK) ? unmarked(output) : output)

const unmarked = (output: string) =>
  output.replace(MARKED, (marked: string, cell: string, at: number) => {
    const isWhole = CSV_SEPARATOR.test(output[at - 1] ?? ',') && CSV_SEPARATOR.test(output[at + marked.length] ?? ',')
    return isWhole ? cell : sharesCell(`A value on line ${output.slice(0, at).split('\n').length} of the output`)
  })

const CONTROL = /(?!\x1b\[[\d;:]*m|\r\n)[\0-\b\v-\x1f\x7f-\x9f]/g

const pictureOf = (control: string) => (control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd')

/** Shows control characters as their pictures, such as ␛. Colours, tabs and line breaks pass. */
export const terminal = (value: unknown): string => replaceMatches(text(value), CONTROL, pictureOf)

export const disarmString = (value: unknown): unknown => (typeof value === 'string' ? terminal(value) : value)
