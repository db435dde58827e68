import { skeletonOf } from '../statement-kinds.ts'
import { withBytesAsBuffer } from './bytes.ts'

const isStructure = (value: unknown) => Array.isArray(value) || value?.constructor === Object

/** The values as mysql2 has to be given them. The server turns a value that it cannot read into 0, so those are refused. */
export function bindable(text: string, values: unknown[]): unknown[] {
  if (values.some((value) => Number.isNaN(value instanceof Date ? value.getTime() : value)))
    throw new TypeError('MySQL has neither NaN nor an invalid Date')
  const bound = values.map(withBytesAsBuffer)
  if (!/\blimit\b/i.test(text) && !values.some(isStructure)) return bound
  let [index, words] = [0, '']
  for (const [token] of skeletonOf(text, 'mysql').matchAll(/not\s+in\b|\w+|\S/gi)) {
    if (token !== '?') {
      if (!/^[,(\d_]/.test(token)) words = token
      continue
    }
    // mysql2 sends a number as a double, which MySQL 8.0.22 and later refuse here. They take digits.
    if (/^(?:limit|offset)$/i.test(words) && Number.isSafeInteger(bound[index])) bound[index] = String(bound[index])
    if (/^not\s/i.test(words) && isStructure(bound[index]))
      throw new TypeError('An item of NOT IN is an object or an array, and no row would be equal to it')
    index++
  }
  return bound
}
