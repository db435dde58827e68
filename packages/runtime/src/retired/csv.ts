import { fail } from '@prefmt/compiler/entries/shared.ts'
import { bounded } from '../base/budget.ts'
import { csv, csvValue } from '../filters/csv.ts'

export const csvQuoted = (value: unknown): string => csvValue(value, 'opened')

export const csvPart = (value: unknown): string => csvValue(value, 'start')

const SEPARATOR = /[,;|\t\r\n]/
/** Unicode keeps this character for a program's own use. */
const MARK = '\ufdd0'
const MARKED = /\ufdd0("[^\ufdd0]*")\ufdd0/g

/** A value that may come to share its cell. If it gets quotes, they are marked for `csvChecked`. */
export function csvMarked(value: unknown): string {
  const cell = csv(value)
  if (cell[0] !== '"') return cell
  return cell.includes(MARK)
    ? fail('type', 'this value holds U+FDD0. Put its cell in double quotes')
    : MARK + cell + MARK
}

/** The output without its marks, if each marked value is a whole cell. */
export const csvChecked = (output: string): string => (bounded(output).includes(MARK) ? unmarked(output) : output)

const unmarked = (output: string) =>
  output.replace(MARKED, (marked: string, cell: string, at: number) => {
    const isWhole = SEPARATOR.test(output[at - 1] ?? ',') && SEPARATOR.test(output[at + marked.length] ?? ',')
    return isWhole
      ? cell
      : fail(
          'type',
          `A value on line ${output.slice(0, at).split('\n').length} of the output needs quotes, and shares its cell`,
        )
  })
