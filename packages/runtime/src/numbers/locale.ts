// Numbers as a locale writes them. Intl is asked once for the pattern, which is kept only if it gives what Intl gives.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import { remembered } from '../base/cache.ts'
import { paddedDigits, wholeDigits } from '../base/digits.ts'
import { intl } from '../base/intl.ts'
import { isDecimalText } from '../values/kinds.ts'
import { numberOrDigits, wholeNumber } from './operands.ts'
import type { LocalMarks } from './punctuation.ts'
import { punctuateUnits } from './punctuation.ts'
import { SAFE_DIGITS, tenTo } from './rounding.ts'
import { generalDigits } from './significant.ts'

/** Writes a number, a bigint or a decimal string. */
export type NumberWriter = (value: number | bigint | string) => string

/** Of every length, since some locales group only longer numbers, and some in twos. */
const WHOLES = /* @__PURE__ */ Array.from({ length: 16 }, (_, count) => Number('987654321012345'.slice(0, count)))
const SAMPLE = 123456789.5

const partsOfType = (parts: Intl.NumberFormatPart[], type: string) =>
  parts.filter((part) => part.type === type).map((part) => part.value)

/** The marks of a format, as far as its parts show them. */
function marksOf(format: Intl.NumberFormat): LocalMarks {
  const parts = format.formatToParts(SAMPLE)
  const [separator] = partsOfType(parts, 'group')
  const inTwos = partsOfType(parts, 'integer').at(-2)?.length === 2
  const fewest = format.format(1000).includes(`${separator}000`) ? 1000 : 10_000
  const twos = (head: number): string =>
    head < 100 ? wholeDigits(head) : twos(Math.floor(head / 100)) + separator + paddedDigits(head % 100, 2)
  return {
    point: partsOfType(parts, 'decimal')[0] ?? '.',
    group(whole) {
      if (typeof whole === 'bigint') return format.format(whole)
      if (whole < fewest || !inTwos) return wholeDigits(whole, whole < fewest ? undefined : separator)
      return twos(Math.floor(whole / 1000)) + separator + paddedDigits(whole % 1000, 3)
    },
  }
}

/** The text on either side of a sample's digits. */
function affixesOf(format: Intl.NumberFormat, sample: number): [before: string, after: string] {
  const parts = format.formatToParts(sample)
  const isDigits = ({ type }: Intl.NumberFormatPart) => type === 'integer' || type === 'fraction'
  const textOf = (some: Intl.NumberFormatPart[]) => some.map((part) => part.value).join('')
  return [textOf(parts.slice(0, parts.findIndex(isDigits))), textOf(parts.slice(parts.findLastIndex(isDigits) + 1))]
}

/** A writer that equals an Intl.NumberFormat which rounds to decimal places. */
export function numberWriter(locale: string | undefined, settings: Intl.NumberFormatOptions): NumberWriter {
  const format = intl(Intl.NumberFormat, locale, settings)
  const exact: NumberWriter = (value) => format.format(value as number)
  const { minimumFractionDigits: fewest = 0, maximumFractionDigits: most = 0 } = format.resolvedOptions()
  if (most > SAFE_DIGITS) return exact
  const marks = marksOf(format)
  const [before, after] = affixesOf(format, SAMPLE)
  const [minusBefore, minusAfter] = affixesOf(format, -SAMPLE)
  const scale = tenTo(settings.style === 'percent' ? most + 2 : most)

  const quick: NumberWriter = (value) => {
    const number = Number(value)
    const product = Math.abs(number) * scale
    const units = Math.round(product)
    // Intl rounds the shortest decimal form, not the binary value, so it decides near a tie. And the sign of a zero.
    const isClear = 0.5 - Math.abs(product - units) > product * 1e-15 && (units > 0 || Object.is(number, 0))
    if (!isClear) return exact(value)
    const digits = punctuateUnits(units, most, fewest, marks)
    return number < 0 ? minusBefore + digits + minusAfter : before + digits + after
  }
  const agrees = (value: number) => quick(value) === exact(value)
  return WHOLES.every((whole) => agrees(whole / scale) && agrees(-whole)) ? quick : exact
}

const localMarks = /* @__PURE__ */ remembered((locale: string | undefined): LocalMarks => {
  const format = intl(Intl.NumberFormat, locale, { numberingSystem: 'latn' })
  const marks = marksOf(format)
  if (WHOLES.every((whole) => marks.group(whole) === format.format(whole))) return marks
  return { point: marks.point, group: (whole) => format.format(whole) }
})

/** The value for `n` without a precision: as for `d` if it is whole, and as it is otherwise. */
export function localNumber(value: unknown): unknown {
  const number = numberOrDigits(value)
  return isWhole(number) ? wholeNumber(number) : number
}

/** What a locale wrote, for a step that takes a number. It passes only if it means the same as a plain decimal. */
export function readBack(written: unknown, locale?: string): unknown {
  if (typeof written !== 'string') return written
  if (isDecimalText(written) && (!written.includes('.') || localMarks(locale).point === '.')) return written
  return fail(
    'type',
    'expected a number, got text that was made for a locale. Calculate first, and write the number last',
  )
}

const isWhole = (value: unknown) =>
  typeof value === 'string' ? /^[-+]?\d+$/.test(value) : Number.isInteger(value) || typeof value === 'bigint'

/** `n`: `d` for an integer and `g` for the rest, with the locale's grouping and decimal mark. */
export function localDigits(value: unknown, locale?: string, precision?: number, alternate?: boolean): string {
  const marks = localMarks(locale)
  if (precision !== undefined || !isWhole(value)) return generalDigits(value, precision, 'g', marks, alternate)
  const whole = value as number | bigint
  return marks.group(whole < 0 ? -whole : whole)
}
