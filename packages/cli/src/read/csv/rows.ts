// csv-parse, as rows that know their line.

import { type CsvError, Parser } from 'csv-parse'

export interface Row {
  cells: string[]
  line: number
  /** Whether a quote was left open, and took the next lines into its cell. */
  hasOpenQuote: boolean
}

/** A quote that is never closed would otherwise take all the input into memory. */
const LONGEST_ROW = 2 ** 24

export class Rows extends Parser {
  /** Why no more can be read. */
  fault: { line: number; fault: string } | undefined
  readonly #rows: Row[] = []
  #line: number

  constructor(separator: string, firstLine: number, isPadded = false) {
    super({
      delimiter: separator,
      record_delimiter: '\n',
      ltrim: isPadded,
      raw: true,
      relax_quotes: true,
      relax_column_count: true,
      max_record_size: LONGEST_ROW,
    })
    this.#line = firstLine
    // `feed` gets the same error.
    this.on('error', () => {})
  }

  /** The rows that this text completes. */
  async feed(text: string, isLast: boolean): Promise<Row[]> {
    const error = await new Promise((done) =>
      isLast ? this.end(text, () => done(this.errored)) : this.write(text, done),
    )
    if (error) {
      const isOpen = (error as CsvError).code === 'CSV_QUOTE_NOT_CLOSED'
      const fault = isOpen
        ? 'A quote in this row is never closed'
        : 'This row is over 16 MB long. Is a quote left open?'
      this.fault = { line: this.#line, fault }
    }
    return this.#rows.splice(0)
  }

  /** Rows are kept here, since the stream would drop those that it holds when it fails. */
  override push(parsed: { record: string[]; raw: string } | null): boolean {
    if (!parsed) return super.push(null)
    const row = { cells: parsed.record, line: this.#line++, hasOpenQuote: false }
    for (const cell of row.cells) {
      if (!cell.includes('\n')) continue
      this.#line += cell.split('\n').length - 1
      // The parser forgives a stray quote, as in `5" disk`. Across lines, only a cell that is quoted in full is safe.
      row.hasOpenQuote ||= !parsed.raw.includes(`"${cell.replaceAll('"', '""')}"`)
    }
    this.#rows.push(row)
    return true
  }
}

export const isBlank = (cell: string): boolean => !cell.trim()

/** The count of cells up to the last that has text. */
export const extentOf = ({ cells }: Row): number => cells.findLastIndex((cell) => !isBlank(cell)) + 1
