import { FormatError, type Place } from '@prefmt/compiler/entries/shared.ts'

/** Names the field in an error that was thrown while it was rendered. The innermost field keeps the blame. */
export function blame(error: unknown, field?: string): unknown {
  const own = error instanceof FormatError
  if (!field || (own && error.field)) return error
  const message = `Field "${field}": ${(error as Error | undefined)?.message ?? String(error)}`
  return new FormatError(own ? error.code : 'callback', message, own ? { field } : { field, cause: error })
}

/** `blame`, for a template whose errors give a line and a column. `index` is that of the place that was reached last. */
export function blameAmong(
  error: unknown,
  index: number | undefined,
  places: readonly Place[],
  file?: string,
): unknown {
  const [field, line, column] = places[index!] ?? []
  const blamed = blame(error, field) as FormatError
  if (blamed === error) return error
  const head = `Field "${field}"`
  const place = file ? `${file}:${line}:${column}` : `line ${line}, column ${column}`
  const details = { ...blamed, line, column, ...(file && { file }) }
  return new FormatError(blamed.code, `${head} (${place})${blamed.message.slice(head.length)}`, details)
}
