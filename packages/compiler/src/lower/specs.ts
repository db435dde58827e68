import { hasNumberFlags, type Spec } from '../spec.ts'
import { asText } from './expressions.ts'
import type { Value } from './program.ts'
import type { Scope } from './scope.ts'
import { constant, isText, textCall } from './values.ts'

/** The highest precision at which `fixed` has a fast path. */
const FAST_PRECISION = 11
const RADIXES: Record<string, number> = { b: 2, o: 8, x: 16, X: 16 }

/** Picks the narrowest writers that carry out a spec. `formatValue` is the general one, and can do them all. */
export function lowerSpec(scope: Scope, value: Value, spec: Spec): Value {
  if (spec.type === 'n') return textCall('formatLocal', value, constant(spec), scope.option('locale'))
  const narrow =
    spec.type === 's' || !(spec.type || spec.grouping) ? lowerText(scope, value, spec) : lowerNumber(value, spec)
  return narrow ?? textCall('formatValue', value, constant(spec))
}

function lowerText(scope: Scope, value: Value, spec: Spec): Value | undefined {
  const { width, precision, fill = ' ' } = spec
  const textual = spec.type === 's' || isText(value)
  // Without a type, these mean one thing for a number and another for a string.
  if (hasNumberFlags(spec) || spec.zero || (precision !== undefined && !textual)) return undefined
  if (spec.codepoints) return undefined
  const align = spec.align ?? (textual ? '<' : undefined)
  const subject = precision === undefined ? value : textCall('clip', asText(scope, value), constant(precision))
  if (!width) return asText(scope, subject)
  if (!align) return textCall('alignByType', subject, constant(width))
  if (fill === ' ' && align !== '^')
    return textCall(align === '<' ? 'alignLeft' : 'alignRight', subject, constant(width))
  return textCall('pad', asText(scope, subject), constant(width), constant(align), constant(fill))
}

function lowerNumber(value: Value, spec: Spec): Value | undefined {
  const { type, width, align, grouping, precision = 6 } = spec
  const zeros = spec.zero && !align && !grouping
  if (spec.sign || spec.z || spec.fill || align === '=' || align === '^' || (spec.zero && !zeros)) return undefined

  const radix = RADIXES[type!]
  let digits: Value
  if (radix && !grouping) {
    const prefix = spec.alternate ? `0${type}` : ''
    const least = constant(zeros && width ? width - prefix.length : 0)
    digits =
      radix === 16
        ? textCall(type === 'x' ? 'hex' : 'upperHex', value, constant(prefix), least)
        : textCall('radix', value, constant(prefix), least, constant(radix))
    if (zeros) return digits
  } else if (spec.alternate || grouping === '_') return undefined
  else if (type === 'd') digits = textCall(grouping ? 'groupedInteger' : 'integer', value)
  else if (!type && spec.precision === undefined) digits = textCall('groupedNumber', value)
  else if (type === '%' && !grouping && precision <= FAST_PRECISION)
    digits = textCall('percent', value, constant(precision))
  else if (type === 'f' && precision <= FAST_PRECISION)
    digits = textCall(grouping ? 'groupedFixed' : 'fixed', value, constant(precision))
  else return undefined

  // Digits are one column each, so these pads measure nothing.
  if (!width) return digits
  return textCall(zeros ? 'padZeros' : align === '<' ? 'padEnd' : 'padStart', digits, constant(width))
}
