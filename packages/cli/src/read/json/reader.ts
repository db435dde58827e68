// Cuts JSON into records: each line of JSON Lines, each item of an array, or each of several documents.

import { type Found, isObject, type Reader, type Reading } from '../record.ts'
import { parseRecord } from './parse.ts'
import { type Piece, Scanner } from './scanner.ts'
import { continues, shapeOf } from './shape.ts'

/** A longer line is read as it comes. */
const LONG_LINE = 2 ** 16
/** The same, where only the line's end can tell whether its array is one record or all of them. */
const LONG_ARRAY = 2 ** 23

const STARTS_PAGE = /^\s*\[\s*[{\]]/

export class JsonReader implements Reader {
  readonly #reading: Reading
  readonly #scanner = new Scanner()
  /** What the first record was. Among lines an array is a record, and among documents it holds records. */
  #layout: 'lines' | 'documents' | undefined
  /** A line whose meaning depends on those after it, and those. */
  #waiting: Piece[] = []
  /** The line that has not ended, less what the scanner has had of it. */
  #partial = ''
  /** Its first characters, kept because each look at a text that is still growing copies it. */
  #lineStart = ''
  /** Set while the scanner reads that line as it comes: whether it began between records or inside a document. */
  #longLine: 'outermost' | 'inner' | undefined
  #line = 1

  constructor(reading: Reading) {
    this.#reading = reading
  }

  *read(text: string, isLast: boolean): Iterable<Found> {
    const lines = text.split('\n')
    lines[0] = this.#partial + lines[0]
    this.#partial = isLast ? '' : lines.pop()!
    for (const line of lines) {
      const found = this.#wholeObject(line)
      if (found) yield found
      else yield* this.#longLine ? this.#endLongLine(line) : this.#add(line, this.#line)
      this.#line++
      this.#lineStart = ''
    }
    if (isLast) {
      while (this.#waiting.length > 0) yield* this.#settle(true)
      yield* this.#parse(this.#scanner.end())
    } else if (this.#longLine || this.#partial.length > LONG_LINE) yield* this.#readLongLine()
  }

  /** The short way for the usual line. */
  #wholeObject(text: string): Found | undefined {
    if (text[0] !== '{' || this.#longLine || this.#waiting.length > 0 || !this.#scanner.isIdle) return undefined
    const found = text.endsWith('}') ? parseRecord(text, this.#line, this.#reading) : undefined
    if (found?.fault !== undefined) return undefined
    if (found) this.#layout ??= 'lines'
    return found
  }

  *#add(text: string, line: number): Iterable<Found> {
    if (!this.#scanner.isIdle) return yield* this.#scan(`${text}\n`, line)
    if (!text.trim()) return
    this.#waiting.push([text, line])
    yield* this.#settle(false)
  }

  /** Reads the first waiting line, if the others say enough about it. */
  *#settle(isLast: boolean): Iterable<Found> {
    const lines = this.#waiting.map(([text]) => text)
    const line = this.#waiting[0]![1]
    // This drops the byte-order mark of a joined file too.
    const text = lines[0]!.trim()
    const found = parseRecord(text, line, this.#reading)
    const shape = found.fault !== undefined && /^[[{]/.test(text) ? shapeOf(text) : undefined
    const isPage = this.#reading.wantsObjects && (shape ? STARTS_PAGE.test(text) : isObjects(found.value))
    const isOpen = !!shape && shape.open.length > 0 && !shape.endsInString && !shape.hasStrayText
    const goesOn = isOpen && this.#goesOn(lines, isLast)
    const mayBeOnlyArray = text[0] === '[' && !this.#layout && !isPage && lines.length === 1
    if (goesOn === undefined || (mayBeOnlyArray && !isLast)) return

    const rest = this.#waiting.splice(0).slice(1)
    this.#layout ??= goesOn || mayBeOnlyArray ? 'documents' : 'lines'
    this.#scanner.opensArrays = goesOn || isPage || this.#layout === 'documents'
    const holdsRecords = shape ? !shape.hasStrayText : this.#layout === 'documents' || isPage
    if (!holdsRecords) yield found
    else {
      yield* this.#scan(`${text}\n`, line)
      if (!goesOn) yield* this.#parse(this.#scanner.end())
    }
    for (const piece of rest) yield* this.#add(...piece)
  }

  /** Among lines, a record that is cut must not take the others with it. So only a plainly indented document goes on. */
  #goesOn(lines: string[], isLast: boolean): boolean | undefined {
    if (this.#layout !== 'lines') return continues(lines, isLast)
    if (lines[0]!.trim().length > 1) return false
    return lines.length === 1 && !isLast ? undefined : /^[ \t]/.test(lines[1] ?? '')
  }

  *#readLongLine(): Iterable<Found> {
    // A lone bracket before a long line opens a document.
    if (this.#waiting.length === 1 && this.#waiting[0]![0].trim() === '[' && this.#layout !== 'lines') {
      this.#layout = 'documents'
      this.#scanner.opensArrays = true
      yield* this.#scan(...this.#waiting.pop()!)
    }
    if (!this.#longLine) {
      const isOutermost = this.#scanner.isIdle
      if (isOutermost && !this.#startLongLine()) return
      this.#longLine = isOutermost ? 'outermost' : 'inner'
    }
    yield* this.#scan(this.#partial, this.#line)
    this.#partial = ''
  }

  /** Tells whether the line can be read before its end is known. */
  #startLongLine(): boolean {
    this.#lineStart ||= this.#partial.slice(0, 256).trimStart()
    const isArray = this.#lineStart[0] === '['
    const isPage = this.#reading.wantsObjects && STARTS_PAGE.test(this.#lineStart)
    if (this.#waiting.length > 0 || !(isArray || this.#lineStart[0] === '{')) return false
    if (isArray && !isPage && this.#partial.length <= LONG_ARRAY) return false
    if (isArray) this.#layout ??= 'documents'
    this.#scanner.opensArrays = isPage || this.#layout !== 'lines'
    return true
  }

  *#endLongLine(rest: string): Iterable<Found> {
    const isOutermost = this.#longLine === 'outermost'
    this.#longLine = undefined
    yield* this.#scan(`${rest}\n`, this.#line)
    const isCut = this.#scanner.endedInString
    this.#layout ??= this.#scanner.isIdle || isCut ? 'lines' : 'documents'
    if (isOutermost && (isCut || this.#layout === 'lines')) yield* this.#parse(this.#scanner.end())
  }

  #scan(text: string, line: number): Iterable<Found> {
    return this.#parse(this.#scanner.scan(text, line))
  }

  *#parse(pieces: Iterable<Piece>): Iterable<Found> {
    for (const [text, line] of pieces) yield parseRecord(text, line, this.#reading)
  }
}

const isObjects = (value: unknown) => Array.isArray(value) && value.every(isObject)
