// Where in its cell a reader of CSV stands. The escape pass follows that, and so does a call where only the output can tell.

/** `opened` is just after the quote that starts a cell, and `closed` just after one that may end it. */
export type CsvState = 'start' | 'text' | 'opened' | 'quoted' | 'closed'

/** Where a value stands. `cell` is a cell to itself. */
export type CsvPlace = CsvState | 'cell' | 'later'

export const isQuoted = (place: CsvPlace): boolean => place === 'opened' || place === 'quoted'

export function afterCsv(from: CsvState, text: string, separators: string): CsvState {
  let state = from
  for (let i = 0; i < text.length; i++) {
    const sign = text[i]!
    if (isQuoted(state)) state = sign === '"' ? 'closed' : 'quoted'
    else if (sign === '"' && state !== 'text') state = state === 'start' ? 'opened' : 'quoted'
    else state = sign === '\n' || sign === '\r' || separators.includes(sign) ? 'start' : 'text'
  }
  return state
}
