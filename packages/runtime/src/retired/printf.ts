import type { Spec } from '@prefmt/compiler/entries/shared.ts'
import { digitsOf } from '../numbers/general.ts'
import { plainNumber, sign, wholeNumber } from '../numbers/operands.ts'
import { plainDigits } from '../numbers/significant.ts'
import {
  cAlign,
  cDouble,
  cHexDigits,
  cIsFinite,
  cLeastDigits,
  cOctal,
  cPad,
  cPrecision,
  cWidth,
} from '../printf/conversions.ts'
import { isNumber } from '../values/conditions.ts'
import { formatValue } from './numbers.ts'

/** Any conversion. `stars` are the arguments of a `*` width and a `*` precision, which `starred` says are present. */
export function cFormat(value: unknown, spec: Spec, starred = '', ...stars: unknown[]): string {
  const { type, codepoints } = spec
  const width = starred.includes('w') ? cWidth(stars[0]) : (spec.width ?? 0)
  const precision = starred.includes('p') ? cPrecision(stars.at(-1)) : spec.precision
  const left = spec.align === '<'
  if (type === 's' || (type === 'v' && !isNumber(value))) {
    return cAlign(formatValue(value, { type: 's', precision, codepoints }), width, left, codepoints)
  }
  const isInteger = 'dboOxX'.includes(type!)
  const [number, prefix, digits] = (isInteger ? integerParts : floatParts)(value, { ...spec, precision })
  const zeros = spec.zero && (isInteger ? precision === undefined : cIsFinite(number))
  return cPad(sign(number, spec.sign) + prefix, digits, width, left, zeros)
}

type Parts = [number: unknown, prefix: string, digits: string]

function integerParts(value: unknown, { type, precision, grouping, alternate }: Spec): Parts {
  const whole = wholeNumber(value)
  const digits = cLeastDigits(digitsOf(whole, { type: type === 'O' ? 'o' : type }), precision, grouping)
  if (type === 'o') return [whole, '', alternate ? cOctal(digits) : digits]
  return [whole, type === 'O' ? '0o' : alternate && whole && type !== 'd' ? `0${type}` : '', digits]
}

function floatParts(value: unknown, spec: Spec): Parts {
  const { type, precision, alternate } = spec
  if (type === 'v' && precision === undefined) return [plainNumber(value), '', plainDigits(value)]
  if (type !== 'a' && type !== 'A') return [value, '', digitsOf(value, type === 'v' ? { type: 'g', precision } : spec)]
  const double = cDouble(value)
  return [double, cIsFinite(double) ? (type === 'a' ? '0x' : '0X') : '', cHexDigits(double, precision, type, alternate)]
}
