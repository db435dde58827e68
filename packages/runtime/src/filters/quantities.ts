import { BYTE_SYSTEMS, fail, MAX_FILTERED, MAX_WIDTH } from '@prefmt/compiler/entries/shared.ts'
import { countOf, oneOf } from '../base/expect.ts'
import { fixedDigits } from '../numbers/fixed.ts'
import { integerDigits } from '../numbers/integers.ts'
import { numberOrDigits, sign, wholeNumber } from '../numbers/operands.ts'
import { punctuateUnits } from '../numbers/punctuation.ts'
import { roundScaled } from '../numbers/rounding.ts'
import { filler } from '../text/fill.ts'

/** A number without the zeros that would end its decimals, and without a minus before zero. */
function upToDecimals(value: number, precision: number): string {
  const magnitude = Math.abs(value)
  if (!(magnitude < 1e12)) return sign(value) + fixedDigits(value, precision).replace(/\.?0*$/, '')
  const units = roundScaled(magnitude, precision)
  return (value < 0 && units > 0 ? '-' : '') + punctuateUnits(units, precision, 0)
}

/** `P100` */
export const percentOf = (value: unknown, whole: number): string =>
  `${upToDecimals((Number(numberOrDigits(value)) * 100) / whole, 2)}%`

const SI_UNITS = [' B', ' kB', ' MB', ' GB', ' TB', ' PB', ' EB']
const IEC_UNITS = [' B', ' KiB', ' MiB', ' GiB', ' TiB', ' PiB', ' EiB']

export function bytes(value: unknown, system: unknown = 'si'): string {
  const isBinary = system !== 'si' && oneOf(system, BYTE_SYSTEMS) === 'iec'
  const base = isBinary ? 1024 : 1000
  let size = Number(numberOrDigits(value))
  if (!Number.isFinite(size)) return sign(size) + fixedDigits(size, 0)
  let power = 0
  // What would round to the base belongs to the next unit.
  for (; Math.abs(size) >= base - 0.05 && power < SI_UNITS.length - 1; power++) size /= base
  return upToDecimals(size, 1) + (isBinary ? IEC_UNITS : SI_UNITS)[power]
}

const ORDINAL_ENDINGS = ['th', 'st', 'nd', 'rd']

export function ordinal(value: unknown): string {
  // Longer ones take the engine minutes to read.
  if (typeof value === 'string' && value.length > MAX_FILTERED)
    fail('limit', `an ordinal may have ${MAX_FILTERED} digits`)
  const whole = wholeNumber(value)
  const lastTwo = Math.abs(typeof whole === 'bigint' ? Number(whole % 100n) : whole % 100)
  const ending = (lastTwo < 4 || lastTwo > 20) && ORDINAL_ENDINGS[lastTwo % 10]
  return sign(whole) + integerDigits(whole) + (ending || 'th')
}

/** A progress bar for a fraction from 0 to 1. It is full only at 1. */
export function bar(value: unknown, columns: unknown): string {
  const width = countOf(columns, MAX_WIDTH)
  const filled = Math.floor(Math.min(Math.max(Number(numberOrDigits(value)) || 0, 0), 1) * width + 1e-9)
  return filler('█', filled) + filler('░', width - filled)
}
