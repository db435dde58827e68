import { ALIGNMENTS, TABLE_STYLES } from '@prefmt/compiler/entries/shared.ts'
import { table, tabulate } from '@prefmt/runtime/filters/tables.ts'
import type { RenderFlags } from './flags.ts'
import { UsageError } from './messages.ts'

/** `--table`: gathers the rows, and lays them out when the input has ended. */
export class Table {
  readonly #arguments: [aligns: string, style: string | undefined, mostWidth: number | undefined]
  readonly #isHtml: boolean
  readonly #records: unknown[] = []
  #rendered = ''

  constructor({ table: style, align = '', 'max-width': most, escape: escaping }: RenderFlags) {
    if (!TABLE_STYLES.includes(style as never)) throw new UsageError(`--table takes one of ${TABLE_STYLES.join(', ')}`)
    if (!ALIGNMENTS.test(align)) throw new UsageError('--align takes one of <, > and ^ for each column')
    if (most !== undefined && !/^[1-9]\d{0,5}$/.test(most)) throw new UsageError('--max-width takes a count of columns')
    this.#arguments = [align, style, most === undefined ? most : Number(most)]
    this.#isHtml = escaping === 'html'
  }

  /** Each gives what to print now, which is nothing. */
  addRecord(record: unknown): string {
    this.#records.push(record)
    return ''
  }

  addRows(text: string): string {
    // A template can leave a record out with #if.
    if (text !== '\n') this.#rendered += text
    return ''
  }

  toString(): string {
    if (this.#records.length > 0) return `${table(this.#records, ...this.#arguments)}\n`
    return tabulate(this.#rendered, this.#isHtml, ...this.#arguments)
  }
}
