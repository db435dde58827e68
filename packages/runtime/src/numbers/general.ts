// Python's whole spec, for every value. What lowering composes once for a constant spec is composed here at each call.

import {
  baseOf,
  fillOf,
  hasNumberFlags,
  isFixedType,
  numberAlignOf,
  plusOf,
  prefixOf,
  type Spec,
} from '@prefmt/compiler/entries/shared.ts'
import { pad } from '../text/align.ts'
import { clip, clipCodePoints } from '../text/cut.ts'
import { isNumeric } from '../values/conditions.ts'
import { text } from '../values/text.ts'
import { fixedDigits } from './fixed.ts'
import { character, integerDigits, radixDigits } from './integers.ts'
import { padBetween, padDigits, padGrouped } from './layout.ts'
import { localDigits, localNumber } from './locale.ts'
import { hundredfold, plainNumber, sign, uncutNumber, unsignZero, wholeNumber, wholeOrBytes } from './operands.ts'
import { groupFraction } from './punctuation.ts'
import { exponentDigits, generalDigits, plainDigits } from './significant.ts'

export function formatValue(value: unknown, spec: Spec, locale?: string): string {
  const { type, width = 0, precision, grouping, codepoints } = spec
  const fill = fillOf(spec)
  if (type === 'c') return pad(character(wholeNumber(value)), width, spec.align ?? '>', fill, codepoints)
  if (type ? type === 's' : !isNumeric(value) && !hasNumberFlags(spec)) {
    const shown =
      precision === undefined
        ? text(value)
        : (codepoints ? clipCodePoints : clip)(text(uncutNumber(value, precision)), precision)
    return pad(shown, width, spec.align ?? '<', fill, codepoints)
  }
  const number = spec.z
    ? unsignZero(operandOf(value, spec), isFixedType(type) ? (precision ?? 6) : undefined)
    : operandOf(value, spec)
  const head = sign(number, plusOf(spec)) + prefixOf(spec)
  const plain = digitsOf(number, spec, locale)
  const digits = spec.fractionGrouping ? groupFraction(plain, spec.fractionGrouping) : plain
  const align = numberAlignOf(spec)
  if (align !== '=') return padDigits(head + digits, width, align, fill, codepoints)
  if (grouping && fill === '0') return padGrouped(head, digits, width, grouping, baseOf(type) ? 4 : 3)
  return padBetween(head, digits, width, fill, codepoints)
}

function operandOf(value: unknown, { type, precision }: Spec): unknown {
  if (baseOf(type) === 16) return wholeOrBytes(value)
  if (type === 'd' || baseOf(type)) return wholeNumber(value)
  if (type === '%') return hundredfold(value)
  if (precision !== undefined) return value
  return type === 'n' ? localNumber(value) : type ? value : plainNumber(value)
}

export function digitsOf(number: unknown, { type, precision, grouping, alternate }: Spec, locale?: string): string {
  const base = baseOf(type)
  if (base) return radixDigits(number as number, base, type === 'X', grouping)
  if (type === 'd') return integerDigits(number as number, grouping)
  if (type === 'n') return localDigits(number, locale, precision, alternate)
  if (!type && precision === undefined) return plainDigits(number, grouping)
  const write = isFixedType(type) ? fixedDigits : type === 'e' || type === 'E' ? exponentDigits : generalDigits
  return write(number, precision, type, grouping, alternate) + (type === '%' ? type : '')
}
