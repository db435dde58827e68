// The escapes for the parts of a page that are not text. The compiler gives each the pattern that its place needs.
import { bareUrl, fail, runsScript } from '@prefmt/compiler/entries/shared.ts'
import { remembered } from '../base/cache.ts'
import { replaceMatches } from '../text/replace.ts'
import { scriptEscape } from '../text/script-escape.ts'
import { text } from '../values/text.ts'
import { json } from './json.ts'

const patternOf = /* @__PURE__ */ remembered((source: string) => RegExp(source, 'i'))
const everyMatchOf = /* @__PURE__ */ remembered((source: string) => RegExp(source, 'g'))

/** The value's text, if the pattern matches it together with the template's own text on either side. */
export function harmless(value: unknown, place: string, pattern: string, before: string, after: string): string {
  const part = text(value)
  return patternOf(pattern).test(before + part + after) ? part : fail('type', `this value is not safe in ${place}`)
}

/** A value that could choose a URL's scheme. If the URL would run a script, it leads nowhere instead. */
export function inertUrl(value: unknown, before: string, after: string, isImage: boolean): string {
  const part = text(value)
  const url = before + part + after
  return !url.includes(':') || url.startsWith('http') || !runsScript(bareUrl(url), isImage) ? part : 'about:invalid'
}

const spaceEntity = (space: string) => `&#${space.charCodeAt(0)};`

/** Escaped text, as one value of an attribute without quotes. */
export const unquoted = (escaped: string, ifEmpty = ''): string =>
  replaceMatches(escaped, everyMatchOf('[\t\n\f\r ]'), spaceEntity) || ifEmpty

/** For the inside of a string or a regular expression. `signs` matches the characters to escape. */
export const scriptText = (value: unknown, signs: string, ifEmpty: string): string =>
  replaceMatches(text(value), everyMatchOf(signs), scriptEscape) || ifEmpty

const CONSTANT = /^ *(?:[-+]?(?:0x[\da-fA-F]+|\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)|true|false|null) *$/

/** A value as code. A number that a spec has written stays a number. `gap` keeps its minus from the one before it. */
export function scriptValue(value: unknown, form: 'json' | 'js' | 'written' | 'any', gap: string): string {
  const isConstant = form !== 'any' && typeof value === 'string' && CONSTANT.test(value)
  const isCode = isConstant || form === 'json' || typeof value === 'number' || typeof value === 'bigint'
  const code = isCode ? `${value}` : form === 'js' ? `"${value}"` : json(value)
  return code[0] === '-' ? gap + code : code
}
