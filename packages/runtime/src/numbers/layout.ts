// The last part of writing a number. Digits take one column each, so these pads measure nothing.

import { filler, spaces, surround } from '../text/fill.ts'
import { group } from './punctuation.ts'

export const padStart = (digits: string, width: number): string =>
  digits.length < width ? spaces(width - digits.length) + digits : digits

/** `more` spaces follow, whatever the width. */
export const padEnd = (digits: string, width: number, more = 0): string =>
  digits + spaces(digits.length < width ? width - digits.length + more : more)

/** Any fill, on any side. */
export const padDigits = (digits: string, width: number, align: string, fill: string, codepoints?: boolean): string =>
  surround(digits, width - digits.length, align, fill, codepoints)

/** `=` and `0`: the fill goes between the digits and their head, which is the sign and the prefix. */
export function padBetween(head: string, digits: string, width: number, fill: string, codepoints?: boolean): string {
  const gap = width - head.length - digits.length
  if (gap <= 0) return head + digits
  return head + filler(fill, gap, codepoints) + digits
}

const ZERO = 48

/** Zeros that are grouped like the digits after them, in groups of `size`. They never leave a separator in front. */
export function padGrouped(head: string, digits: string, width: number, separator: string, size: number): string {
  const gap = width - head.length - digits.length
  if (gap <= 0) return head + digits
  let first = 0
  // Only hex has letters for digits, and it has nothing after its digits.
  if (size === 4) first = digits.length % 5
  else while (first < digits.length && (digits.charCodeAt(first) - ZERO) >>> 0 < 10) first++
  // `inf` and `nan` have no groups.
  if (first === 0) return padBetween(head, digits, width, '0')
  const key = ((gap * 4 + first - 1) * 2 + size - 3) * 2 + Number(separator === ',')
  const zeros =
    gap < MOST_KEPT
      ? (ZEROS[key] ??= groupedZeros(gap, first, separator, size))
      : groupedZeros(gap, first, separator, size)
  return head + zeros + digits
}

const MOST_KEPT = 32
const ZEROS: string[] = /* @__PURE__ */ Array(512)

function groupedZeros(gap: number, first: number, separator: string, size: number): string {
  const room = gap + first
  return group('0'.repeat(room - Math.floor((room - 1) / (size + 1))), separator, size).slice(0, -first)
}
