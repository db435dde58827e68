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

/** Says which item of each running loop a failure came from. `loops` has a name and an index for each, and no name for one at rest. */
export function blameItems(error: unknown, loops: readonly unknown[]): unknown {
  if (!(error instanceof FormatError) || error.code === 'limit') return error
  const items = loops.flatMap((name, i) =>
    typeof name === 'string' && (loops[i + 1] as number) >= 0 ? ` (at index ${loops[i + 1]} of ${name})` : [],
  )
  const message = error.message.replace(/$/m, () => items.reverse().join(''))
  return items.length > 0 ? new FormatError(error.code, message, { ...error }) : error
}
