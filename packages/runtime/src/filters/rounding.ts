// A JavaScript number gives a number, and any other number an exact one. None of these gives -0.

import { fail, MAX_DIGITS } from '@prefmt/compiler/entries/shared.ts'
import { isNonFinite } from '../numbers/decimal.ts'
import { Exact } from '../numbers/exact.ts'
import { wholeNumber } from '../numbers/operands.ts'
import { EXACT_POWER, tenTo } from '../numbers/rounding.ts'

type Result = number | bigint | Exact

export const floor = (value: unknown): Result =>
  typeof value === 'number' ? Math.floor(value) + 0 : Exact.of(value).rounded(0, 'down').simplest()

export const ceil = (value: unknown): Result =>
  typeof value === 'number' ? Math.ceil(value) + 0 : Exact.of(value).rounded(0, 'up').simplest()

export const abs = (value: unknown): Result =>
  typeof value === 'number' ? Math.abs(value) : Exact.of(value).abs().simplest()

/** Ties go away from zero. A double counts as the digits that it prints, so 1.005 is a tie. */
export function round(value: unknown, decimals: unknown = 0): Result {
  const places = Number(wholeNumber(decimals))
  if (Math.abs(places) > MAX_DIGITS) fail('limit', `exact arithmetic takes ${MAX_DIGITS} digits`)
  if (typeof value !== 'number') return Exact.of(value).rounded(places, 'nearest').simplest()
  if (places >= 0 && places <= EXACT_POWER) {
    const product = value * tenTo(places)
    const units = Math.round(product)
    // Near a tie, only the digits can tell.
    if (0.5 - Math.abs(product - units) > Math.abs(product) * 1e-15) return units / tenTo(places) + 0
  }
  return isNonFinite(value) ? value : Number(`${Exact.of(value).rounded(places, 'nearest')}`)
}
