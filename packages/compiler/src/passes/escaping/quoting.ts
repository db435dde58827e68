// The shell's escape and CSV's put quotes round a value, so it matters which quotes the template's own text has open.

import { CSV_SEPARATOR } from '../../filters/words.ts'

/** One reading of the text so far: what is open, innermost last. */
export type Open = readonly string[]

export interface Quoting {
  /** A reading for each way through the blocks so far. */
  state: Open[]
  read(text: string): void
  /** Goes on after a block whose branches have left these readings. */
  merge(readings: Open[]): void
  /** Whether a value that comes now stands where its own quotes would mean nothing. */
  isQuoted(): boolean
  /** Equal where the same quotes are open. */
  quotes(): string
}

export const quotingFor = (kind: string): Quoting | undefined =>
  kind === 'shell' ? new ShellQuoting() : kind === 'csv' ? new CsvQuoting() : undefined

export const keyOf = (state: Open[]): string => JSON.stringify(state)

const SHELL_TOKEN = /<<<?|\$?\(\(|\$\(|[^\n ][\w/.-]*|[\n ]/g
/** Quotes protect nothing in arithmetic. */
const ARITHMETIC = '(('
/** In bash, `$'…'` has escapes of its own. It is open until the next token. */
const DOLLAR = '$'
/** Within a word, `#` starts no comment. It too is open until the next token. */
const WORD = 'word'
/** Never closes. It stands for more readings than are worth following. */
const UNKNOWN = '?'
const MOST_READINGS = 16
const CLOSERS: Record<string, string> = { "'": "'", '"': '"', '`': '`', '#': '\n', '(': ')', '((': ')' }

class ShellQuoting implements Quoting {
  state: Open[] = [[]]

  read(text: string): void {
    const tokens = text.match(SHELL_TOKEN) ?? []
    this.merge(this.state.map((open) => afterTokens([...open], tokens)))
  }

  merge(readings: Open[]): void {
    const distinct = [...new Map(readings.map((open) => [`${open}`, open])).values()]
    this.state = distinct.length > MOST_READINGS ? [[UNKNOWN]] : distinct
  }

  isQuoted(): boolean {
    return !this.state.map(withoutWord).every(isSafeInShell)
  }

  quotes(): string {
    return [...new Set(this.state.map((open) => `${withoutWord(open)}`))].sort().join(' ')
  }
}

function afterTokens(open: string[], tokens: string[]): Open {
  for (const token of tokens) {
    const isInWord = open.at(-1) === WORD || open.at(-1) === DOLLAR
    if (isInWord) open.pop()
    const [inner, sign] = [open.at(-1), token === '$(' ? '(' : token[0]!]
    // A here-document has rules of its own, and nothing after it is judged.
    if (inner === '<<' || inner === UNKNOWN) break
    if (inner === '\\' || (inner && CLOSERS[inner] === sign)) open.pop()
    else if (inner === "'" || inner === '#') continue
    else if (token.endsWith('((') && (token[0] === '$' || (inner !== '"' && inner !== '`')))
      open.push(ARITHMETIC, ARITHMETIC)
    else if (token === '\\' || token === '$(' || sign === '`') open.push(sign)
    else if (inner === '"' || inner === '`') continue
    else if (token === '<<' || token === DOLLAR) open.push(token)
    else if (sign === '#' ? !isInWord : CLOSERS[sign]) open.push(sign)
    if (isSafeInShell(open) && open.at(-1) !== '<<' && !/^(?:[\s;&|(]|\$\()$/.test(token)) open.push(WORD)
  }
  return open
}

const withoutWord = (open: Open) => (open.at(-1) === WORD ? open.slice(0, -1) : open)

function isSafeInShell(open: Open): boolean {
  const inner = open.at(-1)
  return inner === '<<' || ((inner === undefined || inner === '(') && !open.includes(ARITHMETIC))
}

class CsvQuoting implements Quoting {
  /** One reading. It is empty at the start of a cell, and then `text`, `quoted`, or `closed` just after a closing quote. */
  state: Open[] = [[]]

  read(text: string): void {
    let [cell] = this.state[0]!
    for (const sign of text) {
      if (sign === '"' && cell !== 'text') cell = cell === 'quoted' ? 'closed' : 'quoted'
      else if (cell !== 'quoted') cell = CSV_SEPARATOR.test(sign) ? undefined : 'text'
    }
    this.state = [cell ? [cell] : []]
  }

  /** The first branch counts, since a comma that a condition writes is there whenever it is needed. */
  merge(readings: Open[]): void {
    this.state = readings.slice(0, 1)
  }

  isQuoted(): boolean {
    return this.state[0]![0] === 'quoted'
  }

  quotes(): string {
    return this.isQuoted() ? '"' : ''
  }
}
