import { MAX_WIDTH } from '@prefmt/compiler/limits.ts'
import { remembered } from '../base/cache.ts'
import { countOf, expected } from '../base/expect.ts'
import { intl } from '../base/intl.ts'
import { isDecimalText } from '../numbers/decimal.ts'
import { fixedDigits } from '../numbers/fixed.ts'
import { numberWriter } from '../numbers/locale.ts'
import { sign } from '../numbers/operands.ts'
import { punctuateUnits } from '../numbers/punctuation.ts'
import { roundScaled } from '../numbers/rounding.ts'
import { filler } from '../text/fill.ts'
import { isNumber } from '../values/conditions.ts'
import { text } from '../values/text.ts'

const numeric = (value: unknown) => (isNumber(value) || isDecimalText(value) ? value : expected('a number', value))

const currencies = /* @__PURE__ */ remembered((locale: string | undefined) =>
  remembered((code: string) => numberWriter(locale, { style: 'currency', currency: code, signDisplay: 'negative' })),
)

export const currency = (value: unknown, code: unknown, locale?: string): string =>
  currencies(locale)(text(code))(numeric(value))

const MOST_KEPT_COUNT = 10_000

/** For each locale, the plural category of a count. Those of small whole counts are kept. */
const pluralRules = /* @__PURE__ */ remembered((locale: string) => {
  const rules = intl(Intl.PluralRules, locale)
  const kept: string[] = Array(MOST_KEPT_COUNT)
  return (count: number) =>
    count >>> 0 === count && count < MOST_KEPT_COUNT ? (kept[count] ??= rules.select(count)) : rules.select(count)
})

export function plural(value: unknown, one: unknown, other: unknown, locale?: string): string {
  const count = Number(numeric(value))
  const isOne = locale ? pluralRules(locale)(count) === 'one' : Math.abs(count) === 1
  return text(isOne ? one : other)
}

/** A number without the zeros that would end its decimals, and without a minus before zero. */
function upToDecimals(value: number, precision: number): string {
  const magnitude = Math.abs(value)
  if (!(magnitude < 1e12)) return sign(value) + fixedDigits(value, precision).replace(/\.?0*$/, '')
  const units = roundScaled(magnitude, precision)
  return (value < 0 && units > 0 ? '-' : '') + punctuateUnits(units, precision, 0)
}

/** `P100` */
export const percentOf = (value: unknown, whole: number): string =>
  `${upToDecimals((Number(numeric(value)) * 100) / whole, 2)}%`

const UNITS = [' B', ' kB', ' MB', ' GB', ' TB', ' PB', ' EB']

export function bytes(value: unknown): string {
  let size = Number(numeric(value))
  let power = 0
  // What would round to 1000 belongs to the next unit.
  for (; Math.abs(size) >= 999.95 && power < UNITS.length - 1; power++) size /= 1000
  return upToDecimals(size, 1) + UNITS[power]
}

/** A progress bar for a fraction from 0 to 1. It is full only at 1. */
export function bar(value: unknown, columns: unknown): string {
  const width = countOf(columns, MAX_WIDTH)
  const filled = Math.floor(Math.min(Math.max(Number(numeric(value)) || 0, 0), 1) * width + 1e-9)
  return filler('█', filled) + filler('░', width - filled)
}
