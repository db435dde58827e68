// The quick ways to write ordinary whole numbers. Each is small enough for the engine to inline at no cost.
import { flattened } from '../base/flatten.ts'

/** The texts that one field has written so far, by their number. */
export type Table = string[]

/** -0 is left out, since a table could not tell it from 0. */
const isSmall = (value: unknown): value is number =>
  typeof value === 'number' && (value & 1023) === value && (value > 0 || 1 / value > 0)

export const recall = (table: Table | undefined, value: unknown): string | undefined =>
  isSmall(value) ? table?.[value] : undefined

export const retain = (table: Table, value: unknown, written: string): string =>
  isSmall(value) ? (table[value] = flattened(written)) : written

/** Whether a value is a whole number from 0 up to a limit, which is 2^32 at most. */
export const isBelow = (value: unknown, limit: number): boolean =>
  typeof value === 'number' && value >>> 0 === value && value < limit

/** One flat string, in place of a rope of small ones. */
export const characters: (...codes: number[]) => string = /* @__PURE__ */ (() => String.fromCharCode)()

/** The code of the decimal digit that counts this power of ten. */
export const digitAt = (whole: number, power: number): number => 48 + (((whole / power) >>> 0) % 10)

/** The code of the digit that is in these bits. A mask and not a condition, since a processor cannot predict a letter. */
export const bitsAt = (whole: number, shift: number, mask: number): number =>
  48 + ((whole >>> shift) & mask) + (((9 - ((whole >>> shift) & mask)) >> 4) & 39)
