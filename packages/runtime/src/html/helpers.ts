// The helpers of `prefmt/html`.
import { fail, MAX_NESTING } from '@prefmt/compiler/entries/shared.ts'
import { bounded } from '../base/budget.ts'
import { inSlices } from '../base/long-text.ts'
import { MARKUP } from '../base/markup.ts'
import { html, url } from '../filters/escapes.ts'
import { harmless } from '../filters/in-markup.ts'
import { text } from '../values/text.ts'
import { Fragment, type Html, TRUSTED } from './fragment.ts'

type Write = (value: unknown) => string

const isList = (value: object): value is Iterable<unknown> =>
  Array.isArray(value) || value instanceof Set || (Symbol.iterator in value && 'next' in value)

const isNothing = (value: unknown) => value == null || value === false

export const htmlBlank = (value: unknown): unknown => (isNothing(value) ? '' : value)

/** A list is its items end to end, and null, undefined and false are nothing. */
function written(value: unknown, write: Write, writeMarkup: Write, depth: number): string {
  if (isNothing(value)) return ''
  if (typeof value !== 'object') return write(value)
  const markup = (value as Partial<Html>)[MARKUP]
  if (typeof markup === 'string') return writeMarkup(markup)
  if (!isList(value!)) return write(value)
  if (depth >= MAX_NESTING) fail('limit', `a value may nest ${MAX_NESTING} levels deep`)
  let all = ''
  let count = 0
  for (const item of value) {
    if (++count > MOST_ITEMS) fail('limit', `a list may have ${MOST_ITEMS} items`)
    all = bounded(all + written(item, write, writeMarkup, depth + 1))
  }
  return all
}

/** An iterator that never ends may print nothing, and so never reach the limit on the output. */
const MOST_ITEMS = 10_000_000

const asItIs = (markup: unknown) => markup as string
const withoutTags = (markup: unknown) => inSlices(markup as string, (slice) => slice.replaceAll('<', '&lt;'))

export const htmlText = (value: unknown): string =>
  typeof value === 'string' ? value : written(value, text, asItIs, 0)

export const htmlContent = (value: unknown): string =>
  typeof value === 'string' ? html(value) : written(value, html, asItIs, 0)

export const htmlAttribute = (value: unknown): string =>
  typeof value === 'string' ? html(value) : written(value, html, html, 0)

/** For a title or a text area, which show a tag as text. */
export const htmlWithoutTags = (value: unknown): string => written(value, html, withoutTags, 0)

const isTrusted = (value: unknown) => isNothing(value) || value === ' ' || Object(value)[TRUSTED] === true

/** Among a tag's attributes, what `raw` has made passes as it is, also in an array. The rest has to be harmless names. */
export const htmlName = (value: unknown, place: string, pattern: string, before: string, after: string): unknown =>
  [value].flat().every(isTrusted) ? value : harmless(htmlText(value), place, pattern, before, after)

/** A short word or a count needs no encoding, and a test finds that out sooner than the encoder does. */
export function htmlUrlPart(value: unknown): string {
  const part = htmlText(value)
  return /^[\w.~-]*$/.test(part) ? part : url(part)
}

export const htmlFragment = (markup: string): Html => new Fragment(bounded(markup))
