import { group, toBigInt } from './decimal.ts'
import { FAST_LIMIT, groupedDigits, HEX_PAIRS, plainDigits } from './digits.ts'

export const isSmallWhole = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value < FAST_LIMIT && Math.floor(value) === value

/** `d` */
export const integer = (value: unknown): string => (isSmallWhole(value) ? plainDigits(value) : exactInteger(value))

const exactInteger = (value: unknown) => String(Number.isSafeInteger(value) ? value : toBigInt(value))

/** `,d` */
export const groupedInteger = (value: unknown): string =>
  isSmallWhole(value) ? groupedDigits(value) : exactInteger(value).replace(/\d+/, (digits) => group(digits, ','))

/** `05d`: zeros go between the sign and the digits. */
export function padZeros(digits: string, width: number): string {
  if (digits.length >= width) return digits
  return digits[0] === '-' ? `-${digits.slice(1).padStart(width - 1, '0')}` : '0'.repeat(width - digits.length) + digits
}

/** `#010b`: `least` is the width less the prefix, and a minus takes one of its places. */
export function radix(value: unknown, prefix: string, least: number, base: number): string {
  const whole = Number.isSafeInteger(value) ? (value as number) : toBigInt(value)
  if (whole < 0) return `-${prefix}${(-whole).toString(base).padStart(least - 1, '0')}`
  return prefix + whole.toString(base).padStart(least, '0')
}

/** `#010x`, with a fast path for whole bytes of a 32-bit number. */
export function hex(value: unknown, prefix: string, least: number): string {
  if (typeof value === 'number' && value >>> 0 === value) {
    if (least === 8) return prefix + HEX_PAIRS[value >>> 24] + HEX_PAIRS[(value >>> 16) & 255] + hexWord(value)
    if (least === 4 && value < 65536) return prefix + hexWord(value)
    if (least === 2 && value < 256) return prefix + HEX_PAIRS[value]
  }
  return radix(value, prefix, least, 16)
}

const hexWord = (value: number) => HEX_PAIRS[(value >>> 8) & 255]! + HEX_PAIRS[value & 255]

export const upperHex = (value: unknown, prefix: string, least: number): string =>
  hex(value, prefix, least).toUpperCase()
