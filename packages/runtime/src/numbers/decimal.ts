import { expected } from '../base/expect.ts'
import { DECIMAL, isNumeric } from '../values/kinds.ts'

/** The number 0.`digits` × 10^`point`. The digits have no leading zero, so zero has none at all. */
export interface Decimal {
  negative: boolean
  digits: string
  point: number
}

export const isNonFinite = (value: unknown): value is number => typeof value === 'number' && !Number.isFinite(value)

export const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0)

/** The exact value of a finite number, a bigint, a decimal string or a decimal object. */
export function toDecimal(value: unknown): Decimal {
  if (typeof value === 'number') {
    // m / 2^k is m × 5^k / 10^k, and scaling by a power of two loses nothing.
    let mantissa = Math.abs(value)
    let k = 0
    for (; mantissa % 1 > 0; k += 16) mantissa *= 65536
    const digits = mantissa ? `${BigInt(mantissa) * 5n ** BigInt(k)}` : ''
    return { negative: isNegative(value), digits, point: digits ? digits.length - k : 1 }
  }
  const parts = (typeof value === 'string' || isNumeric(value)) && DECIMAL.exec(`${value}`)
  // Text with a digit looks like a number to its writer, so the message has to say more.
  if (!parts)
    return expected(
      'a number',
      value,
      /\d/.test(typeof value === 'string' ? value : '') ? ' that is not a plain decimal' : '',
    )
  const [, sign, whole, fraction = '', exponent = 0] = parts
  const digits = (whole + fraction).replace(/^0+/, '')
  return { negative: sign === '-', digits, point: digits ? digits.length - fraction.length + +exponent : 1 }
}

/** Rounds to the first `keep` digits, ties to even. */
export function round(decimal: Decimal, keep: number): Decimal {
  const { negative, digits, point } = decimal
  if (keep >= digits.length) return decimal
  const next = keep < 0 ? '0' : digits[keep]!
  const up = next > '5' || (next === '5' && (+digits[keep - 1]! % 2 > 0 || /[1-9]/.test(digits.slice(keep + 1))))
  if (!up) return keep > 0 ? { negative, digits: digits.slice(0, keep), point } : { negative, digits: '', point: 1 }
  let end = keep
  while (digits[end - 1] === '9') end--
  if (!end) return { negative, digits: '1', point: point + 1 }
  return { negative, digits: digits.slice(0, end - 1) + (+digits[end - 1]! + 1), point }
}

export const wholeText = ({ digits, point }: Decimal): string =>
  point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0'

/** The magnitude with `precision` decimals. */
export function fixedText(decimal: Decimal, precision: number): string {
  const rounded = round(decimal, decimal.point + precision)
  const { digits, point } = rounded
  const fraction = point < 0 ? '0'.repeat(-point) + digits : digits.slice(point)
  return wholeText(rounded) + (precision > 0 ? `.${fraction.padEnd(precision, '0')}` : '')
}

/** The signed number with all its digits, and no exponent. */
export const fullText = (decimal: Decimal): string =>
  (decimal.negative ? '-' : '') + fixedText(decimal, Math.max(decimal.digits.length - decimal.point, 0))

/** The magnitude as `d.ddde+dd`, with `precision` decimals. */
export function exponentText(decimal: Decimal, precision: number): string {
  const rounded = round(decimal, precision + 1)
  const exponent = rounded.point - 1
  return `${fixedText({ ...rounded, point: 1 }, precision)}e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`
}

/** The magnitude as `g` writes it. `fewest` is how many decimals fixed notation always shows. */
export function generalText(decimal: Decimal, significant: number, fewest: number, keepZeros?: boolean): string {
  const rounded = round(decimal, significant)
  let count = keepZeros ? significant : rounded.digits.length
  while (!keepZeros && rounded.digits[count - 1] === '0') count--
  if (rounded.point < -3 || rounded.point > significant - fewest) return exponentText(rounded, Math.max(count - 1, 0))
  return fixedText(rounded, Math.max(count - rounded.point, fewest))
}

export const nonFiniteText = (value: number, upper: boolean): string =>
  Number.isNaN(value) ? (upper ? 'NAN' : 'nan') : upper ? 'INF' : 'inf'
