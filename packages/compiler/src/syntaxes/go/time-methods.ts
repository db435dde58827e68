/** The methods of Go's `time.Time` that a date has. */
// biome-ignore format: a name to a line would say no more
export const TIME_METHODS = [
  'Format', 'String', 'Unix', 'UnixMilli', 'UnixMicro', 'UnixNano', 'Year', 'Month', 'Day', 'YearDay', 'Weekday', 'Hour',
  'Minute', 'Second', 'Nanosecond', 'IsZero', 'Before', 'After', 'Equal', 'Add', 'AddDate', 'UTC', 'Local',
] as const

export type TimeMethod = (typeof TIME_METHODS)[number]
