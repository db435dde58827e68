// Finds the UPDATE and DELETE statements in marked text, for the check of a call and the warning of a build alike.

import type { Dialect } from './dialects.ts'
import { blankComments } from './marks.ts'

const DOUBLED = /'[^']*'|"[^"]*"|`[^`]*`/
const QUOTED: Record<Dialect, RegExp> = {
  postgres: /(\$(?:[a-z_]\w*)?\$).*?\1|e'(?:[^'\\]|\\.|'')*'/,
  mysql: /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/,
  sqlite: /\[[^\]]*\]/,
  mssql: /\[[^\]]*\]/,
  oracle: /n?q'(?:\[.*?\]|\{.*?\}|\(.*?\)|<.*?>|(\S).*?\1)'/,
}

/** The words, signs and quoted texts, in lower case and without comments. */
export const tokensOf = (text: string, dialect: Dialect): string[] =>
  blankComments(text)
    .toLowerCase()
    .match(new RegExp(`${QUOTED[dialect].source}|${DOUBLED.source}|[\\w$@#\\x80-\\uffff]+|\\S`, 'gs')) ?? []

/** After these, the word locks rows, names an event or a privilege, or is itself a name. */
const BEFORE_OTHER_USE = /^(?:for|key|on|of|or|before|after|grant|revoke|select|by|as|[.,:])$/
const AFTER_OTHER_USE = /^(?:as|[=,.);])?$/

/** Whether the token at `index` begins an UPDATE or a DELETE. In a MERGE, `THEN DELETE` is whole. */
export const beginsWrite = (tokens: readonly string[], index: number): boolean =>
  (tokens[index] === 'update' || tokens[index] === 'delete') &&
  !BEFORE_OTHER_USE.test(tokens[index - 1] ?? '') &&
  (!AFTER_OTHER_USE.test(tokens[index + 1] ?? '') || tokens[index - 1] === 'then')

export const holdsWrite = (text: string, dialect: Dialect): boolean =>
  /update|delete/i.test(text) && tokensOf(text, dialect).some((_, index, tokens) => beginsWrite(tokens, index))
