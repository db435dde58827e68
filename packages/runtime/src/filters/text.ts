import { MAX_OUTPUT, MAX_WIDTH } from '@prefmt/compiler/limits.ts'
import { checkLength } from '../base/budget.ts'
import { countOf } from '../base/expect.ts'
import { clip, clustersOf } from '../text/cut.ts'
import { columnsOf } from '../text/width.ts'
import { text } from '../values/text.ts'

export const trim = (value: unknown): string => text(value).trim()

export const quote = (value: unknown): string => JSON.stringify(text(value))

export function truncate(value: unknown, columns: unknown, ellipsis: unknown = '…'): string {
  const shown = text(value)
  const width = countOf(columns, MAX_WIDTH)
  if (columnsOf(shown) <= width) return shown
  const mark = clip(text(ellipsis), width)
  return clip(shown, width - columnsOf(mark), mark)
}

/** Breaks lines at spaces, and a word that is longer than a line between graphemes. */
export function wrap(value: unknown, columns: unknown): string {
  const width = countOf(columns, MAX_WIDTH)
  return text(value).replace(/[^\r\n]+/g, (line) => {
    let used = 0
    return line.replace(/( *)([^ ]*)/g, (_, gap: string, word: string) => {
      const size = columnsOf(word)
      const fits = used + gap.length + size <= width
      if (!fits && !word) return ''
      const lead = fits ? gap : used > 0 ? '\n' : ''
      used = fits ? used + gap.length : 0
      if (size <= width) {
        used += size
        return lead + word
      }
      return (
        lead +
        clustersOf(word)
          .map((cluster) => {
            const step = columnsOf(cluster)
            const breaks = used > 0 && used + step > width
            used = breaks ? step : used + step
            return breaks ? `\n${cluster}` : cluster
          })
          .join('')
      )
    })
  })
}

/** Joins texts, after checking that the result is not too long to build. */
export function joinChecked(parts: string[], separator: string): string {
  checkLength(parts.reduce((length, part) => length + part.length + separator.length, -separator.length))
  return parts.join(separator)
}

export function indent(value: unknown, count: unknown): string {
  const margin = ' '.repeat(countOf(count, MAX_WIDTH))
  return joinChecked(
    text(value)
      .split('\n')
      .map((line) => (line && line !== '\r' ? margin + line : line)),
    '\n',
  )
}

export function repeat(value: unknown, count: unknown): string {
  const shown = text(value)
  checkLength(shown.length * countOf(count, MAX_OUTPUT))
  return shown.repeat(count as number)
}

export const split = (value: unknown, separator: unknown): string[] =>
  separator === '' ? clustersOf(text(value)) : text(value).split(text(separator))

export const replace = (value: unknown, from: unknown, to: unknown): string => joinChecked(split(value, from), text(to))
