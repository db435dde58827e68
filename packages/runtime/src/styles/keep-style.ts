import { reopenStyle } from '@prefmt/compiler/entries/shared.ts'
import { checkLength } from '../base/budget.ts'
import { inSlices, replaceAll } from '../base/long-text.ts'
import { LINK_END } from '../text/pen.ts'
import { text as textOf } from '../values/text.ts'

/** Whether a text may have a line break or an escape sequence. */
export function hasControls(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) < 28) return true
  return false
}

/** A text inside a style. A formatter that has declined gives none, and that is passed on. */
export const keepStyle = <Text extends string | undefined>(text: Text, open: string, close: string): Text | string =>
  open && text && (text.includes('\n') || text.includes('\x1b')) ? reopenStyle(text, open, close) : text

/** A value's text inside a style. A number's needs no look. */
export const textInStyle = (value: unknown, open: string, close: string): string =>
  typeof value === 'number' ? `${value}` : keepStyle(textOf(value), open, close)

const printable = (address: string) =>
  address.replace(/[\0-\x1f\x7f-\x9f\ud800-\udfff]/gu, '').replace(/[^!-~]+/g, encodeURIComponent)

/** An OSC 8 hyperlink. The address is encoded down to printable ASCII, so it cannot end the sequence early. */
export function link(label: string, level: number, address: unknown): string {
  if (level === 0) return label
  const written = String(address)
  const safe = /[^!-~]/.test(written) ? inSlices(written, printable) : written
  const open = `\x1b]8;;${safe}\x1b\\`
  if (label && !hasControls(label)) return open + label + LINK_END
  let added = 0
  return replaceAll(label, /[^\r\n]+/g, (line) => {
    checkLength((added += open.length))
    return open + line + LINK_END
  })
}
