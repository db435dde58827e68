import { fixedText, group, isNegative, isNonFinite, toDecimal } from './decimal.ts'
import { CENTS, FAST_LIMIT, groupedDigits, plainDigits, shortDigits } from './digits.ts'

/** Each has at most 26 significant bits, which `roundScaled` relies on. */
const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11]

/** `.2f`, for a precision up to 11. */
export function fixed(value: unknown, precision: number): string {
  if (precision === 2 && typeof value === 'number' && value > 0 && value < 1e6) {
    // Hundredths that fit 32 bits. A tie, or what rounding has made one, lands on a whole number.
    const raised = value * 100 + 0.5
    const cents = raised | 0
    if (raised !== cents) return shortDigits((cents / 100) | 0) + CENTS[cents % 100]
  }
  return write(value, precision, false)
}

/** `,.2f` */
export const groupedFixed = (value: unknown, precision: number): string => write(value, precision, true)

function write(value: unknown, precision: number, grouped: boolean): string {
  const power = POWERS[precision]!
  if (typeof value !== 'number' || !(Math.abs(value) * power < FAST_LIMIT)) return exactFixed(value, precision, grouped)
  const units = roundScaled(Math.abs(value), power)
  const whole = Math.floor(units / power)
  const rest = units - whole * power
  const digits =
    (grouped ? groupedDigits(whole) : plainDigits(whole)) + (precision === 2 ? CENTS[rest] : decimals(rest, power))
  return value > 0 || !isNegative(value) ? digits : `-${digits}`
}

const decimals = (rest: number, power: number) => (power > 1 ? `.${plainDigits(power + rest).slice(1)}` : '')

/** The whole number nearest to the exact product, ties to even. */
function roundScaled(magnitude: number, power: number): number {
  const product = magnitude * power
  const floor = Math.floor(product)
  const rest = product - floor
  // Rounding the product can move it onto a half, but never across one.
  return rest === 0.5 ? settleHalf(magnitude, power, floor) : floor + Number(rest > 0.5)
}

/** Recovers what rounding the product lost, by Dekker's split into halves whose own products are exact. */
function settleHalf(magnitude: number, power: number, floor: number): number {
  const split = magnitude * 134217729
  const high = split - (split - magnitude)
  const lost = high * power - (floor + 0.5) + (magnitude - high) * power
  return floor + (lost === 0 ? floor % 2 : Number(lost > 0))
}

export const nonFiniteText = (value: number): string => (Number.isNaN(value) ? 'nan' : 'inf')

function exactFixed(value: unknown, precision: number, grouped: boolean): string {
  if (isNonFinite(value)) return (value < 0 ? '-' : '') + nonFiniteText(value)
  const decimal = toDecimal(value)
  const digits = fixedText(decimal, precision)
  return (decimal.negative ? '-' : '') + (grouped ? digits.replace(/\d+/, (whole) => group(whole, ',')) : digits)
}
