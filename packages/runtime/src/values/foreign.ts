// The values of date and decimal libraries. Each is known by its methods, so that none has to be imported.

/** From decimal.js, big.js, bignumber.js or Prisma. Its text has all its digits. */
export const isDecimalObject = (value: unknown): boolean =>
  typeof value === 'object' && typeof (value as { toFixed?: unknown } | null)?.toFixed === 'function'

/** `PlainDate`, `Instant` and so on, for a value of Temporal's. */
export const temporalKind = (value: unknown): string | undefined =>
  /^Temporal\.(\w+)/.exec(Object(value)[Symbol.toStringTag])?.[1]

interface Moment {
  epochMilliseconds?: number
  toJSDate?(): Date
  toDate?(): Date
}

/** The milliseconds since 1970 of a Date, or of an instant from Temporal, Luxon, dayjs or Moment. Else NaN. */
export function timeOf(value: unknown): number {
  if (value instanceof Date) return value.getTime()
  const moment: Moment = Object(value)
  if (temporalKind(value)) return moment.epochMilliseconds ?? Number.NaN
  const convert = moment.toJSDate ?? moment.toDate
  const date = typeof convert === 'function' && convert.call(moment)
  return date instanceof Date ? date.getTime() : Number.NaN
}
