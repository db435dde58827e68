// The operators of a condition. Each first test is small enough for the engine to inline.

import { amountOf, compareAmounts } from './amounts.ts'
import { isWord } from './kinds.ts'
import { compare } from './order.ts'

/** Whether JavaScript's own operators give the right order. */
const arePlain = (left: unknown, right: unknown) =>
  typeof left === 'number' ? typeof right === 'number' : isWord(left) && isWord(right)

export const below = (left: unknown, right: unknown, zone?: string): boolean =>
  arePlain(left, right) ? left! < right! : compare(left, right, zone) < 0

export const atMost = (left: unknown, right: unknown, zone?: string): boolean =>
  arePlain(left, right) ? left! <= right! : compare(left, right, zone) <= 0

export const above = (left: unknown, right: unknown, zone?: string): boolean => below(right, left, zone)

export const atLeast = (left: unknown, right: unknown, zone?: string): boolean => atMost(right, left, zone)

/** Two strings are equal only as text. With a number or a date, equality is by value. */
export const equal = (left: unknown, right: unknown, zone?: string): boolean =>
  identical(left, right) ||
  ((typeof left !== typeof right || typeof left === 'object') &&
    left != null &&
    right != null &&
    compare(left, right, zone) === 0)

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
