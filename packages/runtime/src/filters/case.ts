import { fail, lazyPattern } from '@prefmt/compiler/entries/shared.ts'
import { splitChecked } from '../base/budget.ts'
import { flattened } from '../base/flatten.ts'
import { inSlices, SHORT } from '../base/long-text.ts'
import { stripAnsi } from '../text/cut.ts'
import { replaceMatches } from '../text/replace.ts'
import { isStyled, replaceVisible } from '../text/visible.ts'
import { ESCAPE } from '../text/width.ts'
import { text } from '../values/text.ts'

type Recase = (part: string) => string

const toUpper: Recase = (part) => part.toUpperCase()
/** A letter's capital can be three letters. */
const allToUpper: Recase = (part) => (part.length > SHORT ? inSlices(part, toUpper) : part.toUpperCase())
const toLower: Recase = (part) => part.toLowerCase()

function toCapital(part: string): string {
  const code = part.charCodeAt(0)
  if (code < 128) return code > 96 && code < 123 ? String.fromCharCode(code - 32) + part.slice(1) : part
  const size = part.codePointAt(0)! > 0xffff ? 2 : 1
  return toUpper(part.slice(0, size)) + part.slice(size)
}

const BETWEEN_ESCAPES = /* @__PURE__ */ (() => new RegExp(`(${ESCAPE.source})`))()

/** Upper-casing a colour's `m` would make it another command. A letter's case can depend on those round it. */
function recaseStyled(styled: string, recase: Recase): string {
  const whole = recase(stripAnsi(styled))
  let end = 0
  return splitChecked(styled, BETWEEN_ESCAPES)
    .map((part, i) => (i % 2 ? part : whole.slice(end, (end += recase(part).length))))
    .join('')
}

export function upper(value: unknown): string {
  const shown = text(value)
  return isStyled(shown) ? recaseStyled(shown, allToUpper) : allToUpper(shown)
}

export function lower(value: unknown): string {
  const shown = text(value)
  return isStyled(shown) ? recaseStyled(shown, toLower) : shown.toLowerCase()
}

export function capitalize(value: unknown): string {
  const shown = text(value)
  return shown[0] === '\x1b' ? replaceVisible(shown, /^./gu, toUpper) : toCapital(shown)
}

const wordStart = /* @__PURE__ */ lazyPattern("[\\p{L}\\p{N}](?<![\\p{L}\\p{N}][\\p{M}'’]*.)", 'gu')
const ASCII_WORD_START = /[a-z](?<![A-Za-z\d]'*.)/g

export function title(value: unknown): string {
  const shown = text(value)
  return /[^\n -~]/.test(shown)
    ? replaceVisible(shown, wordStart(), toUpper)
    : replaceMatches(shown, ASCII_WORD_START, toCapital)
}

/** A word of a name in any style, or what stands between two. parseHTTPResponse is parse, HTTP and Response. */
const wordOrGap = /* @__PURE__ */ lazyPattern(
  '[\\p{L}\\p{M}\\p{N}](?:(?<![\\p{Ll}\\p{M}\\p{N}](?=\\p{Lu})|\\p{Lu}(?=\\p{Lu}\\p{Ll}))[\\p{L}\\p{M}\\p{N}])*|[^\\p{L}\\p{M}\\p{N}]+',
  'gu',
)
const startsWord = /* @__PURE__ */ lazyPattern('^[\\p{L}\\p{M}\\p{N}]', 'u')
const ASCII_WORD = /[A-Za-z\d](?:(?<![a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z]))[A-Za-z\d])*/g

function rejoin(value: unknown, separator: string, recase: Recase, recaseFirst = recase): string {
  const name = text(value)
  let count = 0
  const write = (word: string) => (count++ > 0 ? separator + recase(toLower(word)) : recaseFirst(toLower(word)))
  if (name.length > SHORT || /[^ -~]/.test(name)) return replaceWords(name, write)
  let joined = ''
  for (const word of name.match(ASCII_WORD) ?? []) joined += write(word)
  return flattened(joined, count)
}

function replaceWords(name: string, write: Recase): string {
  try {
    return replaceVisible(name, wordOrGap(), (part) => (startsWord().test(part) ? write(part) : ''))
  } catch (error) {
    // The engine runs out of stack on a word of millions of letters.
    if (error instanceof RangeError) fail('limit', 'a word of this name is too long')
    throw error
  }
}

const same: Recase = (part) => part

export const snake = (value: unknown): string => rejoin(value, '_', same)
export const kebab = (value: unknown): string => rejoin(value, '-', same)
export const constant = (value: unknown): string => rejoin(value, '_', allToUpper)
export const pascal = (value: unknown): string => rejoin(value, '', toCapital)
export const camel = (value: unknown): string => rejoin(value, '', toCapital, same)

/** `c:Snake` and its kin. The style's name is written in its own case. */
export function codeStyle(value: unknown, style: string): string {
  if (style === 'camel') return camel(value)
  const recase = style[1]! < 'a' ? allToUpper : style[0]! < 'a' ? toCapital : same
  return rejoin(value, style === 'Camel' ? '' : style[0] === 's' || style[0] === 'S' ? '_' : '-', recase)
}
