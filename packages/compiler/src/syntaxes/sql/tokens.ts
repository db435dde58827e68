import type { Reader } from '../../parse/reader.ts'
import type { Dialect } from './dialects.ts'

/** Text that nothing changes: a comment, or something in quotes. */
export type Opaque = 'line comment' | 'comment' | 'quoted text'

const DOLLAR_TAG = /\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$/uy
const ORACLE_PAIRS: Record<string, string> = { '[': ']', '{': '}', '(': ')', '<': '>' }

/** Passes over the comment or quoted text that starts here, if one does. */
export function skipOpaque(reader: Reader, dialect: Dialect): Opaque | undefined {
  const start = reader.position
  const mysql = dialect === 'mysql'
  if (
    reader.match(
      mysql ? /(?:--(?=\s|$)|#)[^\n]*\n?/y : dialect === 'postgres' ? /--[^\n\r]*(?:\r?\n|\r)?/y : /--[^\n]*\n?/y,
    )
  )
    return 'line comment'
  const unclosed = (what: string) => reader.fail('syntax', `This ${what} is never closed`, start)
  if (reader.eat('/*')) {
    return skipComment(reader, dialect === 'postgres' || dialect === 'mssql') ? 'comment' : unclosed('comment')
  }
  const closed = skipQuoted(reader, dialect)
  if (closed === false) unclosed('quoted text')
  return closed ? 'quoted text' : undefined
}

function skipComment(reader: Reader, nests: boolean): boolean {
  for (let depth = 1; depth > 0; ) {
    if (reader.done) return false
    if (reader.eat('*/')) depth--
    else if (nests && reader.eat('/*')) depth++
    else reader.position++
  }
  return true
}

/** Whether the quoted text here is closed, or undefined if there is none. */
function skipQuoted(reader: Reader, dialect: Dialect): boolean | undefined {
  if (dialect === 'postgres') {
    const tag = reader.match(DOLLAR_TAG)
    if (tag) return skipPast(reader, tag)
    if (reader.match(/e'/iy)) return skipTo(reader, "'", true)
  } else if (dialect === 'oracle') {
    const sign = reader.match(/n?q'\S/iy)?.at(-1)
    if (sign) return skipPast(reader, `${ORACLE_PAIRS[sign] ?? sign}'`)
  } else if (dialect !== 'mysql' && reader.eat('[')) {
    return dialect === 'mssql' ? skipTo(reader, ']', false) : skipPast(reader, ']')
  }
  const quote = reader.match(dialect === 'mysql' || dialect === 'sqlite' ? /['"`]/y : /['"]/y)
  return quote ? skipTo(reader, quote, dialect === 'mysql' && quote !== '`') : undefined
}

function skipPast(reader: Reader, end: string): boolean {
  const at = reader.text.indexOf(end, reader.position)
  reader.position = at + end.length
  return at >= 0
}

/** Passes the closing quote, which is no end where it is doubled or, in some strings, follows a backslash. */
function skipTo(reader: Reader, quote: string, backslashes: boolean): boolean {
  while (!reader.done) {
    if (reader.sees(quote + quote) || (backslashes && reader.sees('\\'))) reader.position += 2
    else if (reader.text[reader.position++] === quote) return true
  }
  return false
}
