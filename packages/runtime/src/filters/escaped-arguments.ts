// The values that a span's filters take. A span's result is not escaped again, so these are, as its body is.
import { expected } from '../base/expect.ts'
import { isNumber } from '../values/conditions.ts'
import { withParts } from '../values/copy.ts'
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

/** For a user's filter: the value keeps its kind, and only the strings in it change. */
export const escapeStrings = (value: unknown, escaper: Escaper): unknown =>
  withParts(value, (part) => {
    if (typeof part === 'string') return escapedBy(escaper, part)
    if (typeof part !== 'object' || !part || Array.isArray(part) || part instanceof Date) return undefined
    // An object with a text of its own, such as a URL or an Error, may keep its strings where no copy can reach them.
    const own = typeof part.toString === 'function' ? String(part) : '[object '
    if (own.startsWith('[object ')) return undefined
    return escapedBy(escaper, own) === own ? part : escapedBy(escaper, own)
  })

/** A value that is nested in a spec on escaped text. Anything but a width could cut that text. */
export const sizeOnly = (value: unknown): unknown =>
  /^\d+$/.test(text(value)) ? value : expected('a whole number as the size', value)
