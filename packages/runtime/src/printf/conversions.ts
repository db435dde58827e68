// Where C differs from Python. The plain conversions go straight to the shared writers and never come here.
import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import { type Spec, sizeFault } from '@prefmt/compiler/spec.ts'
import { expected } from '../base/expect.ts'
import { inspect } from '../filters/inspect.ts'
import { group, isDecimalText, isNegative, isNonFinite, toDecimal, wholeDigits } from '../numbers/decimal.ts'
import { character, formatValue, layOut, type Numeral, numeralOf } from '../numbers/general.ts'
import { hexFloat } from '../numbers/hex-float.ts'
import { isNumber } from '../values/conditions.ts'

/** `%d` drops a fraction. */
export const cInteger = (value: unknown): number | bigint =>
  typeof value === 'number' && Number.isFinite(value) ? Math.trunc(value) : exactInteger(value)

function exactInteger(value: unknown): bigint {
  if (isNonFinite(value)) fail('type', `expected a finite number, got ${value}`)
  const decimal = toDecimal(value)
  return BigInt((decimal.negative ? '-' : '') + wholeDigits(decimal))
}

/** A negative number as two's complement. One that `bits` cannot hold takes the next size that can, so nothing is cut. */
export function cUnsigned(value: unknown, bits: number): number | bigint {
  const whole = cInteger(value)
  if (whole >= 0) return whole
  let size = bits
  while (BigInt.asIntN(size, BigInt(whole)) !== BigInt(whole)) size *= 2
  return BigInt.asUintN(size, BigInt(whole))
}

/** `h` and `hh` convert to a short and a char, as in C. */
export const cNarrow = (value: unknown, bits: number, signed: boolean): bigint =>
  signed ? BigInt.asIntN(bits, BigInt(cInteger(value))) : BigInt.asUintN(bits, BigInt(cInteger(value)))

export const cCharacter = (value: unknown): string =>
  typeof value === 'string' ? ([...value.slice(0, 2)][0] ?? '') : character(BigInt(cInteger(value)))

export function cCodePoint(value: unknown, shown: boolean): string {
  const letter = cCharacter(value)
  const code = letter.codePointAt(0) ?? expected('a code point', value)
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}${shown && !/\p{C}/u.test(letter) ? ` '${letter}'` : ''}`
}

export const cBoolean = (value: unknown): string =>
  typeof value === 'boolean' ? String(value) : expected('a boolean', value)

export const cTypeName = (value: unknown): string =>
  value === null
    ? 'null'
    : typeof value === 'object'
      ? Object.getPrototypeOf(value)?.constructor?.name || 'Object'
      : typeof value

/** `%#v` */
export const cLiteral = (value: unknown): string => (typeof value === 'string' ? JSON.stringify(value) : inspect(value))

/** Any conversion. `stars` are the arguments of a `*` width and a `*` precision, which `starred` says are present. */
export function cFormat(value: unknown, written: Spec, starred = '', ...stars: unknown[]): string {
  const spec = starred ? withStars(written, starred, stars) : written
  const { type, align, precision } = spec
  if (type === 's' || (type === 'v' && !isNumber(value))) {
    return formatValue(value, { ...spec, type: 's', align: align ?? '>', zero: false, fill: ' ' })
  }
  const isInteger = 'dboOxX'.includes(type!)
  const numeral = isInteger ? integerNumeral(BigInt(value as bigint), spec) : floatNumeral(value, spec)
  const zero = spec.zero && !align && !isNonFinite(value) && !(isInteger && precision !== undefined)
  // glibc groups the digits, but not the zeros that pad them.
  const whole = spec.grouping ? group(numeral.whole, ',') : numeral.whole
  return layOut({ ...numeral, whole }, { ...spec, zero, grouping: undefined })
}

function withStars(written: Spec, starred: string, stars: unknown[]): Spec {
  const spec = { ...written }
  const sizes = stars.map((star) => Number(cInteger(star)))
  if (starred.includes('w')) {
    spec.width = Math.abs(sizes[0]!)
    if (sizes[0]! < 0) spec.align = '<'
  }
  if (starred.includes('p') && sizes.at(-1)! >= 0) spec.precision = sizes.at(-1)
  const fault = sizeFault(spec)
  return fault ? fail(...fault) : spec
}

function integerNumeral(value: bigint, { type, precision, alternate }: Spec): Numeral {
  const numeral = numeralOf(value, { type: type === 'O' ? 'o' : type })
  let whole = value === 0n && precision === 0 ? '' : numeral.whole.padStart(precision ?? 0, '0')
  if (alternate && type === 'o' && whole[0] !== '0') whole = `0${whole}`
  const prefix = type === 'O' ? '0o' : alternate && value !== 0n && 'bxX'.includes(type!) ? `0${type}` : ''
  return { ...numeral, prefix, whole }
}

function floatNumeral(value: unknown, spec: Spec): Numeral {
  const { type, precision } = spec
  if (type === 'v')
    return numeralOf(value, { precision, type: precision === undefined || typeof value === 'bigint' ? undefined : 'g' })
  if (type !== 'a' && type !== 'A') return numeralOf(value, spec)
  const number = isNumber(value) || isDecimalText(value) ? Number(value) : expected('a number', value)
  if (isNonFinite(number)) return numeralOf(number, { type: type === 'a' ? 'f' : 'F' })
  const digits = hexFloat(number, precision, spec.alternate)
  return {
    negative: isNegative(number),
    prefix: type === 'a' ? '0x' : '0X',
    whole: '',
    rest: type === 'a' ? digits : digits.toUpperCase(),
  }
}
