// The operators of a condition. Two numbers and two words are settled at once.

import { amountOf, compareAmounts } from './amounts.ts'
import { isWord } from './kinds.ts'
import { compare } from './order.ts'

export function below(left: unknown, right: unknown, zone?: string): boolean {
  if (typeof left === 'number' && typeof right === 'number') return left < right
  if (typeof left === 'string' && typeof right === 'string') {
    // Words come after numbers and dates, so the order of the text is right if the later one is a word.
    const isBelow = left < right
    if (isWord(isBelow ? right : left)) return isBelow
  }
  return compare(left, right, zone) < 0
}

export function atMost(left: unknown, right: unknown, zone?: string): boolean {
  if (typeof left === 'number' && typeof right === 'number') return left <= right
  return isWord(left) && typeof right === 'string' ? left <= right : compare(left, right, zone) <= 0
}

export const above = (left: unknown, right: unknown, zone?: string): boolean => below(right, left, zone)

export const atLeast = (left: unknown, right: unknown, zone?: string): boolean => atMost(right, left, zone)

/** Two strings are equal only as text. With a number or a date, equality is by value. */
export function equal(left: unknown, right: unknown, zone?: string): boolean {
  if (typeof left === 'string' && typeof right === 'string') return left === right
  if (typeof left === 'number' && typeof right === 'number') return left === right
  return identical(left, right) || (left != null && right != null && compare(left, right, zone) === 0)
}

export const unequal = (left: unknown, right: unknown, zone?: string): boolean => !equal(left, right, zone)

// The same where the template has a literal on one side. These bring less code into a bundle.

export const identical = (left: unknown, right: unknown): boolean => (left ?? null) === (right ?? null)

export const distinct = (left: unknown, right: unknown): boolean => !identical(left, right)

const against = (value: unknown, number: number) => compareAmounts(amountOf(value), number)

export const belowNumber = (value: unknown, number: number): boolean =>
  typeof value === 'number' ? value < number : against(value, number) < 0

export const atMostNumber = (value: unknown, number: number): boolean =>
  typeof value === 'number' ? value <= number : against(value, number) <= 0

export const aboveNumber = (value: unknown, number: number): boolean =>
  typeof value === 'number' ? value > number : against(value, number) > 0

export const atLeastNumber = (value: unknown, number: number): boolean =>
  typeof value === 'number' ? value >= number : against(value, number) >= 0

export const equalNumber = (value: unknown, number: number): boolean =>
  typeof value === 'number' ? value === number : against(value, number) === 0

export const unequalNumber = (value: unknown, number: number): boolean => !equalNumber(value, number)
