// Rounding a double at a decimal place, exactly, with no more than the arithmetic of doubles.
import { paddedDigits } from '../base/digits.ts'

/** How many decimal digits a double always holds. */
export const SAFE_DIGITS = 15
/** The highest power of ten that a double holds exactly. */
export const EXACT_POWER = 22

/** From 10^-64 to 10^64. */
const POWERS = /* @__PURE__ */ Float64Array.from({ length: 129 }, (_, i) => Number(`1e${i - 64}`))

export const tenTo = (power: number): number => POWERS[power + 64]!

/** The power of ten of a magnitude's first digit. NaN for one so large or small that `tenTo` could not scale it. */
export function exponentOf(magnitude: number): number {
  if (!(magnitude > 1e-40 && magnitude < 1e60)) return magnitude === 0 ? 0 : Number.NaN
  let exponent = 0
  while (magnitude >= tenTo(exponent + 1)) exponent++
  while (magnitude < tenTo(exponent)) exponent--
  return exponent
}

/** The whole number nearest to magnitude × 10^scale, ties to even, below 2^52. NaN where doubles cannot tell. */
export function roundScaled(magnitude: number, scale: number): number {
  const product = magnitude * tenTo(scale)
  const floor = Math.floor(product)
  const excess = product - floor - 0.5
  // The power and the product are each off by 2^-53 of themselves at most.
  return Math.abs(excess) > product * 5e-16 ? floor + Number(excess > 0) : settleHalf(magnitude, scale, floor)
}

function settleHalf(magnitude: number, scale: number, floor: number): number {
  if (Math.abs(scale) > EXACT_POWER) return Number.NaN
  const half = floor + 0.5
  const excess = scale < 0 ? -productLess(half, tenTo(-scale), magnitude) : productLess(magnitude, tenTo(scale), half)
  return floor + (excess === 0 ? floor & 1 : Number(excess > 0))
}

/** a × b − c, where c is near the product. Dekker's split gives halves whose own products lose nothing. */
function productLess(a: number, b: number, c: number): number {
  const aHigh = highHalf(a)
  const bHigh = highHalf(b)
  const lost = aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh)
  return a * b - c + lost
}

const highHalf = (value: number) => value * 134217729 - (value * 134217729 - value)

/** `roundScaled` as `count` digits, for more than a double holds. Neither `scale` nor `count` is past EXACT_POWER. */
export function longDigits(magnitude: number, scale: number, count: number): string {
  const product = magnitude * tenTo(scale)
  if (product < 2 ** 52) return paddedDigits(roundScaled(magnitude, scale), count)
  // This product is whole, and even unless it was rounded to even. So only what it lost is left to round.
  const lost = productLess(magnitude, tenTo(scale), product)
  const nearest = Math.round(lost)
  const high = Math.floor(product / 1e9)
  const low = nearest - (nearest - lost === 0.5 ? nearest & 1 : 0) - productLess(high, 1e9, product)
  const carry = Math.floor(low / 1e9)
  return paddedDigits(high + carry, count - 9) + paddedDigits(low - carry * 1e9, 9)
}
