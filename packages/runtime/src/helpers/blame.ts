import { type ErrorDetails, FormatError } from '@prefmt/compiler/diagnostics/format-error.ts'

/** Names the field in an error that was thrown while it was rendered. The innermost field keeps the blame. */
export function blame(error: unknown, field?: string, place = '', details?: ErrorDetails): FormatError {
  const own = error instanceof FormatError
  if (own && (error.field || !field)) return error
  const message = (field ? `Field "${field}"${place}: ` : '') + String((error as Error | undefined)?.message ?? error)
  return new FormatError(own ? error.code : 'callback', message, { ...details, field, ...(!own && { cause: error }) })
}

/** `blame`, for a site written as `line:column:field`. */
export function blameAt(error: unknown, site = '', file?: string): FormatError {
  const [, line, column, field] = /^(\d+):(\d+):(.*)/s.exec(site) ?? []
  if (!line) return blame(error)
  const place = file ? ` (${file}:${line}:${column})` : ` (line ${line}, column ${column})`
  return blame(error, field, place, { line: Number(line), column: Number(column), ...(file && { file }) })
}
