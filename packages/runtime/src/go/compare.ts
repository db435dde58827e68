import { fail } from '@prefmt/compiler/entries/shared.ts'
import { below, equal } from '../values/comparisons.ts'
import { truthy } from '../values/conditions.ts'
import { isNumber, isNumeric } from '../values/kinds.ts'
import { NamedNumber, unnamed } from './named-number.ts'

export const goTruth = (value: unknown): boolean => truthy(value) || Number.isNaN(value)

export const goNot = (value: unknown): boolean => !goTruth(value)

/** The name that Go's `%T` would give. A whole number counts as an int. */
export function goType(value: unknown): string {
  if (value == null) return '<nil>'
  if (isNumber(value)) return isInt(value) ? 'int' : 'float64'
  if (typeof value !== 'object')
    return typeof value === 'boolean' ? 'bool' : typeof value === 'function' ? 'func()' : 'string'
  if (value instanceof Uint8Array) return '[]uint8'
  if (Array.isArray(value) || value instanceof Set) return '[]interface {}'
  if (value instanceof Date) return 'time.Time'
  return isMapLike(value) ? 'map[string]interface {}' : Object.getPrototypeOf(value).constructor?.name || 'struct'
}

export const isInt = (value: unknown): value is number | bigint =>
  typeof value === 'bigint' || (Number.isInteger(value) && Math.abs(value as number) < 2 ** 63)

/** A Map or a plain object. An instance of a class is a struct. */
export function isMapLike(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  return value instanceof Map || !prototype || !Object.getPrototypeOf(prototype)
}

const incomparable = (left: unknown, right: unknown) =>
  fail('type', `cannot compare ${goType(left)} with ${goType(right)}`)

const same = (left: unknown, right: unknown) =>
  (typeof left === 'string' && typeof right === 'string') || (typeof left === 'number' && typeof right === 'number')
    ? left === right
    : sameOthers(left, right)

function sameOthers(left: unknown, right: unknown): boolean {
  if (left instanceof NamedNumber || right instanceof NamedNumber) return same(unnamed(left), unnamed(right))
  if (left == null || right == null || (isNumeric(left) && isNumeric(right))) return equal(left, right)
  const isCollection = typeof left === 'object' && (Array.isArray(left) || isMapLike(left))
  return typeof left !== typeof right || isCollection ? incomparable(left, right) : equal(left, right)
}

export const goEq = (left: unknown, right: unknown, ...others: unknown[]): boolean =>
  same(left, right) || (others.length > 0 && isAmong(left, others))

const isAmong = (value: unknown, others: unknown[]) => others.some((other) => same(value, other))

export const goNe = (left: unknown, right: unknown): boolean => !same(left, right)

/** Go orders strings by their UTF-8, that is by code point, where JavaScript goes by UTF-16 units. */
export function compareStrings(left: string, right: string): number {
  let i = 0
  while (i < left.length && i < right.length && left.charCodeAt(i) === right.charCodeAt(i)) i++
  return (left.codePointAt(i) ?? -1) - (right.codePointAt(i) ?? -1)
}

export const goLt = (left: unknown, right: unknown): boolean =>
  typeof left === 'number' && typeof right === 'number' ? left < right : lessOthers(left, right)

function lessOthers(left: unknown, right: unknown): boolean {
  if (isNumeric(unnamed(left)) && isNumeric(unnamed(right))) return below(unnamed(left), unnamed(right))
  return typeof left === 'string' && typeof right === 'string'
    ? compareStrings(left, right) < 0
    : incomparable(left, right)
}

export const goLe = (left: unknown, right: unknown): boolean => goLt(left, right) || same(left, right)

export const goGt = (left: unknown, right: unknown): boolean => !goLe(left, right)

export const goGe = (left: unknown, right: unknown): boolean => !goLt(left, right)
