// Two JavaScript numbers give what JavaScript gives. A bigint, a decimal string or a decimal object makes the result exact.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import { isNonFinite, toDecimal } from '../numbers/decimal.ts'
import { Exact } from '../numbers/exact.ts'
import { numberOrDigits } from '../numbers/operands.ts'

type Result = number | bigint | Exact

function calculate(
  left: unknown,
  right: unknown,
  inDoubles: (a: number, b: number) => number,
  exactly: (a: Exact, b: Exact) => Exact,
): Result {
  if (isNonFinite(left) || isNonFinite(right))
    return inDoubles(Number(numberOrDigits(left)), Number(numberOrDigits(right)))
  return exactly(Exact.of(left), Exact.of(right)).simplest()
}

export const plus = (left: unknown, right: unknown): Result =>
  typeof left === 'number' && typeof right === 'number'
    ? left + right
    : calculate(
        left,
        right,
        (a, b) => a + b,
        (a, b) => a.plus(b),
      )

export const minus = (left: unknown, right: unknown): Result =>
  typeof left === 'number' && typeof right === 'number'
    ? left - right
    : calculate(
        left,
        right,
        (a, b) => a - b,
        (a, b) => a.plus(b, -1n),
      )

export const times = (left: unknown, right: unknown): Result =>
  typeof left === 'number' && typeof right === 'number'
    ? left * right
    : calculate(
        left,
        right,
        (a, b) => a * b,
        (a, b) => a.times(b),
      )

function checkDivisor(divisor: unknown): void {
  if (typeof divisor === 'number' ? divisor === 0 : !toDecimal(divisor).digits) fail('type', 'cannot divide by zero')
}

export function modulo(left: unknown, right: unknown): Result {
  checkDivisor(right)
  return typeof left === 'number' && typeof right === 'number'
    ? (left % right) + 0
    : calculate(
        left,
        right,
        (a, b) => a % b,
        (a, b) => a.remainder(b),
      )
}

export function dividedBy(left: unknown, right: unknown): Result {
  checkDivisor(right)
  return typeof left === 'number' && typeof right === 'number'
    ? left / right
    : calculate(
        left,
        right,
        (a, b) => a / b,
        (a, b) => a.dividedBy(b),
      )
}
