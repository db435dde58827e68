// Where in its cell a reader of CSV stands. The escape pass follows that, and so does a call where only the output can tell.

/** `opened` is just after the quote that starts a cell, and `closed` just after one that may end it. */
export type CsvState = 'start' | 'text' | 'opened' | 'quoted' | 'closed'

/** Where a value stands. `cell` is a cell to itself. */
export type CsvPlace = CsvState | 'cell' | 'later'

export const isQuoted = (place: CsvPlace): boolean => place === 'opened' || place === 'quoted'

/** What divides the cells of a text, or '' if nothing does. */
export function separatorsIn(text: string): string {
  const bare = text.replace(/"[^"]*"/g, '')
  const found = (signs: string) => [...signs].filter((sign) => bare.includes(sign)).join('')
  return found(',') || found(';\t') || found('|')
}

/** A byte order mark belongs to no cell. */
export const withoutMark = (text: string): string => text.replace(/^\ufeff/, '')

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
