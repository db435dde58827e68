// Python's whole spec, for every value. The specialised writers must agree with this, and fall short only in reach.
import { hasNumberFlags, isIntegerType, type Spec } from '@prefmt/compiler/spec.ts'
import { expected } from '../base/expect.ts'
import { pad } from '../text/align.ts'
import { clip } from '../text/cut.ts'
import { isNumber } from '../values/conditions.ts'
import { text } from '../values/text.ts'
import { type Decimal, exponentText, fixedText, group, isNonFinite, round, toBigInt, toDecimal } from './decimal.ts'
import { nonFiniteText } from './fixed.ts'

/** A number's text before layout. */
export interface Numeral {
  negative: boolean
  prefix: string
  /** The leading digits, which are grouped and padded with zeros. Empty for `inf` and `nan`. */
  whole: string
  rest: string
}

export function formatValue(value: unknown, spec: Spec): string {
  const { type, width = 0, precision, codepoints } = spec
  if (type ? type !== 's' : isNumber(value) || hasNumberFlags(spec)) return layOut(numeralOf(value, spec), spec)
  let shown = text(value)
  if (precision !== undefined) shown = codepoints ? [...shown].slice(0, precision).join('') : clip(shown, precision)
  return pad(shown, width, spec.align ?? '<', fillOf(spec), codepoints)
}

const fillOf = (spec: Spec) => spec.fill ?? (spec.zero ? '0' : ' ')

export function numeralOf(value: unknown, spec: Spec): Numeral {
  const { type = '' } = spec
  const numeral = isIntegerType(type) ? integerNumeral(toBigInt(value), spec) : floatNumeral(value, spec)
  if (!/[XEFG]/.test(type)) return numeral
  return { ...numeral, whole: numeral.whole.toUpperCase(), rest: numeral.rest.toUpperCase() }
}

export function character(code: bigint): string {
  return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(Number(code)) : expected('a code point', Number(code))
}

function integerNumeral(value: bigint, { type, alternate }: Spec): Numeral {
  if (type === 'c') return { negative: false, prefix: '', whole: '', rest: character(value) }
  const base = type === 'd' ? 10 : type === 'b' ? 2 : type === 'o' ? 8 : 16
  const prefix = alternate && type !== 'd' ? `0${type}` : ''
  return { negative: value < 0, prefix, whole: (value < 0 ? -value : value).toString(base), rest: '' }
}

function floatNumeral(input: unknown, spec: Spec): Numeral {
  const { type, precision } = spec
  const suffix = type === '%' ? '%' : ''
  // Python multiplies a double as a double, rounding error and all.
  const value = suffix && typeof input === 'number' ? input * 100 : input
  const plain = !type && precision === undefined
  if (isNonFinite(value)) {
    return {
      negative: value < 0,
      prefix: '',
      whole: '',
      rest: plain ? String(Math.abs(value)) : nonFiniteText(value) + suffix,
    }
  }
  const decimal = toDecimal(value)
  if (suffix && typeof value !== 'number' && decimal.digits) decimal.point += 2
  const shown = plain ? String(value).replace(/^[-+]/, '') : floatText(decimal, spec)
  const negative = plain ? String(value)[0] === '-' : decimal.negative
  const whole = /^\d*/.exec(shown)![0]
  const point = spec.alternate && !plain && shown[whole.length] !== '.' ? '.' : ''
  const isZero = spec.z && !/^[0.]*[1-9]/.test(shown)
  return { negative: negative && !isZero, prefix: '', whole, rest: point + shown.slice(whole.length) + suffix }
}

function floatText(decimal: Decimal, { type = '', precision = 6, alternate }: Spec): string {
  if (/[fF%]/.test(type)) return fixedText(decimal, precision)
  if (/[eE]/.test(type)) return exponentText(decimal, precision)

  const significant = precision || 1
  const rounded = round(decimal, significant)
  let count = alternate ? significant : rounded.digits.length
  while (!alternate && rounded.digits[count - 1] === '0') count--
  // With no type, fixed notation always shows a decimal, and so gives way to an exponent one digit sooner.
  const decimals = type ? 0 : 1
  if (rounded.point < -3 || rounded.point > significant - decimals) return exponentText(rounded, Math.max(count - 1, 0))
  return fixedText(rounded, Math.max(count - rounded.point, decimals))
}

export function layOut({ negative, prefix, whole, rest }: Numeral, spec: Spec): string {
  const { width = 0, grouping, codepoints } = spec
  const head = (negative ? '-' : spec.sign === '-' ? '' : (spec.sign ?? '')) + prefix
  const fill = fillOf(spec)
  const align = spec.align ?? (spec.zero ? '=' : '>')
  let digits = whole
  if (grouping && whole) {
    const size = /[boxX]/.test(spec.type ?? '') ? 4 : 3
    // Zeros of the padding are grouped like digits, and never leave a separator in front.
    const room = align === '=' && fill === '0' ? width - head.length - rest.length : 0
    digits = group(whole.padStart(room - Math.floor((room - 1) / (size + 1)), '0'), grouping, size)
  }
  if (align === '=') return head + pad(digits + rest, width - head.length, '>', fill, codepoints)
  return pad(head + digits + rest, width, align, fill, codepoints)
}
