// The exact path. Every double, bigint and decimal string is a finite decimal, and is rounded as one.
import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import { expected } from '../base/expect.ts'

/** The number 0.`digits` × 10^`point`. The digits have no leading zero, so zero has none at all. */
export interface Decimal {
  negative: boolean
  digits: string
  point: number
}

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d{1,4}))?$/

export const isDecimalText = (value: unknown): value is string => typeof value === 'string' && DECIMAL.test(value)

export const isNonFinite = (value: unknown): value is number => typeof value === 'number' && !Number.isFinite(value)

export const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0)

/** The exact value of a finite number, a bigint or a decimal string. */
export function toDecimal(value: unknown): Decimal {
  if (typeof value === 'number') {
    // m / 2^k is m × 5^k / 10^k, and scaling by a power of two loses nothing.
    let mantissa = Math.abs(value)
    let k = 0
    for (; mantissa % 1 > 0; k += 16) mantissa *= 65536
    const digits = mantissa ? String(BigInt(mantissa) * 5n ** BigInt(k)) : ''
    return { negative: isNegative(value), digits, point: digits ? digits.length - k : 1 }
  }
  const parts = (typeof value === 'string' || typeof value === 'bigint') && DECIMAL.exec(String(value))
  if (!parts) return expected('a number', value)
  const [, sign, whole, fraction = '', exponent = 0] = parts
  const digits = (whole + fraction).replace(/^0+/, '')
  return { negative: sign === '-', digits, point: digits ? digits.length - fraction.length + Number(exponent) : 1 }
}

/** Rounds to the first `keep` digits, ties to even. */
export function round(decimal: Decimal, keep: number): Decimal {
  const { negative, digits, point } = decimal
  if (keep >= digits.length) return decimal
  const next = keep < 0 ? '0' : digits[keep]!
  const up =
    next > '5' || (next === '5' && (Number(digits[keep - 1]) % 2 === 1 || /[1-9]/.test(digits.slice(keep + 1))))
  if (!up) return keep > 0 ? { negative, digits: digits.slice(0, keep), point } : { negative, digits: '', point: 1 }
  let end = keep
  while (digits[end - 1] === '9') end--
  if (end === 0) return { negative, digits: '1', point: point + 1 }
  return { negative, digits: digits.slice(0, end - 1) + (Number(digits[end - 1]) + 1), point }
}

export const wholeDigits = ({ digits, point }: Decimal): string =>
  point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0'

/** The magnitude with `precision` decimals. */
export function fixedText(decimal: Decimal, precision: number): string {
  const rounded = round(decimal, decimal.point + precision)
  const { digits, point } = rounded
  const fraction = point < 0 ? '0'.repeat(-point) + digits : digits.slice(point)
  return wholeDigits(rounded) + (precision > 0 ? `.${fraction.padEnd(precision, '0')}` : '')
}

/** The magnitude as `d.ddde+dd`, with `precision` decimals. */
export function exponentText(decimal: Decimal, precision: number): string {
  const rounded = round(decimal, precision + 1)
  const exponent = rounded.point - 1
  return `${fixedText({ ...rounded, point: 1 }, precision)}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`
}

/** The value of a number, bigint or decimal string that has no fraction. */
export function toBigInt(value: unknown): bigint {
  if (typeof value === 'bigint') return value
  if (Number.isInteger(value)) return BigInt(value as number)
  const decimal = isNonFinite(value) ? undefined : toDecimal(value)
  if (!decimal || /[1-9]/.test(decimal.digits.slice(Math.max(decimal.point, 0)))) {
    fail('type', `expected an integer, got ${decimal ? 'a fraction' : value}`)
  }
  return BigInt((decimal.negative ? '-' : '') + wholeDigits(decimal))
}

/** Puts a separator between groups of digits, counted from the right. */
export function group(digits: string, separator: string, size = 3): string {
  let grouped = digits.slice(0, digits.length % size || size)
  for (let i = digits.length % size || size; i < digits.length; i += size)
    grouped += separator + digits.slice(i, i + size)
  return grouped
}
