import { fail } from '@prefmt/compiler/entries/shared.ts'
import { remembered } from '../base/cache.ts'
import { intl } from '../base/intl.ts'
import { numberOrDigits } from '../numbers/operands.ts'
import { text } from '../values/text.ts'

const MOST_KEPT_COUNT = 10_000

/** For each locale, the plural category of a count. Those of small whole counts are kept. */
const pluralRules = /* @__PURE__ */ remembered((locale: string) => {
  const rules = intl(Intl.PluralRules, locale)
  const kept: string[] = Array(MOST_KEPT_COUNT)
  return (count: number) =>
    count >>> 0 === count && count < MOST_KEPT_COUNT ? (kept[count] ??= rules.select(count)) : rules.select(count)
})

export function plural(value: unknown, one: unknown, other: unknown, locale?: string): string {
  const count = Number(numberOrDigits(value))
  const isOne = locale ? pluralRules(locale)(count) === 'one' : Math.abs(count) === 1
  return text(isOne ? one : other)
}

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other']

/** The plural categories of a locale, in CLDR's order. */
const categoriesOf = /* @__PURE__ */ remembered((locale: string) => {
  const own: string[] = intl(Intl.PluralRules, locale).resolvedOptions().pluralCategories
  return CATEGORIES.filter((category) => own.includes(category))
})

/** Two forms are for one and for the rest. Of more, the last serves the categories that are left. */
function formFor(category: string, forms: unknown[], locale: string): string {
  if (forms.length === 2) return text(forms[category === 'one' ? 0 : 1])
  const categories = categoriesOf(locale)
  if (forms.length > categories.length)
    fail('filter', `"plural" is given ${forms.length} forms, but ${locale} has only these: ${categories.join(', ')}`)
  return text(forms[Math.min(categories.indexOf(category), forms.length - 1)])
}

/** `plural` with more than two forms. */
export const pluralAmong = (value: unknown, forms: unknown[], locale = 'en'): string =>
  formFor(pluralRules(locale)(Number(numberOrDigits(value))), forms, locale)

/** Intl looks at no more decimals than this. */
const MOST_DECIMALS = 20

const rulesWithDecimals = /* @__PURE__ */ remembered((locale: string) =>
  remembered((digits: number) =>
    intl(Intl.PluralRules, locale, { minimumFractionDigits: digits, maximumFractionDigits: digits }),
  ),
)

/** `plural` of a number that a spec has written. A reader sees its decimals, so they count: 1.0 stars. */
export function pluralOfDigits(written: unknown, forms: unknown[], locale = 'en'): string {
  // A `default` may have stood in for the digits.
  if (typeof written !== 'string') return pluralAmong(written, forms, locale)
  const digits = written.replace(/[,_ ]/g, '')
  const count = Number(/^[-+]?(?:inf|nan)$/i.test(digits) ? Infinity : numberOrDigits(digits))
  const decimals = Math.min(digits.split('.')[1]?.length ?? 0, MOST_DECIMALS)
  return formFor(
    decimals ? rulesWithDecimals(locale)(decimals).select(count) : pluralRules(locale)(count),
    forms,
    locale,
  )
}
