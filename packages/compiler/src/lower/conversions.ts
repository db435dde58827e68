// C's conversions, from the parts that Python's specs are made of, and a few more where the two differ.

import type { Value } from '../program/program.ts'
import { call, choose, concat, constant, operate, textCall } from '../program/values.ts'
import type { Scope } from './scope.ts'
import type { Layout } from './specs.ts'
import { digitsOf, lowerText, padNumber, signOf } from './specs.ts'

const NOTHING = /* @__PURE__ */ constant(undefined)

const isStar = (size: Value | undefined) => !!size && size.kind !== 'constant'

/** A `*` precision may turn out to be none. An integer conversion gets a value that is whole already. */
export function lowerConversion(scope: Scope, value: Value, layout: Layout): Value {
  const { type } = layout
  if (type === 's') return lowerString(scope, value, layout)
  if (type === 'o' || type === 'O') {
    const [first, held] = scope.hold(value)
    const inspected = lowerString(scope, held, { ...layout, precision: undefined })
    return choose(call('isNumber', first), lowerNumber(scope, held, layout), inspected)
  }
  if (type !== 'v') return lowerNumber(scope, value, layout)
  const [first, held] = scope.hold(value)
  const plain = () =>
    lowerNumber(scope, call('plainNumber', held), { ...layout, type: undefined, precision: undefined })
  const general = () => lowerNumber(scope, held, { ...layout, type: 'g' })
  let number = layout.precision ? general() : plain()
  if (isStar(layout.precision)) number = choose(operate(layout.precision!, '===', NOTHING), plain(), number)
  return choose(call('isNumeric', first), number, lowerString(scope, held, layout))
}

function lowerString(scope: Scope, value: Value, layout: Layout): Value {
  const { width, align, precision, codepoints } = layout
  if (!isStar(width)) return lowerText(scope, value, { width, precision, codepoints }, align ?? '>')
  const shown = lowerText(scope, value, { precision, codepoints }, '<')
  return textCall('cAlign', shown, width!, constant(!!align), constant(codepoints))
}

function lowerNumber(scope: Scope, value: Value, layout: Layout): Value {
  const { type = '', width, align, precision } = layout
  const isInteger = /[dboOxX]/.test(type)
  const [first, number] = scope.hold(/a/i.test(type) ? call('cDouble', value) : value, 'number')
  const head = concat(signOf(first, layout), prefixOf(number, layout))
  const digits = isInteger ? integerDigits(scope, number, layout) : floatDigits(scope, number, layout)

  let zeros = constant(!!layout.zero && !align)
  if (layout.zero && !align && !isInteger) zeros = call('cIsFinite', number)
  else if (layout.zero && precision) zeros = isStar(precision) ? operate(precision, '===', NOTHING) : constant(false)
  if (width && (isStar(width) || zeros.kind !== 'constant'))
    return textCall('cPad', head, digits, width, constant(!!align), zeros)
  // glibc groups the digits, but not the zeros that pad them.
  return padNumber(head, digits, { width, align, zero: zeros.kind === 'constant' && !!zeros.value })
}

function prefixOf(number: Value, { type, alternate }: Layout): Value {
  const none = constant('')
  if (type === 'O') return constant('0o')
  if (type === 'a' || type === 'A') return choose(call('cIsFinite', number), constant(type === 'a' ? '0x' : '0X'), none)
  return alternate && /[bxX]/.test(type!) ? choose(number, constant(`0${type}`), none) : none
}

function integerDigits(scope: Scope, number: Value, { type, precision, grouping, alternate }: Layout): Value {
  let digits = digitsOf(scope, number, { type: type === 'O' ? 'o' : type, grouping: precision ? undefined : grouping })
  if (precision) digits = textCall('cLeastDigits', digits, precision, constant(grouping))
  return alternate && type === 'o' ? textCall('cOctal', digits) : digits
}

function floatDigits(scope: Scope, number: Value, layout: Layout): Value {
  const { type, precision = NOTHING, alternate } = layout
  if (type !== 'a' && type !== 'A') return digitsOf(scope, number, layout)
  return textCall('cHexDigits', number, precision, constant(type), constant(alternate))
}
