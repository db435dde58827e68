import { DURATION_STYLES, fail, lazyPattern } from '@prefmt/compiler/entries/shared.ts'
import { paddedDigits, wholeDigits } from '../base/digits.ts'
import { expected, oneOf } from '../base/expect.ts'
import { isNonFinite, nonFiniteText } from '../numbers/decimal.ts'
import { numberOrDigits, sign } from '../numbers/operands.ts'
import { punctuateUnits } from '../numbers/punctuation.ts'
import { temporalKind } from '../values/foreign.ts'
import { DECIMAL } from '../values/kinds.ts'
import { plus, times } from './arithmetic.ts'

interface Span {
  total?(unit: string): number
  toMillis?(): number
  asMilliseconds?(): number
}

/** Such as `PT1H30M`. Java and PostgreSQL put a sign before each count, and others one before the whole. */
const isoDuration = /* @__PURE__ */ lazyPattern(
  /* @__PURE__ */ '^([-+])?P(?!$)(?:#Y)?(?:#M)?(?:#W)?(?:#D)?(?:T(?!$)(?:#H)?(?:#M)?(?:#S)?)?$'.replaceAll(
    '#',
    '(-?\\d+(?:[.,]\\d+)?)',
  ),
  'i',
)

/** From weeks down to seconds. */
const UNIT_LENGTHS = [604_800_000, 86_400_000, 3_600_000, 60_000, 1000]

/** In milliseconds. The sum is exact, since 4.35 × 1000 in doubles is a little short. */
function lengthOfIso(text: string): unknown {
  const [, sign, years, months, ...counts] =
    isoDuration().exec(text) ?? expected('milliseconds as a number, or an ISO duration such as PT1H30M', text)
  if (/[1-9]/.test(`${years}${months}`)) fail('type', 'a duration in years or months has no fixed length')
  if (!/[-.,]|\d{7}/.test(text))
    return counts.reduce((sum, count = '0', i) => sum + Number(count) * UNIT_LENGTHS[i]!, 0)
  const lengths = counts.map((count = '0', i) => times(count.replace(',', '.'), UNIT_LENGTHS[i]))
  return times(lengths.reduce(plus), sign === '-' ? -1 : 1)
}

/** A number, ISO text, or a duration from Temporal, Luxon or dayjs. */
function millisecondsOf(value: unknown): number {
  const span: Span = Object(value)
  const own = temporalKind(value) ? span.total?.('milliseconds') : (span.toMillis ?? span.asMilliseconds)?.call(span)
  const isIso = typeof value === 'string' && !DECIMAL.test(value)
  const milliseconds = Number(numberOrDigits(isIso ? lengthOfIso(value) : (own ?? value)))
  return Math.abs(milliseconds) < 2 ** 63 ? milliseconds : fail('type', `expected a duration, got ${milliseconds}`)
}

export function duration(value: unknown, style: unknown = 'units'): string {
  const isInUnits = style === 'units' || oneOf(style, DURATION_STYLES) === 'units'
  if (isNonFinite(value)) return sign(value) + nonFiniteText(value, false)
  const milliseconds = Number.isSafeInteger(value) ? (value as number) : millisecondsOf(value)
  const size = Math.abs(milliseconds)
  if (isInUnits) return (milliseconds < 0 ? '-' : '') + inUnits(size)
  return (milliseconds <= -1000 ? '-' : '') + onClock(Math.floor(size / 1000))
}

const part = (count: number, unit: string) => (count > 0 ? ` ${wholeDigits(count)}${unit}` : '')

/** Each unit that is not zero. Seconds have one decimal, which is cut and not rounded. */
function inUnits(size: number): string {
  if (size < 1000) return `${wholeDigits(Math.min(size < 1 ? Math.ceil(size) : Math.round(size), 999))}ms`
  const tenths = Math.floor((size % 60_000) / 100)
  const minutes = Math.floor(size / 60_000)
  const hours = Math.floor(minutes / 60)
  const days = Math.floor(hours / 24)
  const seconds = tenths > 0 ? ` ${punctuateUnits(tenths, 1, 0)}s` : ''
  const larger =
    part(Math.floor(days / 365), 'y') + part(days % 365, 'd') + part(hours % 24, 'h') + part(minutes % 60, 'm')
  return (larger + seconds).slice(1)
}

function onClock(seconds: number): string {
  const minutes = Math.floor(seconds / 60)
  const head =
    minutes < 60 ? wholeDigits(minutes) : `${wholeDigits(Math.floor(minutes / 60))}:${paddedDigits(minutes % 60, 2)}`
  return `${head}:${paddedDigits(seconds % 60, 2)}`
}
