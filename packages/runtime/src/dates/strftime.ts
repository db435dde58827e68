import {
  type Directive,
  fail,
  isName,
  MAX_WIDTH,
  type NameReading,
  parseDatePattern,
} from '@prefmt/compiler/entries/shared.ts'
import { Cache } from '../base/cache.ts'
import { paddedDigits, wholeDigits } from '../base/digits.ts'
import { flattened } from '../base/flatten.ts'
import { alignRight } from '../text/align.ts'
import type { Clock } from './clock.ts'
import { clockOf } from './read.ts'

export const zeroPadded = (number: number, width: number): string =>
  width === 4 && number > 999 ? wholeDigits(number) : withZeros(number, width)

const withZeros = (number: number, width: number) =>
  number >= 0 && (number < 100 || width > 2) ? paddedDigits(number, width) : `${number}`.padStart(width, '0')

const patterns = /* @__PURE__ */ new Cache<(string | Directive)[]>()

/** For a pattern that comes from a value. Lowering writes a constant one out, directive by directive. */
export function strftime(value: unknown, pattern: string, zone?: string): string {
  return writeClock(clockOf(value, zone), piecesOf(pattern))
}

const tooLong = () => fail('limit', `a date pattern may have ${MAX_WIDTH} characters`)

export const piecesOf = (pattern: string): (string | Directive)[] =>
  patterns.get(pattern) ?? patterns.set(pattern, pattern.length > MAX_WIDTH ? tooLong() : parseDatePattern(pattern))

/** `nameOf` gives the names of another language. */
export function writeClock(
  clock: Clock,
  pieces: (string | Directive)[],
  nameOf?: (reading: NameReading) => string,
): string {
  let text = ''
  for (const piece of pieces) {
    if (typeof piece === 'string') text += piece
    else text += writeDirective(nameOf && isName(piece.reading) ? nameOf(piece.reading) : clock[piece.reading], piece)
  }
  return flattened(text, pieces.length)
}

function writeDirective(value: string | number, { width = 1, fill, upper }: Directive): string {
  if (typeof value === 'string') return upper ? value.toUpperCase() : value
  return fill === '0' && width > 1 ? zeroPadded(value, width) : alignRight(value, width)
}
