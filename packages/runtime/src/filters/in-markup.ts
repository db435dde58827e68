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
  try {
    if (patternOf(pattern).test(before + part + after)) return part
  } catch {
    // Millions of characters fill the stack of the engine that matches.
    fail('limit', `this value is too long for ${place}`)
  }
  return fail('type', `this value is not safe in ${place}`)
}

const INERT = 'about:invalid'

/** A value that could choose a URL's scheme. If the URL would run a script, it leads nowhere instead. */
export function inertUrl(value: unknown, before: string, after: string, isImage: boolean): string {
  const part = text(value)
  const url = before + part + after
  return !url.includes(':') || url.startsWith('http') || !runsScript(bareUrl(url), isImage) ? part : INERT
}

/** A split would hold all the pieces of a long text at once. */
function everyBetweenCommas(list: string, test: (piece: string) => boolean): boolean {
  for (const [piece] of list.matchAll(/(?<=^|,)[^,]*/g)) if (!test(piece)) return false
  return true
}

const isInertSource = (source: string) => !runsScript(bareUrl(`${source},`), true)

/** The same as `inertUrl`, for a value in `srcset`, where a comma starts another address. */
export function inertSources(value: unknown): string {
  const part = text(value)
  return !part.includes(':') || everyBetweenCommas(part, isInertSource) ? part : INERT
}

const spaceEntity = (space: string) => `&#${space.charCodeAt(0)};`

/** Escaped text, as one value of an attribute without quotes. */
export const unquoted = (escaped: string, ifEmpty = ''): string =>
  replaceMatches(escaped, everyMatchOf('[\t\n\f\r ]'), spaceEntity) || ifEmpty

/** For the inside of a string or a regular expression. `signs` matches the characters to escape. */
export const scriptText = (value: unknown, signs: string, ifEmpty: string): string =>
  replaceMatches(text(value), everyMatchOf(signs), scriptEscape) || ifEmpty

/** Past one digit, a leading zero would make a number octal. */
const CONSTANT =
  /^ *(?:[-+]?(?:0x[\da-fA-F]+|0o[0-7]+|0b[01]+|0+\d|(?:0|[1-9]\d*)(?:\.\d*)?(?:[eE][-+]?\d+)?)|true|false|null) *$/

/** What has made a value: the filter `json` or `js`, `join` between brackets, a spec or arithmetic, or anything else. */
type Form = 'json' | 'js' | 'items' | 'written' | 'any'

const isConstant = (code: string) => CONSTANT.test(code)

function isCode(value: unknown, form: Form): boolean {
  if (form === 'json' || typeof value === 'number' || typeof value === 'bigint') return true
  if (form === 'items') return value === '' || everyBetweenCommas(text(value), isConstant)
  return form !== 'any' && isConstant(text(value))
}

/** A value as code. A number that the template has written stays a number. `gap` keeps its minus from the one before it. */
export function scriptValue(value: unknown, form: Form, gap: string): string {
  const code = isCode(value, form) ? text(value) : form === 'js' ? `"${value}"` : json(value)
  return code[0] === '-' ? gap + code : code
}
