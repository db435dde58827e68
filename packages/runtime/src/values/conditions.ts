import { isAnyNumber } from './kinds.ts'

export { isNumber, isNumeric } from './kinds.ts'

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

/** A number is zero if its digits are, whatever its exponent. */
export const isZero = (value: unknown): boolean =>
  typeof value === 'number' ? value === 0 : isAnyNumber(value) && /^[-+]?[0.]+(?:e|$)/i.test(`${value}`)

export const isNonzero = (value: unknown): boolean => !isZero(value)

export const isNoNumber = (value: unknown): boolean => !isAnyNumber(value)

export const isNoObject = (value: unknown): boolean => typeof value !== 'object' || !value

export const isNull = (value: unknown): boolean => value == null
