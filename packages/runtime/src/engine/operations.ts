// Closures that work on operands.
import type { Digits, Value } from '@prefmt/compiler/entries/engine.ts'
import { paddedDigits } from '../base/digits.ts'
import { retain, type Table } from '../base/tables.ts'
import { type FixedTable, retainFixed } from '../numbers/fixed-tables.ts'
import { radixDigits } from '../numbers/integers.ts'
import { padBetween } from '../numbers/layout.ts'
import { text } from '../values/text.ts'
import { type Evaluate, type Operand, read } from './frame.ts'

export type Helper = (...args: unknown[]) => unknown

export const OPERATORS: Record<
  (Value & { kind: 'operator' })['operator'],
  (left: Operand, right: Operand) => Evaluate
> = {
  '&&': (left, right) => (frame) => read(left, frame) && read(right, frame),
  '||': (left, right) => (frame) => read(left, frame) || read(right, frame),
  '??': (left, right) => (frame) => read(left, frame) ?? read(right, frame),
  '===': (left, right) => (frame) => read(left, frame) === read(right, frame),
  '+': (left, right) => (frame) => read(left, frame) + read(right, frame),
}

export const concatOf =
  (parts: Operand[]): Evaluate =>
  (frame) => {
    let joined = read(parts[0]!, frame)
    for (let i = 1; i < parts.length; i++) joined += read(parts[i]!, frame)
    return joined
  }

/** Short calls, which are nearly all, build no array of arguments. The commonest helper is named, so that it is inlined. */
export function callOf(helper: Helper, args: Operand[]): Evaluate {
  const [a, b, c, d] = args as [Operand, Operand, Operand, Operand]
  if (helper === text && a) return (frame) => text(read(a, frame))
  if (args.length === 1) return (frame) => helper(read(a, frame))
  if (args.length === 2) return (frame) => helper(read(a, frame), read(b, frame))
  if (args.length === 3) return (frame) => helper(read(a, frame), read(b, frame), read(c, frame))
  if (args.length === 4) return (frame) => helper(read(a, frame), read(b, frame), read(c, frame), read(d, frame))
  return (frame) => helper(...args.map((arg) => read(arg, frame)))
}

const padded = (whole: number, { base, count }: Digits) =>
  base === 10 ? paddedDigits(whole, count) : padBetween('', radixDigits(whole, base), count, '0')

/** Each text of two digits is kept along with the literal text after it, so a clock is three pieces. */
export function digitsOf(parts: (string | Digits)[], operandOf: (value: Value) => Operand): Evaluate {
  let lead = ''
  const numbers: { value: Operand; part: Digits; after: string; table: string[] }[] = []
  for (const part of parts) {
    if (typeof part !== 'string') numbers.push({ value: operandOf(part.first), part, after: '', table: [] })
    else if (numbers.length > 0) numbers.at(-1)!.after += part
    else lead += part
  }
  return (frame) => {
    let joined = lead
    for (let i = 0; i < numbers.length; i++) {
      const { value, part, after, table } = numbers[i]!
      const whole = read(value, frame)
      joined += part.count < 3 ? (table[whole] ??= padded(whole, part) + after) : padded(whole, part) + after
    }
    return joined
  }
}

/** `level` is the slot of the colour level, which stays empty in a template without styles. */
export function tabledOf(
  { first, value, fixed }: Value & { kind: 'tabled' },
  operandOf: (value: Value) => Operand,
  level: number,
): Evaluate {
  const [subject, general] = [operandOf(first), operandOf(value)]
  if (!fixed) {
    const tables: Table[] = []
    return (frame) => {
      const key = read(subject, frame)
      const place = frame[level] ?? 0
      return tables[place]?.recall(key) ?? retain(tables, place, key, read(general, frame))
    }
  }
  const { scale, factor } = fixed
  const tail = operandOf(fixed.tail)
  const tables: FixedTable[] = []
  return (frame) => {
    const key = read(subject, frame)
    const place = frame[level] ?? 0
    return (
      tables[place]?.recall(key, scale, factor) ??
      retainFixed(tables, place, key, read(general, frame), read(tail, frame), scale, factor)
    )
  }
}
