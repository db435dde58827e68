// The helpers of the native syntax and of the options. Other syntaxes add their own, so only these ship with `compile`.

export { blameAmong, blameItems } from '../base/blame.ts'
export { chargeForLength, chargeForTable, enter, leave, newBudget, spend } from '../base/budget.ts'
export { flattened } from '../base/flatten.ts'
export { localName } from '../dates/names.ts'
export { clockIn, clockOf, fromEpoch } from '../dates/read.ts'
export { strftime, zeroPadded } from '../dates/strftime.ts'
export * from '../engine/helpers.ts'
export * from '../filters/arithmetic.ts'
export * from '../filters/callbacks.ts'
export * from '../filters/case.ts'
export * from '../filters/csv.ts'
export * from '../filters/dates.ts'
export * from '../filters/duration.ts'
export * from '../filters/escaped-arguments.ts'
export * from '../filters/escapes.ts'
export * from '../filters/groups.ts'
export * from '../filters/in-markup.ts'
export * from '../filters/inspect.ts'
export * from '../filters/json.ts'
export * from '../filters/lists.ts'
export * from '../filters/local-dates.ts'
export * from '../filters/locale.ts'
export * from '../filters/plurals.ts'
export * from '../filters/quantities.ts'
export { map, recordsOf, slice, sum } from '../filters/records.ts'
export * from '../filters/rounding.ts'
export * from '../filters/sorting.ts'
export * from '../filters/tables.ts'
export * from '../filters/text.ts'
export * from '../filters/truncation.ts'
export { character } from '../numbers/integers.ts'
export { padDigits, padGrouped } from '../numbers/layout.ts'
export { localDigits, localNumber, readBack } from '../numbers/locale.ts'
export { hundredfold, uncutNumber, unsignZero, wholeNumber, wholeOrBytes } from '../numbers/operands.ts'
export { groupFraction } from '../numbers/punctuation.ts'
export { keepStyle, link, textInStyle } from '../styles/keep-style.ts'
export { colorLevel } from '../styles/level.ts'
export { paint } from '../styles/paint.ts'
export { alignByType } from '../text/align.ts'
export { clipCodePoints, stripAnsi } from '../text/cut.ts'
export { clipPlain, isPlain, lowerPlain, truncatePlain, upperPlain } from '../text/plain.ts'
export * from '../values/collections.ts'
export * from '../values/comparisons.ts'
export * from '../values/conditions.ts'
export {
  anyOf,
  find,
  findArgument,
  findIn,
  isAbsent,
  namesAfter,
  optional,
  optionalIn,
  optionalUnlessArray,
  orUndefined,
  withNames,
} from '../values/lookup.ts'
export { ownFormat } from '../values/text.ts'
export * from '../values/types.ts'
export * from './format-by.ts'
