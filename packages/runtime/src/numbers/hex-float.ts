import { wholeDigits } from '../base/digits.ts'
import { filler } from '../text/fill.ts'
import { radixDigits } from './integers.ts'
import { padBetween } from './layout.ts'

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))
const FRACTION_DIGITS = 13

/** The magnitude of a finite double as glibc's `%a` writes it, less the `0x`. */
export function hexFloat(value: number, precision: number | undefined, keepPoint?: boolean, upper = false): string {
  view.setFloat64(0, Math.abs(value))
  const high = view.getUint32(0)
  const biased = high >>> 20
  const mantissa = ((high & 0xfffff) + (biased ? 0x100000 : 0)) * 2 ** 32 + view.getUint32(4)
  let kept = Math.min(precision ?? FRACTION_DIGITS, FRACTION_DIGITS)
  // Dividing by a power of two loses nothing, so a half here is a true tie.
  const scaled = mantissa / sixteenTo(FRACTION_DIGITS - kept)
  const floor = Math.floor(scaled)
  let units = floor + (scaled - floor === 0.5 ? floor & 1 : Number(scaled - floor > 0.5))
  for (; precision === undefined && kept > 0 && (units & 15) === 0; kept--) units /= 16
  const first = Math.floor(units / sixteenTo(kept))
  const fraction =
    kept > 0
      ? padBetween('.', radixDigits(units - first * sixteenTo(kept), 16, upper), kept + 1, '0')
      : keepPoint
        ? '.'
        : ''
  const zeros = precision !== undefined && precision > kept ? filler('0', precision - kept) : ''
  const exponent = value === 0 ? 0 : Math.max(biased, 1) - 1023
  const mark = exponent < 0 ? (upper ? 'P-' : 'p-') : upper ? 'P+' : 'p+'
  return wholeDigits(first) + fraction + zeros + (mark + wholeDigits(Math.abs(exponent)))
}

/** Shifts are far quicker than `**`, and two of them reach 16^13. */
const sixteenTo = (power: number) => (1 << (2 * power)) * (1 << (2 * power))
