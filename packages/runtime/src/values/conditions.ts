import { isDecimalObject, temporalKind, timeOf } from './foreign.ts'

function isEmptyObject(value: object): boolean {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return (value as unknown[]).length === 0
  if (value instanceof Map || value instanceof Set) return value.size === 0
  for (const key in value) if (Object.hasOwn(value, key)) return false
  // An instance of a class is something in itself; only a plain object is a collection.
  const prototype = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

export const truthy = (value: unknown): boolean =>
  typeof value === 'object' && value ? !isEmptyObject(value) : !!value

export const falsy = (value: unknown): boolean => !truthy(value)

export const isEmpty = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.length === 0
    : value == null || value === '' || (typeof value === 'object' && isEmptyObject(value))

export const isNonempty = (value: unknown): boolean => !isEmpty(value)

export const isZero = (value: unknown): boolean =>
  value === 0 ||
  value === 0n ||
  ((typeof value === 'string' || isDecimalObject(value)) && /^[-+]?0+(?:\.0*)?$/.test(`${value}`))

export const isNonzero = (value: unknown): boolean => !isZero(value)

export const isNull = (value: unknown): boolean => value == null

export const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint'

/** Whether a spec without a type treats the value as a number. A string of digits stays text there. */
export const isNumeric = (value: unknown): boolean => isNumber(value) || isDecimalObject(value)

/** What a value is ordered by. NaN is in no order, and no `valueOf` of the user's runs. */
export function rank(value: unknown): number {
  if (isNumber(value) || typeof value === 'string') return value as number
  if (isDecimalObject(value)) return Number(`${value}`)
  // The ISO text of a wall-clock time is in the order of time.
  return temporalKind(value)?.startsWith('Plain') ? (`${value}` as never) : timeOf(value)
}

export const below = (left: unknown, right: unknown): boolean => rank(left) < rank(right)

export const atMost = (left: unknown, right: unknown): boolean => rank(left) <= rank(right)

export const above = (left: unknown, right: unknown): boolean => rank(left) > rank(right)

export const atLeast = (left: unknown, right: unknown): boolean => rank(left) >= rank(right)

export function equal(left: unknown, right: unknown): boolean {
  if ((left ?? null) === (right ?? null)) return true
  const alike = isNumeric(left)
    ? isNumeric(right)
    : typeof left === 'object' && typeof right === 'object' && !isNumeric(right)
  return alike && atMost(left, right) && atLeast(left, right)
}

export const unequal = (left: unknown, right: unknown): boolean => !equal(left, right)
