// Makes records of rows.

import { BAD_BYTES } from '@prefmt/runtime/node/text-reader.ts'
import { counted, disarm } from '../../messages.ts'
import { valueOfText } from '../../values.ts'
import { type Found, objectInOrder, type Reading } from '../record.ts'
import type { SheetOptions } from './options.ts'
import { extentOf, isBlank, type Row } from './rows.ts'

const CONTROL = /[^\t\n -~\xa0-\uffff]/
/** How an export keeps a spreadsheet from reading a code as a number. */
const TEXT_FORMULA = /^="([^"]*)"$/
const PADDED_NUMBER = /^\s*-?\d[\d.,]*\s*$/
const WITH_DECIMAL_COMMA = /^-?(?:\d+|[1-9]\d{0,2}(?:[.\s]\d{3})+)(?:,\d+)?$/

export class Columns {
  readonly #options: SheetOptions
  readonly #reading: Reading
  readonly #isPadded: boolean
  #header: Row | undefined
  #names: string[] = []

  constructor(options: SheetOptions, reading: Reading, isPadded: boolean) {
    this.#options = options
    this.#reading = reading
    this.#isPadded = isPadded
  }

  /** Undefined for an empty row and for the header. */
  recordOf(row: Row): Found | undefined {
    const { cells, line } = row
    const extent = extentOf(row)
    if (extent === 0) return undefined
    const isHeader = this.#options.hasHeader && !this.#header
    if (isHeader) this.#setHeader(row)
    if (cells.some((cell) => cell.includes(BAD_BYTES))) return { line, fault: this.#reading.badBytes() }
    if (row.hasOpenQuote) return { line, fault: 'A quote in this row is left open, and takes in the lines below it' }
    if (!this.#header) return { line, value: cells.map((cell) => this.#valueOf(cell)) }
    if (isHeader || this.#repeatsHeader(row)) return undefined

    const names = this.#names
    if (extent > names.length || (cells.length === 1 && names.length > 2)) {
      const found = `This row has ${counted(extent, 'cell')}, and the header on line ${this.#header.line} has ${names.length}`
      return { line, fault: `${found}. Check the quotes, or give --separator or --skip` }
    }
    const entries: [string, unknown][] = []
    for (const [i, name] of names.entries()) {
      const cell = cells[i] ?? ''
      // A column with neither a name nor text is only a margin.
      if (cell || !isBlank(this.#header.cells[i]!)) entries.push([name, this.#valueOf(cell)])
    }
    return { line, value: objectInOrder(entries) }
  }

  /** Each column gets a name of its own, so that none is lost. */
  #setHeader(row: Row): void {
    this.#header = row
    const given = row.cells.slice(0, extentOf(row)).map((cell, i) => this.#textOf(cell.trim()) || `column${i + 1}`)
    for (const name of given) {
      let free = name
      for (let n = 2; this.#names.includes(free) || (free !== name && given.includes(free)); n++) free = `${name}_${n}`
      this.#names.push(free)
    }
  }

  /** As it does in joined files. */
  #repeatsHeader({ cells }: Row): boolean {
    return this.#names.length > 1 && this.#header!.cells.every((cell, i) => cell === cells[i])
  }

  #textOf(cell: string): string {
    return this.#reading.raw || !CONTROL.test(cell) ? cell : disarm(cell)
  }

  #valueOf(cell: string): unknown {
    let text = this.#textOf(this.#isPadded || PADDED_NUMBER.test(cell) ? cell.trim() : cell)
    if (text[0] === '=') return text.replace(TEXT_FORMULA, '$1')
    if (this.#options.hasDecimalComma && WITH_DECIMAL_COMMA.test(text))
      text = text.replace(/[.\s]/g, '').replace(',', '.')
    // A sheet's absent value is an empty cell, and Null is a surname.
    return text === 'null' ? text : valueOfText(text)
  }
}
