// What every reader gives.

import { isDecimalObject } from '@prefmt/runtime/values/foreign.ts'

/** A record, or the reason why there is none. */
export interface Found {
  /** Where it starts. */
  line: number
  value?: unknown
  fault?: string
  /** The text that was to be JSON, and is not. */
  text?: string
}

export interface Reader {
  /** Takes the next piece of the input, and gives the records that it completes. */
  read(text: string, isLast: boolean): Iterable<Found> | Promise<Iterable<Found>>
}

export interface Reading {
  /** Whether control sequences stay as they are. */
  raw: boolean
  /** Whether only names are read from a record, so that an array of objects is a page of records. */
  wantsObjects: boolean
  /** The fault of a text that has bytes which are not valid. */
  badBytes(): string
}

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value) && !isDecimalObject(value)

/** An object lists keys such as `2024` first, and by their size. This one lists them as the input did. */
export function objectInOrder(entries: [key: string, value: unknown][]): object {
  const object = Object.fromEntries(entries)
  if (Object.keys(object).every((key, i) => key === entries[i]![0])) return object
  const keys = [...new Set(entries.map(([key]) => key))]
  return new Proxy(object, { ownKeys: () => keys })
}
