// A number with a few decimals is two ready texts: all up to its point, and all from there. Each has its share of the pad
// and of the text round the field. They are cut from what the general code has written, so they cannot differ from it.
import { paddedDigits } from '../base/digits.ts'
import { mayOpenTable, store } from '../base/table-memory.ts'

/** The magnitude in units of the last decimal. -1 past a million, and near a tie, which is for the general code. */
function unitsOf(value: number, scale: number): number {
  const product = Math.abs(value) * scale
  const units = (product + 0.5) | 0
  return units < 1e6 * scale && Math.abs(product - units) < 0.4999 ? units : -1
}

export class FixedTable {
  /** By their decimals. */
  readonly tails: string[] = []
  /** Of positive and negative numbers below a thousand. Then the same above, which stop before the last three whole digits. */
  readonly heads: string[][] = [[], [], [], []]

  /** `scale` is 10 for one decimal, and so on. `factor` is 100 for a percentage. */
  recall(value: unknown, scale: number, factor = 1): string | undefined {
    if (typeof value !== 'number') return undefined
    const units = unitsOf(value * factor, scale)
    if (units < 0) return undefined
    const whole = (units / scale) | 0
    const list = +(1 / value < 0)
    const head = whole < 1000 ? this.heads[list]![whole] : longHead(this.heads[list + 2]!, whole)
    const tail = this.tails[units % scale]
    return head === undefined || tail === undefined ? undefined : head + tail
  }
}

function longHead(heads: string[], whole: number): string | undefined {
  const head = heads[(whole / 1000) | 0]
  return head && head + paddedDigits(whole % 1000, 3)
}

/** The last `tail` characters are those after the whole digits. */
export function retainFixed(
  tables: FixedTable[],
  field: number,
  value: unknown,
  written: string,
  tail: number,
  scale: number,
  factor = 1,
): string {
  const units = typeof value === 'number' ? unitsOf(value * factor, scale) : -1
  if (units < 0 || !(tables[field] || mayOpenTable())) return written
  const whole = (units / scale) | 0
  const point = written.length - tail
  const { tails, heads } = (tables[field] ??= new FixedTable())
  const list = +(1 / (value as number) < 0)
  store(tables, tails, units % scale, written.slice(point))
  if (whole < 1000) store(tables, heads[list]!, whole, written.slice(0, point))
  else store(tables, heads[list + 2]!, (whole / 1000) | 0, written.slice(0, point - 3))
  return written
}
