import { ALIGNMENTS, TABLE_STYLES } from '@prefmt/compiler/entries/shared.ts'
import { cell, table, tabulate } from '@prefmt/runtime/filters/tables.ts'
import type { RenderFlags } from './flags.ts'
import { UsageError } from './messages.ts'
import { isObject } from './read/record.ts'

/** `--table`: gathers the rows, and lays them out when the input has ended. */
export class Table {
  readonly #arguments: [aligns: string, style: string | undefined, mostWidth: number | undefined]
  readonly #isHtml: boolean
  readonly #records: unknown[] = []
  readonly #headings: string[] | undefined
  #rendered = ''

  constructor({ table: style, align = '', 'max-width': most, escape: escaping, headings }: RenderFlags) {
    if (!TABLE_STYLES.includes(style as never)) throw new UsageError(`--table takes one of ${TABLE_STYLES.join(', ')}`)
    if (!ALIGNMENTS.test(align))
      throw new UsageError('--align takes one of <, > and ^ for each column, or a decimal mark')
    if (most !== undefined && !/^[1-9]\d{0,5}$/.test(most)) throw new UsageError('--max-width takes a count of columns')
    this.#arguments = [align, style, most === undefined ? most : Number(most)]
    this.#isHtml = escaping === 'html'
    this.#headings = headings?.split(/\t|\\t/.test(headings) ? /\t|\\t/ : ',').map((heading) => cell(heading.trim()))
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

  /** A sheet's numbers are text as people write it, so its columns are aligned by their looks. */
  layOut(isSheet: boolean): string {
    const headings = this.#headings
    if (this.#records.length === 0)
      return tabulate((headings ? `${headings.join('\t')}\n` : '') + this.#rendered, this.#isHtml, ...this.#arguments)
    if (!headings && !isSheet) return `${table(this.#records, ...this.#arguments)}\n`
    const { keys, rows } = gridOf(this.#records)
    const header = Object.assign(keys, headings)
    const [aligns, ...rest] = this.#arguments
    const defaults = isSheet ? alignmentsOf(rows).slice(aligns.length) : ''
    return `${table(header.length > 0 ? [header, ...rows] : rows, aligns + defaults, ...rest)}\n`
  }
}

function gridOf(records: unknown[]): { keys: string[]; rows: unknown[][] } {
  const keys = [...new Set(records.filter(isObject).flatMap(Object.keys))]
  const cellsOf = (record: object) => keys.map((key) => (Object.hasOwn(record, key) ? Reflect.get(record, key) : ''))
  return { keys, rows: records.map((record) => (isObject(record) ? cellsOf(record) : [record].flat())) }
}

/** Such as `1,200.50`, `(3,5)`, `$4` or `12 %`. Digits after a leading zero are a code. */
const WRITTEN_NUMBER =
  /^[-+−(]?(?:\p{Sc}\s?)?-?(?!0\d)(?:\d+(?:[.,'’\s]\d{3})*(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?(?:\s?[%\p{Sc}])?\)?$/iu

function alignmentsOf(rows: unknown[][]): string {
  const signs: string[] = []
  for (const row of rows)
    for (const [i, value] of row.entries())
      if (value !== '' && signs[i] !== '<') signs[i] = WRITTEN_NUMBER.test(String(value)) ? '>' : '<'
  return Array.from(signs, (sign = '<') => sign).join('')
}
