/** The JSON text of one record, and the line where it starts. */
export type Emit = (json: string, line: number) => void

function parses(json: string): boolean {
  try {
    // Bytes that are not valid spoil a record, but not the format of the input.
    JSON.parse(json.replaceAll('\0', '?'))
    return true
  } catch {
    return false
  }
}

/** Cuts lines into records: each line of JSON Lines, each item of a JSON array, or each of several JSON documents. */
export class Records {
  readonly #emit: Emit
  /** The first line that is not blank waits for the second, which tells the formats apart. */
  #first: [text: string, line: number] | undefined
  #take: Emit | undefined
  #documents: Documents | undefined
  #line = 0

  constructor(emit: Emit) {
    this.#emit = emit
  }

  add(text: string): void {
    this.#line++
    if (text.charCodeAt(0) !== 123 && !text.trim()) return
    if (!this.#take) {
      // An object on a line of its own is a record in any format, and a log that is being followed should not wait.
      if (!this.#first && !(text.trimStart()[0] === '{' && parses(text))) {
        this.#first = [text, this.#line]
        return
      }
      this.#choose(!this.#first || isLines(this.#first[0].trim(), text))
    }
    this.#take!(text, this.#line)
  }

  end(): void {
    if (!this.#take && this.#first) this.#choose(this.#first[0].trimStart()[0] !== '[')
    this.#documents?.end()
  }

  #choose(isLines: boolean): void {
    this.#documents = isLines ? undefined : new Documents(this.#emit)
    this.#take = this.#documents?.add ?? this.#emit
    if (this.#first) this.#take(...this.#first)
  }
}

/** A broken first line is still JSON Lines, if the second is a record that could not be its continuation. */
const isLines = (first: string, second: string) =>
  !/^[[{]/.test(first) ||
  parses(first) ||
  (first[0] === '{' && !/[[:]$/.test(first) && second[0] === '{' && parses(second))

const TOKEN = /"(?:[^"\\]+|\\.)*"?|[[\]{},]|[^\s"[\]{},]+/g

/** Finds the records in JSON that spans lines, and holds no more than one at a time. */
class Documents {
  readonly #emit: Emit
  #held = ''
  #start = 0
  /** Brackets open within the record. */
  #depth = 0
  /** The line on which the array of records began, while it is open. */
  #arrayLine = 0

  constructor(emit: Emit) {
    this.#emit = emit
  }

  readonly add: Emit = (text, line) => {
    let from = 0
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      if (this.#depth === 0) {
        if (this.#frames(token, line)) continue
        from = index
        this.#start = line
      }
      if (token === '{' || token === '[') this.#depth++
      else if (token === '}' || token === ']') this.#depth = Math.max(this.#depth - 1, 0)
      if (this.#depth > 0) continue
      this.#emit(this.#held + text.slice(from, index + token.length), this.#start)
      this.#held = ''
    }
    if (this.#depth > 0) this.#held += `${text.slice(from)}\n`
  }

  /** Whether a token between records belongs to the array around them. */
  #frames(token: string, line: number): boolean {
    if (token !== (this.#arrayLine ? ']' : '[')) return token === ',' && this.#arrayLine > 0
    this.#arrayLine = this.#arrayLine ? 0 : line
    return true
  }

  /** What was left open is handed on, to be reported as the bad record that it is. */
  end(): void {
    if (this.#depth > 0) this.#emit(this.#held, this.#start)
    else if (this.#arrayLine) this.#emit('[', this.#arrayLine)
  }
}
