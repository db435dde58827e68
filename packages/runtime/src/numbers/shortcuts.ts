// The quick ways to write ordinary whole numbers. Each is small enough for the engine to inline at no cost.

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
