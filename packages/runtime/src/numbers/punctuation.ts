// Group separators and the decimal point.

import { decimals, paddedDigits, wholeDigits } from '../base/digits.ts'
import { flattened } from '../base/flatten.ts'
import { growing } from '../base/long-text.ts'
import { tenTo } from './rounding.ts'

/** How a locale writes the digits of a number. */
export interface LocalMarks {
  point: string
  group(whole: number | bigint): string
}

/** A separator between thousands, or a locale's marks. */
export type Grouping = string | LocalMarks | undefined

/** A whole part, and `places` decimals. `keepPoint` writes the point even without any. */
export function punctuate(
  whole: number,
  rest: number,
  places: number,
  grouping: Grouping,
  keepPoint?: boolean,
): string {
  if (typeof grouping === 'object') return punctuateLocally(whole, rest, places, grouping, keepPoint)
  return wholeDigits(whole, grouping) + (places > 0 ? decimals(rest, places) : keepPoint ? '.' : '')
}

const punctuateLocally = (whole: number, rest: number, places: number, marks: LocalMarks, keepPoint?: boolean) =>
  marks.group(whole) + (places > 0 ? marks.point + paddedDigits(rest, places) : keepPoint ? marks.point : '')

/** The number units × 10^-places, without the zeros that end it past the first `fewest` decimals. */
export function punctuateUnits(
  units: number,
  places: number,
  fewest: number,
  grouping?: Grouping,
  keepPoint?: boolean,
): string {
  const whole = Math.floor(units / tenTo(places))
  let rest = units - whole * tenTo(places)
  let kept = rest === 0 ? fewest : places
  for (; kept > fewest && Math.floor(rest / 10) * 10 === rest; kept--) rest /= 10
  return punctuate(whole, rest, kept, grouping, keepPoint)
}

/** The same for a magnitude that is text already, such as `1234.5` or `1e+30`. */
export function punctuateText(text: string, grouping: Grouping, keepPoint?: boolean): string {
  if (!grouping && !keepPoint) return text
  const end = text.search(/\D|$/)
  const whole = text.slice(0, end)
  const rest = (keepPoint && text[end] !== '.' ? '.' : '') + text.slice(end)
  if (typeof grouping !== 'object') return (grouping ? group(whole, grouping) : whole) + rest
  return grouping.group(BigInt(whole)) + rest.replace('.', grouping.point)
}

/** Puts a separator between groups of digits, counted from the right. */
export function group(digits: string, separator: string, size = 3): string {
  const first = digits.length % size || size
  let grouped = digits.slice(0, first)
  for (let i = first, count = 0; i < digits.length; i += size)
    grouped = growing(grouped + separator + digits.slice(i, i + size), ++count)
  return flattened(grouped, digits.length / size)
}

/** Puts a separator between groups of decimals, counted from the point. */
export function groupFraction(digits: string, separator: string): string {
  const point = digits.indexOf('.')
  if (point < 0) return digits
  let grouped = ''
  let kept = 0
  for (let at = point + 1; at < digits.length && (digits.charCodeAt(at) - 48) >>> 0 < 10; at++) {
    if (at === point + 1 || (at - point) % 3 !== 1) continue
    grouped = growing(grouped + digits.slice(kept, at) + separator, at - point)
    kept = at
  }
  return flattened(grouped + digits.slice(kept))
}
