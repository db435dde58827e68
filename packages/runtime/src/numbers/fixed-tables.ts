// A number with a few decimals is two ready texts: all up to its point, and all from there. Each has its share of the pad
// and of the text round the field. They are cut from what the general code has written, so they cannot differ from it.
import { paddedDigits } from '../base/digits.ts'

/** The tails by their decimals. Then the heads: positive and negative below a thousand, and the same above. */
type Tables = (string[] | undefined)[]

/** The magnitude in units of the last decimal. -1 past a million, and near a tie, which is for the general code. */
function unitsOf(value: number, scale: number): number {
  const product = Math.abs(value) * scale
  const units = (product + 0.5) | 0
  return units < 1e6 * scale && Math.abs(product - units) < 0.4999 ? units : -1
}

/** `scale` is 10 for one decimal, and so on. `factor` is 100 for a percentage. */
export function recallFixed(tables: Tables | undefined, value: unknown, scale: number, factor = 1): string | undefined {
  if (tables === undefined || typeof value !== 'number') return undefined
  const units = unitsOf(value * factor, scale)
  if (units < 0) return undefined
  const whole = (units / scale) | 0
  const list = 1 + +(1 / value < 0)
  const head = whole < 1000 ? tables[list]?.[whole] : longHead(tables[list + 2], whole)
  const tail = tables[0]?.[units % scale]
  return head === undefined || tail === undefined ? undefined : head + tail
}

/** What is kept of a larger number stops before its last three whole digits. */
function longHead(heads: string[] | undefined, whole: number): string | undefined {
  const head = heads?.[(whole / 1000) | 0]
  return head && head + paddedDigits(whole % 1000, 3)
}

/** The last `tail` characters are those after the whole digits. */
export function retainFixed(
  tables: Tables,
  value: unknown,
  written: string,
  tail: number,
  scale: number,
  factor = 1,
): string {
  const units = typeof value === 'number' ? unitsOf(value * factor, scale) : -1
  if (units < 0) return written
  const whole = (units / scale) | 0
  const point = written.length - tail
  const tails = (tables[0] ??= [])
  const heads = (tables[(whole < 1000 ? 1 : 3) + +(1 / (value as number) < 0)] ??= [])
  tails[units % scale] = written.slice(point)
  if (whole < 1000) heads[whole] = written.slice(0, point)
  else heads[(whole / 1000) | 0] = written.slice(0, point - 3)
  return written
}
