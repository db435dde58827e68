// Until a query is finished, its text carries marks, so that nothing has to lex it a second time. Templates and raw
// text may not hold these characters, and values never enter the text.

/** Stands where a parameter, an identifier or another piece that depends on the dialect will go. */
export const HOLE = '\0'

/** What fills a hole: the index of a value, the parts of a name, text that differs in Postgres, an empty list, LIKE's escape clause, or SET where it is lacking. */
export type Hole = number | { ident: string[] } | { postgres: string; others: string } | 'empty' | 'escape' | 'set'

export const MARKS = /[\0-\x03]/

/** A line comment that ends its template gets a line break only if something comes to follow it. */
export const markComment = (comment: string, unfinished: boolean): string =>
  `\x01${comment}${unfinished ? '\x03' : '\x02'}`

export const unmark = (text: string): string => text.replace(/\x03(?!$)/g, '\n').replace(/[\x01-\x03]/g, '')

/** The text with spaces in place of its comments, so that offsets stay the same. */
export const blankComments = (text: string): string =>
  text.replace(/\x01[^\x02\x03]*./g, (comment) => ' '.repeat(comment.length))

/** Matches at the end of a text that opens the list of an `IN`, and captures the `NOT`. */
export const OPENS_LIST = /(?<![\w$])(not\s+)?in\s*\(\s*$/i

const JOINS_WORD = /[\w$\x80-\uffff]/

/** A placeholder with the spaces that keep it from becoming part of a word, as in `limit$1`. */
export const setApart = (before: string, placeholder: string, after: string): string =>
  (JOINS_WORD.test(before.slice(-1)) ? ' ' : '') + placeholder + (JOINS_WORD.test(after.slice(0, 1)) ? ' ' : '')
