import { MAX_WIDTH } from '@prefmt/compiler/limits.ts'
import { countOf, expected } from '../base/expect.ts'
import { intl } from '../base/intl.ts'
import { strftime, toDate } from '../dates/strftime.ts'
import { isDecimalText } from '../numbers/decimal.ts'
import { fixed } from '../numbers/fixed.ts'
import { isNumber } from '../values/conditions.ts'
import { text } from '../values/text.ts'

const numeric = (value: unknown) => (isNumber(value) || isDecimalText(value) ? value : expected('a number', value))

const fromEpoch = (value: unknown) => (typeof value === 'number' ? new Date(value) : value)

export const date = (value: unknown, pattern: unknown, timeZone?: string): string =>
  strftime(fromEpoch(value), text(pattern), timeZone)

export const iso = (value: unknown): string => toDate(fromEpoch(value)).toISOString()

export function currency(value: unknown, code: unknown, locale?: string): string {
  const settings: Intl.NumberFormatOptions = { style: 'currency', currency: text(code) }
  return intl(Intl.NumberFormat, locale, settings).format(numeric(value) as number)
}

export function plural(value: unknown, one: unknown, other: unknown, locale?: string): string {
  const count = Number(numeric(value))
  const isOne = locale ? intl(Intl.PluralRules, locale).select(count) === 'one' : Math.abs(count) === 1
  return text(isOne ? one : other)
}

const upToDecimals = (value: number, precision: number) =>
  fixed(value, precision)
    .replace(/\.?0*$/, '')
    .replace(/^-0$/, '0')

/** `P100` */
export const percentOf = (value: unknown, whole: number): string =>
  `${upToDecimals((Number(numeric(value)) * 100) / whole, 2)}%`

const PREFIXES = ['', 'k', 'M', 'G', 'T', 'P', 'E']

export function bytes(value: unknown): string {
  let size = Number(numeric(value))
  let power = 0
  // What would round to 1000 belongs to the next unit.
  for (; Math.abs(size) >= 999.95 && power < PREFIXES.length - 1; power++) size /= 1000
  return `${upToDecimals(size, 1)} ${PREFIXES[power]}B`
}

/** A progress bar for a fraction from 0 to 1. It is full only at 1. */
export function bar(value: unknown, columns: unknown): string {
  const width = countOf(columns, MAX_WIDTH)
  const filled = Math.floor(Math.min(Math.max(Number(numeric(value)) || 0, 0), 1) * width + 1e-9)
  return '█'.repeat(filled) + '░'.repeat(width - filled)
}
