// Numbers and lists as Intl writes them.

import { LIST_WORDS } from '@prefmt/compiler/entries/shared.ts'
import { checkLength } from '../base/budget.ts'
import { remembered } from '../base/cache.ts'
import { countOf, oneOf } from '../base/expect.ts'
import { intl } from '../base/intl.ts'
import { numberWriter } from '../numbers/locale.ts'
import { numberOrDigits } from '../numbers/operands.ts'
import { listOf } from '../text/items.ts'
import { text } from '../values/text.ts'

const moneyIn = (currency: string) => ({ style: 'currency', currency, signDisplay: 'negative' }) as const

const currencies = /* @__PURE__ */ remembered((locale: string | undefined) =>
  remembered((code: string) => numberWriter(locale, moneyIn(code))),
)

export const currency = (value: unknown, code: unknown, locale?: string): string =>
  currencies(locale)(text(code))(numberOrDigits(value))

/** The most that Intl takes in every engine. */
const MOST_DECIMALS = 20

function withDecimals(argument: unknown): Intl.NumberFormatOptions {
  const digits = argument === undefined ? argument : countOf(argument, MOST_DECIMALS)
  return { minimumFractionDigits: digits, maximumFractionDigits: digits }
}

const roundedCurrencies = /* @__PURE__ */ remembered((locale: string | undefined) =>
  remembered((code: string) =>
    remembered((argument: unknown) => numberWriter(locale, { ...moneyIn(code), ...withDecimals(argument) })),
  ),
)

/** `currency` with its second argument. */
export const currencyTo = (value: unknown, code: unknown, digits: unknown, locale?: string): string =>
  roundedCurrencies(locale)(text(code))(digits)(numberOrDigits(value))

const writersOf = (style: 'decimal' | 'percent') =>
  remembered((locale: string | undefined) =>
    remembered((argument: unknown) => numberWriter(locale, { style, ...withDecimals(argument) })),
  )

const numbers = /* @__PURE__ */ writersOf('decimal')
const percentages = /* @__PURE__ */ writersOf('percent')

export const number = (value: unknown, digits?: unknown, locale?: string): string =>
  numbers(locale)(digits)(numberOrDigits(value))

/** The filter `percent`. Released code has a helper of that name for the spec `%`. */
export const percentage = (value: unknown, digits?: unknown, locale?: string): string =>
  percentages(locale)(digits)(numberOrDigits(value))

const compactFormats = /* @__PURE__ */ remembered((locale: string | undefined) =>
  intl(Intl.NumberFormat, locale, { notation: 'compact' }),
)

export const compact = (value: unknown, locale?: string): string =>
  compactFormats(locale).format(numberOrDigits(value) as number)

const listFormats = /* @__PURE__ */ remembered((locale: string | undefined) =>
  remembered((word: unknown) =>
    intl(Intl.ListFormat, locale, { type: oneOf(word, LIST_WORDS) === 'or' ? 'disjunction' : 'conjunction' }),
  ),
)

export function list(value: unknown, word: unknown = 'and', locale?: string): string {
  const items = typeof value === 'string' ? [value] : listOf(value).map(text)
  checkLength(items.reduce((length, item) => length + item.length + 1, 0))
  return listFormats(locale)(word).format(items)
}
