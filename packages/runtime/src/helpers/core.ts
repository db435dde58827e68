// The helpers that the native syntax can call. Other syntaxes bring their own, so that these alone ship with `compile`.
export { strftime } from '../dates/strftime.ts'
export * from '../filters/case.ts'
export * from '../filters/data.ts'
export * from '../filters/escapes.ts'
export * from '../filters/quantities.ts'
export { indent, quote, repeat, replace, split, trim, truncate, wrap } from '../filters/text.ts'
export { fixed, groupedFixed } from '../numbers/fixed.ts'
export { formatValue } from '../numbers/general.ts'
export { groupedInteger, hex, integer, padZeros, radix, upperHex } from '../numbers/integers.ts'
export { formatLocal } from '../numbers/locale.ts'
export { groupedNumber, percent } from '../numbers/shortcuts.ts'
export { keepStyle, link } from '../styles/keep-style.ts'
export { colorLevel } from '../styles/level.ts'
export { paint } from '../styles/paint.ts'
export * from '../text/align.ts'
export { clip, stripAnsi } from '../text/cut.ts'
export * from '../values/collections.ts'
export * from '../values/conditions.ts'
export {
  anyOf,
  argument,
  field,
  find,
  findArgument,
  isAbsent,
  lookUp,
  names,
  optional,
  orUndefined,
  required,
  withNames,
} from '../values/lookup.ts'
export { ownFormat, text } from '../values/text.ts'
export * from '../values/types.ts'
export * from './blame.ts'
export { bounded, enter, leave, metered, newBudget, spend } from './budget.ts'
export * from './callbacks.ts'
export * from './format-by.ts'
