// What a value is. Database drivers and JSON hand over numbers and dates as text, so a text can be either.

import { isIterable } from '../base/expect.ts'
import { isDecimalObject, temporalKind, timeOf } from './foreign.ts'
import { readDate, type Time } from './iso.ts'

export type Kind = 'absent' | 'number' | 'date' | 'text' | 'boolean' | 'list' | 'other'

export function kindOf(value: unknown): Kind {
  if (value == null) return 'absent'
  if (isAnyNumber(value)) return 'number'
  if (typeof value === 'boolean') return 'boolean'
  if (value instanceof Date || writtenDate(value) || !Number.isNaN(timeOf(value))) return 'date'
  return textOf(value) !== undefined ? 'text' : isIterable(value) ? 'list' : 'other'
}

export const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint'

/** Whether a spec without a type treats the value as a number. A string of digits stays text there. */
export const isNumeric = (value: unknown): boolean => isNumber(value) || isDecimalObject(value)

/** Its groups are the sign, the whole digits, the decimals and the exponent. */
export const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d{1,4}))?$/

export const isDecimalText = (value: unknown): value is string => typeof value === 'string' && DECIMAL.test(value)

export const isAnyNumber = (value: unknown): boolean => isNumeric(value) || isDecimalText(value)

/** A quick test that most texts pass: what starts past the digits is neither a number nor a date. */
export const isWord = (value: unknown): value is string => typeof value === 'string' && value.charCodeAt(0) > 57

/** A string, or the ISO text of a plain value of Temporal's, without its calendar. */
export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : temporalKind(value)?.startsWith('Plain') ? `${value}`.split('[')[0] : undefined

/** The day and time that such a text names, if they exist. A name like `2024-03-05-2` has no time, and is no date. */
export function writtenDate(value: unknown): Time | undefined {
  const text = textOf(value)
  const time = text && (text.length === 10 || text.includes(':')) && readDate(text)
  return time && !Number.isNaN(time[0]) ? time : undefined
}
