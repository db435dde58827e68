import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import { text } from '../values/text.ts'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }

export const html = (value: unknown): string => text(value).replace(/[&<>"']/g, (sign) => ENTITIES[sign]!)

const hexCode = (letter: string) => letter.charCodeAt(0).toString(16).toUpperCase()

/** Leaves only the unreserved characters of RFC 3986. */
export const url = (value: unknown): string =>
  encodeURIComponent(text(value).replace(/\p{Cs}/gu, '\ufffd')).replace(/[!'()*]/g, (sign) => `%${hexCode(sign)}`)

/** For the inside of a JavaScript string in any quotes, also in a script element or an attribute. */
export const js = (value: unknown): string =>
  text(value).replace(/[\\"'`$<>&\p{Cc}\p{Cs}\u2028\u2029]/gu, (sign) => {
    return sign === '\\' ? '\\\\' : sign === '\n' ? '\\n' : `\\u${hexCode(sign).padStart(4, '0')}`
  })

/** One word for a POSIX shell. */
export function shell(value: unknown): string {
  const word = text(value)
  if (word.includes('\0')) fail('type', 'a shell word cannot hold a NUL character')
  return `'${word.replaceAll("'", "'\\''")}'`
}

/** One cell. A spreadsheet would run text that starts like a formula, so that gets an apostrophe; a number does not. */
export function csv(value: unknown): string {
  let cell = text(value)
  if (/^[=+\-@\t\r]/.test(cell) && !/^[-+]\d[\d,.]*(?:e[-+]?\d+)?%? *$/i.test(cell)) cell = `'${cell}`
  return /[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell
}

/** Shows control characters as their pictures, such as ␛. Colours, tabs and line breaks pass. */
export const terminal = (value: unknown): string =>
  text(value).replace(/(?!\x1b\[[\d;:]*m|\r\n)[^\P{Cc}\t\n]/gu, (control) => {
    return control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd'
  })

export const disarmString = (value: unknown): unknown => (typeof value === 'string' ? terminal(value) : value)
