// Arithmetic on decimals, for operands that a double would round.

import { fail, MAX_DIGITS } from '@prefmt/compiler/entries/shared.ts'
import { toDecimal } from './decimal.ts'

const POWERS: bigint[] = []
const powerOfTen = (power: number) => (power < 64 ? (POWERS[power] ??= 10n ** BigInt(power)) : 10n ** BigInt(power))

/** The number `units` × 10^-`places`. Its methods make it a decimal object like any library's. */
export class Exact {
  readonly #units: bigint
  readonly #places: number
  #text: string | undefined

  constructor(units: bigint, places: number) {
    this.#units = units
    this.#places = places
  }

  /** A double counts as the digits that it prints, so 0.1 is a tenth. */
  static of(value: unknown): Exact {
    if (Number.isSafeInteger(value)) return new Exact(BigInt(value as number), 0)
    const { negative, digits, point } = toDecimal(typeof value === 'number' ? `${value}` : value)
    const places = Math.max(digits.length - point, 0)
    if (Math.max(point, 0) + places > MAX_DIGITS) fail('limit', `exact arithmetic takes ${MAX_DIGITS} digits`)
    return new Exact(BigInt((negative ? '-0' : '0') + digits.padEnd(point, '0')), digits ? places : 0)
  }

  #unitsAt(places: number): bigint {
    return this.#units * powerOfTen(places - this.#places)
  }

  plus(other: Exact, sign = 1n): Exact {
    const places = Math.max(this.#places, other.#places)
    return new Exact(this.#unitsAt(places) + sign * other.#unitsAt(places), places)
  }

  times(other: Exact): Exact {
    return new Exact(this.#units * other.#units, this.#places + other.#places)
  }

  /** To twenty more decimals than the operands have digits below one, ties to even. */
  dividedBy(other: Exact): Exact {
    const places = this.#places + 20 + Math.max(`${other.#units}`.length - other.#places - 1, 0)
    const [dividend, divisor] = [this.#unitsAt(places + other.#places), other.#units]
    const quotient = dividend / divisor
    const excess = 4n * (dividend % divisor) ** 2n - divisor ** 2n
    const roundsAway = excess > 0 || (excess === 0n && quotient % 2n !== 0n)
    return new Exact(roundsAway ? quotient + (dividend < 0 === divisor < 0 ? 1n : -1n) : quotient, places)
  }

  /** It has the sign of this number, as with `%`. */
  remainder(other: Exact): Exact {
    const places = Math.max(this.#places, other.#places)
    return new Exact(this.#unitsAt(places) % other.#unitsAt(places), places)
  }

  abs(): Exact {
    return this.#units < 0 ? new Exact(-this.#units, this.#places) : this
  }

  /** Negative `places` round to tens, hundreds and so on. To the nearest, a tie goes away from zero. */
  rounded(places: number, way: 'down' | 'up' | 'nearest'): Exact {
    if (places >= this.#places) return this
    const step = powerOfTen(this.#places - places)
    const rest = this.#units % step
    const sign = rest < 0 ? -1n : 1n
    const goesAway = way === 'nearest' ? 2n * sign * rest >= step : way === 'up' ? rest > 0 : rest < 0
    return new Exact(this.#units - rest + (goesAway ? sign * step : 0n), this.#places)
  }

  /** A bigint where it is whole, so that zero is false in an `#if`. */
  simplest(): Exact | bigint {
    const one = powerOfTen(this.#places)
    return this.#units % one ? this : this.#units / one
  }

  toFixed(): string {
    if (this.#text) return this.#text
    const digits = `${this.#units < 0 ? -this.#units : this.#units}`.padStart(this.#places + 1, '0')
    const point = digits.length - this.#places
    let end = digits.length
    while (end > point && digits[end - 1] === '0') end--
    this.#text =
      (this.#units < 0 ? '-' : '') + digits.slice(0, point) + (end > point ? `.${digits.slice(point, end)}` : '')
    return this.#text
  }

  toString(): string {
    return this.toFixed()
  }

  toJSON(): string {
    return this.toFixed()
  }
}
