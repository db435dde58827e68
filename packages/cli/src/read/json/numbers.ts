// Numbers that have more digits than a double holds.

const INTEGER = /^-?\d+$/
const LONG_NUMBER = /(?<![\d."])\d[\d.]{15,}(?:[eE][-+]?\d+)?/g

/** The runtime knows a decimal by its `toFixed`, and takes the digits from its text. All else sees the nearest double. */
class LongDecimal extends Number {
  readonly #digits: string

  constructor(digits: string) {
    super(digits)
    this.#digits = digits
  }

  override toString(): string {
    return this.#digits
  }

  [Symbol.toPrimitive](hint: string): string | number {
    return hint === 'string' ? this.#digits : this.valueOf()
  }
}

const significantDigits = (number: string) => number.replace(/e.*|\D/gi, '').replace(/^0+|(?<!0)0+$/g, '')

export function isRounded(number: string): boolean {
  if (number.length < 16) return false
  if (INTEGER.test(number)) return !Number.isSafeInteger(Number(number))
  const nearest = String(Number(number))
  return nearest !== number && significantDigits(nearest) !== significantDigits(number)
}

export const mayHaveRounded = (json: string): boolean => json.match(LONG_NUMBER)?.some(isRounded) ?? false

export const exactNumber = (number: string): unknown =>
  INTEGER.test(number)
    ? BigInt(number)
    : new LongDecimal(number.replace(/(?<=\.\d+?)0+$/, (zeros) => (/e/i.test(number) ? zeros : '')))
