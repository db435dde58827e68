import { FormatError } from '@prefmt/compiler/entries/shared.ts'

/** The properties of a driver's error that name things, and never hold a value. */
const SAFE = ['code', 'errno', 'errcode', 'sqlState', 'severity', 'schema', 'table', 'column', 'constraint', 'position']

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

interface DriverError {
  name?: string
  message?: string
  code?: unknown
  severity?: string
  errno?: number
  errcode?: number
  sqlState?: string
  cause?: unknown
}

/** The driver has stopped waiting, but the server may still be at work on the statement, and may yet succeed. */
export function isClientTimeout(error: unknown): boolean {
  const { name, message, code, severity, sqlState }: DriverError = Object(error)
  if (severity || sqlState) return false
  if (typeof code === 'string') return !code.startsWith('SQLITE') && /TIMED?_?OUT/.test(code)
  // pg gives its own no code.
  return name === 'TimeoutError' || /^Query read timeout$|\btimed out\b/.test(String(message))
}

const MYSQL_DEADLOCK = 1213
const MARIADB_ROW_CHANGED = 1020
const SQLITE_BUSY = 5

/** Whether an error, or one that it wraps, is a deadlock or a serialisation failure. Another try can succeed then. */
export function isConflict(error: unknown, depth = 0): boolean {
  const { code, errno, errcode = 0, cause }: DriverError = Object(error)
  if (/^(?:40001|40P01|SQLITE_BUSY\w*)$/.test(String(code)) || (errcode & 255) === SQLITE_BUSY) return true
  return (
    errno === MYSQL_DEADLOCK || errno === MARIADB_ROW_CHANGED || (!!cause && depth < 16 && isConflict(cause, depth + 1))
  )
}
