import { FormatError } from '@prefmt/compiler/diagnostics/format-error.ts'

/** The properties of a driver's error that name things, and never hold a value. */
const SAFE = ['code', 'errno', 'sqlState', 'severity', 'schema', 'table', 'column', 'constraint', 'position']

const QUOTED_NAME = /\b(?:key|constraint|relation|column|table|type|index|function) (["'`])[\w$.]+\1(?:\.`\w+`)*/

/** A driver's message less the values. A server may cut or rewrite a value, so it ends at any quote of unknown text. */
function redact(message: string, text: string, values: readonly unknown[]): string {
  let shown = message
  for (const value of values) {
    if (typeof value === 'object' || typeof value === 'boolean') continue
    const written = String(value)
    if (written.length > 3) shown = shown.replaceAll(written, '?')
    else for (const quote of `'"`) shown = shown.replaceAll(quote + written + quote, `${quote}?${quote}`)
  }
  const quotes = new RegExp(`${QUOTED_NAME.source}|(?<!\\w)(["'])(.*?)(?:\\2|$)`, 'gis')
  for (const { 3: quoted, index } of shown.matchAll(quotes)) {
    if (quoted && quoted !== '?' && !text.includes(quoted)) return `${shown.slice(0, index)}…`
  }
  return shown
}

export const labelOf = (name: string | undefined): string => (name ? `Query "${name}"` : 'The query')

/** The error for a query that failed. Unless values may be shown, its cause is a copy of the driver's without them. */
export function queryFailure(
  error: unknown,
  { name, text, values }: { name: string | undefined; text: string; values: readonly unknown[] },
  showValues: boolean,
): FormatError {
  let cause = error instanceof Error ? error : new Error(String(error))
  if (!showValues && values.length > 0) {
    const kept = Object.entries(cause).filter(([key, value]) => SAFE.includes(key) && value !== undefined)
    cause = Object.assign(new Error(redact(cause.message, text, values)), Object.fromEntries(kept))
  }
  const lines = [`${labelOf(name)} failed: ${cause.message}`, text.length > 500 ? `${text.slice(0, 500)}…` : text]
  return new FormatError('query', lines.join('\n'), { cause })
}
