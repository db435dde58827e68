// Most text has nothing to escape, so each of these looks before it builds anything.

import { fail, HTML_ENTITIES } from '@prefmt/compiler/entries/shared.ts'
import { joinChecked } from '../base/budget.ts'
import { flattened } from '../base/flatten.ts'
import { inSlices } from '../base/long-text.ts'
import { replaceByTable, replaceEach, replaceMatches, replacements } from '../text/replace.ts'
import { scriptEscape } from '../text/script-escape.ts'
import { text } from '../values/text.ts'

const ENTITIES = /* @__PURE__ */ replacements(HTML_ENTITIES)

const MARKUP = /[&<>"']/

export const html = (value: unknown): string =>
  typeof value === 'number' ? `${value}` : replaceEach(text(value), MARKUP, ENTITIES)

/** With the `u` flag, these ranges match only a surrogate that has no partner. */
const LONE_SURROGATE = /[\ud800-\udfff]/gu

const NOT_UNRESERVED = /[^\w.~-]/

const PERCENT_CODES = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) =>
  NOT_UNRESERVED.test(String.fromCharCode(code)) ? `%${(256 + code).toString(16).slice(1).toUpperCase()}` : '',
)

/** Leaves only the unreserved characters of RFC 3986. The engine's own function is slow to start, so ASCII does without it. */
export function url(value: unknown): string {
  const part = text(value)
  if (!NOT_UNRESERVED.test(part)) return part
  return /[^\0-~]/.test(part) ? inSlices(part, percentEncoded) : replaceByTable(part, PERCENT_CODES)
}

const percentEncoded = (part: string) =>
  encodeURIComponent(part.replace(LONE_SURROGATE, '\ufffd')).replace(
    /[!'()*]/g,
    (sign) => PERCENT_CODES[sign.charCodeAt(0)]!,
  )

const UNSAFE_IN_SCRIPT = /[\\"'`$<>&\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]/gu

/** For the inside of a JavaScript string in any quotes, also in a script element or an attribute. */
export const js = (value: unknown): string => replaceMatches(text(value), UNSAFE_IN_SCRIPT, scriptEscape)

/** One word for a POSIX shell. */
export function shell(value: unknown): string {
  const word = text(value)
  if (!/['\0]/.test(word)) return `'${word}'`
  if (word.includes('\0')) fail('type', 'a shell word cannot hold a NUL character')
  return `'${inSlices(word, inApostrophes)}'`
}

const inApostrophes = (word: string) => flattened(word.replaceAll("'", "'\\''"))

const isList = (value: unknown) => Array.isArray(value) || value instanceof Set

/** A word for each item of a list, and one for any other value. */
export const shellWords = (value: unknown): string =>
  typeof value === 'object' && isList(value) ? joinChecked(Array.from(value, shell), ' ') : shell(value)

/** For a value that is only a part of a word. */
export const shellWord = (value: unknown): string =>
  typeof value === 'object' && isList(value)
    ? fail('type', 'a list becomes several words, so it needs a space on both sides. To make it one word, add |join')
    : shell(value)

const CONTROL = /(?!\x1b\[[\d;:]*m|\r\n)[\0-\b\v-\x1f\x7f-\x9f]/g

const pictureOf = (control: string) => (control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd')

/** Shows control characters as their pictures, such as ␛. Colours, tabs and line breaks pass. */
export const terminal = (value: unknown): string => replaceMatches(text(value), CONTROL, pictureOf)

export const disarmString = (value: unknown): unknown => (typeof value === 'string' ? terminal(value) : value)
