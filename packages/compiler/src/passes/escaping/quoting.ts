// The shell's escape and CSV's put quotes round a value, so it matters which quotes the template's own text has open.

/** `shared` is a CSV cell that has other text, and no quotes. */
export type Place = 'alone' | 'quoted' | 'shared'

export interface Quoting {
  /** What is open, innermost last. */
  state: string[]
  read(text: string): void
  /** Where a value stands that comes now, with this text after it. */
  take(next: string): Place
}

export const quotingFor = (kind: string): Quoting | undefined =>
  kind === 'shell' ? new ShellQuoting() : kind === 'csv' ? new CsvQuoting() : undefined

const SHELL_TOKEN = /<<<?|\$?\(\(|\$\(|[^\n ][\w/.-]*|[\n ]/g
/** Quotes protect nothing in arithmetic. */
const ARITHMETIC = '(('
const CLOSERS: Record<string, string> = { "'": "'", '"': '"', '`': '`', '#': '\n', '(': ')', '((': ')' }

class ShellQuoting implements Quoting {
  state: string[] = []
  #startsWord = true
  /** In bash, `$'…'` has escapes of its own. */
  #followsDollar = false

  read(text: string): void {
    const open = (this.state = [...this.state])
    for (const token of text.match(SHELL_TOKEN) ?? []) {
      const [inner, sign] = [open.at(-1), token === '$(' ? '(' : token[0]!]
      this.#followsDollar = token === '$' && inner !== '\\'
      // A here-document has rules of its own, and nothing after it is judged.
      if (inner === '<<') return
      if (inner === '\\' || (inner && CLOSERS[inner] === sign)) open.pop()
      else if (inner === "'" || inner === '#') continue
      else if (token.endsWith('((') && (token[0] === '$' || (inner !== '"' && inner !== '`')))
        open.push(ARITHMETIC, ARITHMETIC)
      else if (token === '\\' || token === '$(' || sign === '`') open.push(sign)
      else if (inner === '"' || inner === '`') continue
      else if (token === '<<') open.push(token)
      else if (sign === '#' ? this.#startsWord : CLOSERS[sign]) open.push(sign)
      this.#startsWord = /^[\s;&|(]$/.test(token)
    }
  }

  take(): Place {
    this.#startsWord = false
    const inner = this.state.at(-1)
    if (inner === '<<') return 'alone'
    const isSafe = (inner === undefined || inner === '(') && !this.#followsDollar && !this.state.includes(ARITHMETIC)
    return isSafe ? 'alone' : 'quoted'
  }
}

const SEPARATOR = /[,;|\t\r\n]/

class CsvQuoting implements Quoting {
  /** Empty at the start of a cell. Then `text`, `quoted`, or `closed` just after a closing quote. */
  state: string[] = []

  read(text: string): void {
    let [cell] = this.state
    for (const sign of text) {
      if (sign === '"' && cell !== 'text') cell = cell === 'quoted' ? 'closed' : 'quoted'
      else if (cell !== 'quoted') cell = SEPARATOR.test(sign) ? undefined : 'text'
    }
    this.state = cell ? [cell] : []
  }

  take(next: string): Place {
    const [cell] = this.state
    if (cell === 'quoted') return cell
    this.state = ['text']
    return cell || (next && !SEPARATOR.test(next[0]!)) ? 'shared' : 'alone'
  }
}
