// Go's layouts, which show how to write the reference time: Mon Jan 2 15:04:05 MST 2006.

import type { Reading } from '@prefmt/compiler/entries/shared.ts'
import { remembered } from '../base/cache.ts'
import { paddedDigits } from '../base/digits.ts'
import { flattened } from '../base/flatten.ts'
import type { Clock } from '../dates/clock.ts'
import { zeroPadded } from '../dates/strftime.ts'
import { alignRight } from '../text/align.ts'

type Writer = (clock: Clock) => string | number

const padded =
  (reading: Reading, width: number): Writer =>
  (clock) =>
    zeroPadded(clock[reading] as number, width)
const spaced =
  (reading: Reading, width: number): Writer =>
  (clock) =>
    alignRight(clock[reading], width)
const plain =
  (reading: Reading): Writer =>
  (clock) =>
    clock[reading]

const WRITERS = /* @__PURE__ */ (() =>
  new Map<string, Writer>([
    ['January', plain('monthName')],
    ['Jan', plain('shortMonthName')],
    ['Monday', plain('weekdayName')],
    ['Mon', plain('shortWeekdayName')],
    // A zone without an abbreviation is its offset in Go.
    ['MST', (clock) => (/^GMT./.test(clock.zoneName) ? clock.offset.replace(/00$/, '') : clock.zoneName)],
    ['2006', (clock) => `${clock.year}`.padStart(4, '0')],
    ['06', padded('shortYear', 2)],
    ['01', padded('month', 2)],
    ['1', plain('month')],
    ['002', padded('dayOfYear', 3)],
    ['__2', spaced('dayOfYear', 3)],
    ['02', padded('day', 2)],
    ['_2', spaced('day', 2)],
    ['2', plain('day')],
    ['15', padded('hour', 2)],
    ['03', padded('hour12', 2)],
    ['3', plain('hour12')],
    ['04', padded('minute', 2)],
    ['4', plain('minute')],
    ['05', padded('second', 2)],
    ['5', plain('second')],
    ['PM', plain('meridiem')],
    ['pm', plain('lowerMeridiem')],
  ]))()

const ELEMENT =
  /(January|Monday|(?:Jan|Mon)(?![a-z])|MST|2006|002|__2|_2(?!006)|0[1-6]|15|[1-5]|PM|pm|[-Z]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d))/

const offsetWriter =
  (element: string): Writer =>
  (clock) => {
    if (element[0] === 'Z' && clock.offset === '+0000') return 'Z'
    return (element.includes(':') ? `${clock.colonOffset}:00` : `${clock.offset}00`).slice(0, element.length)
  }

/** Zeros ask for that many decimals, and nines for no more than are needed. */
const fractionWriter =
  (element: string): Writer =>
  (clock) => {
    const fraction = element[0] + paddedDigits(clock.nanosecond, 9).slice(0, element.length - 1)
    return element[1] === '9' ? fraction.replace(/[.,]?0*$/, '') : fraction
  }

const layouts = /* @__PURE__ */ remembered((layout: string) =>
  layout
    .split(ELEMENT)
    .map((part, i) =>
      i % 2 ? (WRITERS.get(part) ?? (/^[.,]/.test(part) ? fractionWriter : offsetWriter)(part)) : part,
    ),
)

export function writeLayout(clock: Clock, layout: string): string {
  let written = ''
  for (const part of layouts(layout)) written += typeof part === 'string' ? part : part(clock)
  return flattened(written)
}
