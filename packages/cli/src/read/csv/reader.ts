// CSV and TSV. Only this folder needs the parser, so it is loaded only for them.

import { FormatError } from '@prefmt/compiler/entries/shared.ts'
import type { Found, Reader, Reading } from '../record.ts'
import { Columns } from './columns.ts'
import { afterLines, layoutOf } from './layout.ts'
import type { SheetOptions } from './options.ts'
import { Rows } from './rows.ts'

/** The layout is judged from at least this many lines. */
const SAMPLE_LINES = 20

export class CsvReader implements Reader {
  readonly #name: string
  readonly #options: SheetOptions
  readonly #reading: Reading
  /** The text that has come while the layout is not known. */
  #start = ''
  #startLines = 0
  #table: { rows: Rows; columns: Columns } | undefined

  constructor(name: string, options: SheetOptions, reading: Reading) {
    this.#name = name
    this.#options = options
    this.#reading = reading
  }

  async read(piece: string, isLast: boolean): Promise<Found[]> {
    // Each of several joined files can have a byte-order mark.
    let text = piece.replaceAll('\ufeff', '')
    if (!this.#table) {
      this.#start += text
      this.#startLines += text.split('\n').length - 1
      if (!isLast && this.#startLines < SAMPLE_LINES + (this.#options.skip ?? 0)) return []
      text = await this.#open()
    }
    const { rows, columns } = this.#table!
    if (rows.fault) return []
    const found = (await rows.feed(text, isLast)).flatMap((row) => columns.recordOf(row) ?? [])
    return found.concat(rows.fault ?? [])
  }

  /** Gives the text from the header on. */
  async #open(): Promise<string> {
    if (this.#start.startsWith('PK\x03\x04'))
      throw new FormatError('input', `${this.#name} is a workbook or an archive. Save the sheet as CSV`)
    const { separator, firstLine, isPadded } = await layoutOf(this.#start, this.#options)
    this.#table = {
      rows: new Rows(separator, firstLine, isPadded),
      columns: new Columns(this.#options, this.#reading, isPadded),
    }
    return afterLines(this.#start, firstLine - 1)
  }
}
