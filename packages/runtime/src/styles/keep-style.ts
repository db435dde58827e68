import { sustain } from '@prefmt/compiler/styles/sustain.ts'

/** A value's text inside a style. Only a line break or an escape sequence needs any work. */
export function keepStyle(text: string, open: string, close: string): string {
  if (open === '') return text
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) < 28) return sustain(text, open, close)
  }
  return text
}

/** An OSC 8 hyperlink. The address is encoded down to printable ASCII, so it cannot end the sequence early. */
export function link(label: string, level: number, address: unknown): string {
  if (level === 0) return label
  const safe = String(address)
    .replace(/[\0-\x1f\x7f-\x9f\ud800-\udfff]/gu, '')
    .replace(/[^!-~]+/g, encodeURIComponent)
  return label.replace(/[^\r\n]+/g, (line) => `\x1b]8;;${safe}\x1b\\${line}\x1b]8;;\x1b\\`)
}
