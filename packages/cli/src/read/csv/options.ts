import type { RenderFlags } from '../../flags.ts'
import { UsageError } from '../../messages.ts'

export interface SheetOptions {
  /** Whether a flag says that this is a sheet, and not only its extension. */
  isCertain: boolean
  /** What its format has between cells, unless the text shows otherwise. */
  usualSeparator: string
  separator: string | undefined
  skip: number | undefined
  hasHeader: boolean
  hasDecimalComma: boolean
}

/** Undefined if the input is not CSV or TSV. */
export function sheetOptionsFrom(flags: RenderFlags, file: string): SheetOptions | undefined {
  const { csv, tsv, skip, 'no-header': noHeader, 'decimal-comma': decimalComma } = flags
  const separator = flags.separator === '\\t' ? '\t' : flags.separator
  if (csv && tsv) throw new UsageError('Give --csv or --tsv, not both')
  if (separator !== undefined && !/^[^"\r\n]$/u.test(separator))
    throw new UsageError('--separator takes one character, which is no quote or line break')
  if (skip !== undefined && !/^\d+$/.test(skip)) throw new UsageError('--skip takes a count of lines')
  const extension = /\.(csv|tsv|tab)$/i.exec(file)?.[1]?.toLowerCase()
  const isCertain = (csv ?? tsv ?? separator ?? skip ?? noHeader ?? decimalComma) !== undefined
  if (!isCertain && !extension) return undefined
  return {
    isCertain,
    usualSeparator: tsv || (!csv && extension?.[0] === 't') ? '\t' : ',',
    separator,
    skip: skip === undefined ? skip : Number(skip),
    hasHeader: !noHeader,
    hasDecimalComma: !!decimalComma,
  }
}
