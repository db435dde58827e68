import { clustersOf } from '../text/cut.ts'
import { columnsOf, ESCAPE } from '../text/width.ts'
import { TAB_STOP } from '../text/wrap.ts'

/** The rows that a text fills in a window of this width. Controls that would move the cursor are dropped. */
export function rowsOf(text: string, columns: number): string[] {
  const rows: string[] = []
  for (const line of text.split(/\r?\n/)) {
    let row = ''
    let used = 0
    for (const cluster of clustersOf(line)) {
      const isTab = cluster === '\t'
      const width = isTab ? Math.min(TAB_STOP - (used % TAB_STOP), columns - used) : columnsOf(cluster)
      if (used > 0 && used + width > columns) {
        rows.push(row)
        row = ''
        used = 0
      }
      row += isTab ? ' '.repeat(Math.max(width, 0)) : /^\p{Cc}$/u.test(cluster) ? '' : cluster
      used += width
    }
    rows.push(row)
  }
  return rows
}

/** The last rows that fit, each with its line break. Styles that were switched on above them stay on. */
export function lastRows(rows: string[], height: number): string {
  const hidden = Math.max(rows.length - height, 0)
  const styles = rows.slice(0, hidden).join('').match(ESCAPE)?.join('') ?? ''
  return `${styles}${rows.slice(hidden).join('\n')}\n`
}
