/** The JSON text of one record, and the line where it starts. */
export type Piece = [text: string, line: number]

const BETWEEN_VALUES = /[\s,]/
const ENDS_WORD = /[\s,[\]{}]/

/** Finds the records in JSON that is cut anywhere, and holds no more than one at a time. */
export class Scanner {
  /** Whether the items of an outermost array are records, and not the array itself. */
  opensArrays = true
  /** Whether the last line broke off inside a string. */
  endedInString = false
  #held = ''
  /** The line on which the record began, while it is open. */
  #start = 0
  /** The same for the array of records. */
  #arrayStart = 0
  /** Brackets open within the record. */
  #depth = 0
  #inString = false
  #isEscaped = false

  get isIdle(): boolean {
    return !this.#start && !this.#arrayStart
  }

  /** Takes a line with its break, or a part of one. */
  *scan(text: string, line: number): Iterable<Piece> {
    let from = 0
    this.endedInString = false
    for (let at = 0; at < text.length; at++) {
      const sign = text[at]!
      if (this.#inString && this.#staysInString(sign)) continue
      if (this.#depth === 0) {
        if (this.#start && ENDS_WORD.test(sign)) yield this.#take(text.slice(from, at))
        if (!this.#start) {
          if (BETWEEN_VALUES.test(sign) || this.#frames(sign, line)) continue
          this.#start = line
          from = at
        }
      }
      if (sign === '"') this.#inString = true
      else if (sign === '{' || sign === '[') this.#depth++
      else if ((sign === '}' || sign === ']') && --this.#depth <= 0) yield this.#take(text.slice(from, at + 1))
    }
    if (this.#start) this.#held += text.slice(from)
  }

  /** What was left open is handed on, to be reported as the bad record that it is. */
  *end(): Iterable<Piece> {
    if (this.#start) yield this.#take('')
    else if (this.#arrayStart) yield ['[', this.#arrayStart]
    this.#arrayStart = 0
  }

  /** No string goes past the end of its line. */
  #staysInString(sign: string): boolean {
    this.#inString = sign !== '\n' && (sign !== '"' || this.#isEscaped)
    this.#isEscaped = sign === '\\' && !this.#isEscaped
    this.endedInString = sign === '\n'
    return !this.endedInString
  }

  /** Whether a bracket between records belongs to the array around them. */
  #frames(sign: string, line: number): boolean {
    if (!this.opensArrays || sign !== (this.#arrayStart ? ']' : '[')) return false
    this.#arrayStart = this.#arrayStart ? 0 : line
    return true
  }

  #take(rest: string): Piece {
    const piece: Piece = [this.#held + rest, this.#start]
    this.#held = ''
    this.#start = this.#depth = 0
    this.#inString = this.#isEscaped = false
    return piece
  }
}
