import { mapVisible } from '../text/cut.ts'
import { text } from '../values/text.ts'

const toUpper = (part: string) => part.toUpperCase()
const toLower = (part: string) => part.toLowerCase()
const toCapital = (part: string) => part.replace(/^./u, toUpper)

export const upper = (value: unknown): string => mapVisible(text(value), toUpper)

export const lower = (value: unknown): string => mapVisible(text(value), toLower)

export const capitalize = (value: unknown): string =>
  text(value).replace(/^((?:\x1b\[[\d;]*m)*)(.)/u, (_, styles, letter) => styles + toUpper(letter))

export const title = (value: unknown): string =>
  mapVisible(text(value), (part) => part.replace(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu, toCapital))

/** The words of a name in any style, in lower case: parseHTTPResponse is parse, http, response. */
const wordsOf = (value: unknown): string[] =>
  toLower(text(value).replace(/([\p{Ll}\p{M}\p{N}](?=\p{Lu})|\p{Lu}(?=\p{Lu}\p{Ll}))/gu, '$1 ')).match(
    /[\p{L}\p{M}\p{N}]+/gu,
  ) ?? []

export const snake = (value: unknown): string => wordsOf(value).join('_')

export const kebab = (value: unknown): string => wordsOf(value).join('-')

export const constant = (value: unknown): string => toUpper(snake(value))

export const pascal = (value: unknown): string => wordsOf(value).map(toCapital).join('')

export const camel = (value: unknown): string =>
  wordsOf(value)
    .map((word, i) => (i ? toCapital(word) : word))
    .join('')

/** `c:Snake` and its kin. The style's name is written in its own case. */
export function codeStyle(value: unknown, style: string): string {
  if (style === 'camel') return camel(value)
  const recase = style === toUpper(style) ? toUpper : style === toLower(style) ? toLower : toCapital
  return wordsOf(value)
    .map(recase)
    .join(/^s/i.test(style) ? '_' : /^k/i.test(style) ? '-' : '')
}
