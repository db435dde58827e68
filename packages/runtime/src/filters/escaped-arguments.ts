// The values that a span's filters take. A span's result is not escaped again, so these are, as its body is.
import { expected } from '../base/expect.ts'
import { isNumber } from '../values/conditions.ts'
import { EscapedView } from '../values/escaped-view.ts'
import { text } from '../values/text.ts'
import { csv } from './csv.ts'
import { html, shell, terminal, url } from './escapes.ts'

const NAMED = { html, url, shell, csv, terminal }

/** The value of the `escape` option. */
type Escaper = keyof typeof NAMED | ((text: string) => unknown)

const escapedBy = (escaper: Escaper, value: string) =>
  text((typeof escaper === 'string' ? NAMED[escaper] : escaper)(value))

/** For a built-in filter, which takes counts and texts. */
export const escapeUnlessNumber = (value: unknown, escaper: Escaper): unknown =>
  isNumber(value) ? value : escapedBy(escaper, text(value))

const SIGNS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }

const withoutEntities = (escaped: string) => escaped.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => SIGNS[name]!)

/** For a user's filter: the value keeps its kind, and only the texts that are read from it change. */
export function escapeStrings(value: unknown, escaper: Escaper): unknown {
  if (typeof value === 'string') return escapedBy(escaper, value)
  if (isNumber(value)) return value
  return new EscapedView((part) => escapedBy(escaper, part), escaper === 'html' ? withoutEntities : text).of(value)
}

/** A value that is nested in a spec on escaped text. Anything but a width could cut that text. */
export const sizeOnly = (value: unknown): unknown =>
  /^\d+$/.test(text(value)) ? value : expected('a whole number as the size', value)
