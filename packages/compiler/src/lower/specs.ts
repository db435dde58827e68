// A spec as calls of parts that compose: an operand, a sign, digits and a pad. Each part is quick for every
// ordinary value and exact for the rest, so no spec is much slower than its neighbour.

import type { Value } from '../program/program.ts'
import { call, choose, concat, constant, isText, textCall } from '../program/values.ts'
import type { Flags } from '../tree/spec.ts'
import { baseOf, fillOf, isFixedType, needsNumber, numberAlignOf, plusOf, prefixOf, type Spec } from '../tree/spec.ts'
import { asText } from './expressions.ts'
import type { Scope } from './scope.ts'

/** A spec whose sizes are lowered, so that it makes no difference whether they come from values. */
export type Layout = Flags & { width?: Value; precision?: Value }

export const layoutOf = (spec: Spec, width?: Value, precision?: Value): Layout => ({
  ...spec,
  width: width ?? (spec.width ? constant(spec.width) : undefined),
  precision: precision ?? (spec.precision === undefined ? undefined : constant(spec.precision)),
})

const NOTHING = /* @__PURE__ */ constant(undefined)

export function lowerSpec(scope: Scope, value: Value, layout: Layout): Value {
  const { type, width, align, precision, codepoints } = layout
  if (type === 'c') return padText(textCall('character', call('wholeNumber', value)), layout, align ?? '>')
  if (needsNumber(layout)) return lowerNumber(scope, value, layout)
  if (type && precision && !isText(value))
    return lowerText(scope, call('uncutNumber', value, precision), layout, align ?? '<')
  if (type || isText(value)) return lowerText(scope, value, layout, align ?? '<')
  // With no type, the rest mean one thing for a number and another for a string.
  if (!layout.zero && !precision) {
    if (align || !width) return lowerText(scope, value, layout, align ?? '<')
    if (!codepoints && !scope.unit.options.types) return textCall('alignByType', value, width)
  }
  const [first, held] = scope.hold(value)
  return choose(
    call('isNumeric', first),
    lowerNumber(scope, held, layout),
    lowerText(scope, held, layout, align ?? '<'),
  )
}

export function lowerText(scope: Scope, value: Value, layout: Layout, align: string): Value {
  const { width, precision, codepoints } = layout
  const whole = asText(scope, value)
  const shown = precision ? textCall(codepoints ? 'clipCodePoints' : 'clip', whole, precision) : whole
  if (!width || codepoints || align === '^' || fillOf(layout) !== ' ') return padText(shown, layout, align)
  // These two make the text themselves, and so know when it is a number's and needs no measuring.
  return textCall(
    align === '<' ? 'alignLeft' : 'alignRight',
    precision || scope.unit.options.types ? shown : value,
    width,
  )
}

const padText = (shown: Value, layout: Layout, align: string) =>
  layout.width
    ? textCall('pad', shown, layout.width, constant(align), constant(fillOf(layout)), constant(layout.codepoints))
    : shown

function lowerNumber(scope: Scope, value: Value, layout: Layout): Value {
  const [first, number] = scope.hold(operandOf(value, layout), 'number')
  const head = concat(signOf(first, layout), constant(prefixOf(layout)))
  const digits = digitsOf(scope, number, layout)
  const { fractionGrouping } = layout
  return padNumber(
    head,
    fractionGrouping ? textCall('groupFraction', digits, constant(fractionGrouping)) : digits,
    layout,
  )
}

export const signOf = (number: Value, layout: Layout): Value => textCall('sign', number, constant(plusOf(layout)))

function operandOf(value: Value, { type, precision, z }: Layout): Value {
  if (baseOf(type) === 16) return call('wholeOrBytes', value)
  if (type === 'd' || baseOf(type)) return call('wholeNumber', value)
  let operand = value
  if (type === '%') operand = call('hundredfold', value)
  else if (!precision && (!type || type === 'n')) operand = call(type ? 'localNumber' : 'plainNumber', value)
  return z ? call('unsignZero', operand, isFixedType(type) ? (precision ?? constant(6)) : NOTHING) : operand
}

export function digitsOf(scope: Scope, number: Value, { type, precision, ...flags }: Layout): Value {
  const [grouping, alternate] = [constant(flags.grouping), constant(flags.alternate)]
  const base = baseOf(type)
  if (base)
    return textCall(
      'radixDigits',
      number,
      constant(base),
      constant(type === 'X' || (flags.grouping ? false : undefined)),
      grouping,
    )
  if (type === 'd') return textCall('integerDigits', number, grouping)
  if (type === 'n') return textCall('localDigits', number, scope.option('locale'), precision ?? NOTHING, alternate)
  if (!type && !precision) return textCall('plainDigits', number, grouping)
  const writer = isFixedType(type) ? 'fixedDigits' : type === 'e' || type === 'E' ? 'exponentDigits' : 'generalDigits'
  const isDefault = (type === 'f' || type === 'e' || type === '%') && !flags.grouping && !flags.alternate
  const digits = textCall(
    writer,
    number,
    precision ?? constant(6),
    isDefault ? NOTHING : constant(type),
    grouping,
    alternate,
  )
  return type === '%' ? concat(digits, constant(type)) : digits
}

export function padNumber(head: Value, digits: Value, layout: Layout): Value {
  const { width, grouping, type } = layout
  const [align, fill, codepoints] = [numberAlignOf(layout), fillOf(layout), constant(layout.codepoints)]
  if (!width) return concat(head, digits)
  if (align === '=') {
    return grouping && fill === '0'
      ? textCall('padGrouped', head, digits, width, constant(grouping), constant(baseOf(type) ? 4 : 3))
      : textCall('padBetween', head, digits, width, constant(fill), codepoints)
  }
  if (fill === ' ' && align !== '^') return textCall(align === '<' ? 'padEnd' : 'padStart', concat(head, digits), width)
  return textCall('padDigits', concat(head, digits), width, constant(align), constant(fill), codepoints)
}
