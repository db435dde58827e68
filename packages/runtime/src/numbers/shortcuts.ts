// Common specs whose rarer values are left to the general writer.
import { groupedDigits } from './digits.ts'
import { fixed } from './fixed.ts'
import { formatValue } from './general.ts'
import { isSmallWhole } from './integers.ts'

/** `,` */
export const groupedNumber = (value: unknown): string =>
  isSmallWhole(value) ? groupedDigits(value) : formatValue(value, { grouping: ',' })

/** `.1%` */
export const percent = (value: unknown, precision: number): string =>
  typeof value === 'number' ? `${fixed(value * 100, precision)}%` : formatValue(value, { type: '%', precision })
