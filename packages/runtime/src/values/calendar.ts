// The Gregorian calendar as arithmetic, which is several times quicker than a Date that is made for the purpose.
// Years are counted from March here, so that a leap day is the last of its year.

export const DAY = 86_400_000

const DAYS_IN_400_YEARS = 146_097
/** From 1 March of the year 0 to 1 January 1970. */
const EPOCH = 719_468

const daysBefore = (year: number) => year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400)

/** The days since 1970 of a date whose month counts from 1. */
export function dayNumberOf(year: number, month: number, day: number): number {
  const sinceMarch = month > 2 ? month - 3 : month + 9
  return daysBefore(month > 2 ? year : year - 1) + Math.floor((153 * sinceMarch + 2) / 5) + day - 1 - EPOCH
}

export function dateOfDay(dayNumber: number): [year: number, month: number, day: number] {
  const days = dayNumber + EPOCH
  let year = Math.floor(((days + 2) * 400) / DAYS_IN_400_YEARS)
  if (daysBefore(year) > days) year--
  const inYear = (days - daysBefore(year)) | 0
  const sinceMarch = ((5 * inYear + 2) / 153) | 0
  const day = inYear - (((153 * sinceMarch + 2) / 5) | 0) + 1
  return [(sinceMarch < 10 ? year : year + 1) | 0, sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9, day]
}
