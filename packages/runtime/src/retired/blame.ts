import { blameAmong } from '../base/blame.ts'

/** `blameAmong`, for a place written as `line:column:field`. */
export function blameAt(error: unknown, site = '', file?: string): unknown {
  const [, line, column, field = ''] = /^(\d+):(\d+):(.*)/s.exec(site) ?? []
  return blameAmong(error, 0, [[field, Number(line), Number(column)]], file)
}
