import type { Directive } from '@prefmt/compiler/date-pattern.ts'
import { parseDatePattern } from '@prefmt/compiler/date-pattern.ts'
import { Cache } from '../base/cache.ts'
import { paddedDigits } from '../base/digits.ts'
import { alignRight } from '../text/align.ts'
import type { Clock } from './clock.ts'
import { clockOf } from './read.ts'

export const zeroPadded = (number: number, width: number): string =>
  number >= 0 && (number < 100 || width === 6) ? paddedDigits(number, width) : `${number}`.padStart(width, '0')

const patterns = /* @__PURE__ */ new Cache<(string | Directive)[]>()

/** For a pattern that comes from a value. Lowering writes a constant one out, directive by directive. */
export function strftime(value: unknown, pattern: string, timeZone?: string): string {
  const clock = clockOf(value, timeZone)
  let text = ''
  for (const piece of patterns.get(pattern) ?? patterns.set(pattern, parseDatePattern(pattern))) {
    text += typeof piece === 'string' ? piece : writeDirective(clock, piece)
  }
  return text
}

function writeDirective(clock: Clock, { reading, width = 1, fill, upper }: Directive): string {
  const value = clock[reading]
  if (typeof value === 'string') return upper ? value.toUpperCase() : value
  return fill === '0' && width > 1 ? zeroPadded(value, width) : alignRight(value, width)
}
