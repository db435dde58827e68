// Whether one name is plainly a slip for another. Programs pass values that a template does not read, so this is far
// stricter than a suggestion: `data` is no slip for `date`, nor `page` for `age`, nor `line2` for `line1`.

import { remembered } from '../base/cache.ts'

/** A name without its case and its separators. */
export const lettersOf = (name: string): string => rememberedLetters(name)

// Not exported itself, since importing a value that is no plain function loads its part at once.
const rememberedLetters = /* @__PURE__ */ remembered((name: string) => name.toLowerCase().replace(/[\s_.[\]-]/g, ''))

/** Neighbours in a row of the keyboard. */
const KEYS = 'qwertyuiop asdfghjkl zxcvbnm'

const areConfused = (one: string, other: string) =>
  KEYS.includes(one + other) || KEYS.includes(other + one) || /^[aeiouy]{2}$/.test(one + other)

const isPlural = (plural: string, singular: string) =>
  singular.length > 1 &&
  plural.endsWith('s') &&
  [`${singular}s`, `${singular}es`, singular.replace(/y$/, 'ies')].includes(plural)

export function isSlipFor(givenName: string, wantedName: string): boolean {
  const [given, wanted] = [lettersOf(givenName), lettersOf(wantedName)]
  if (given === wanted || isPlural(given, wanted) || isPlural(wanted, given)) return true
  if (wanted.length < 3 || Math.abs(given.length - wanted.length) > 1) return false

  // What is left of each without the start and the end that they share.
  const shorter = Math.min(given.length, wanted.length)
  let [start, end] = [0, 0]
  while (start < shorter && given[start] === wanted[start]) start++
  while (start + end < shorter && given.at(-1 - end) === wanted.at(-1 - end)) end++
  const [typed, meant] = [given.slice(start, given.length - end), wanted.slice(start, wanted.length - end)]

  if (/\d/.test(typed + meant)) return false
  if (typed.length === 2 && meant === typed[1]! + typed[0]!) return true
  if (typed.length > 1 || meant.length > 1) return false
  if (!meant && typed === given[start - 1]) return true
  // Another letter at either end tends to make another word, as it does anywhere in a short one.
  if (start === 0 || wanted.length < 4) return false
  if (end === 0) return !typed && wanted.length > 4 && !/[dy]/.test(meant)
  return !typed || !meant || wanted.length > 6 || (wanted.length > 4 && areConfused(typed, meant))
}
