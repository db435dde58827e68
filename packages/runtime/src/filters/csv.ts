import {
  afterCsv,
  type CsvPlace,
  type CsvState,
  fail,
  isQuoted,
  lazyPattern,
  separatorsIn,
  withoutMark,
} from '@prefmt/compiler/entries/shared.ts'
import { bounded } from '../base/budget.ts'
import { flattened } from '../base/flatten.ts'
import { inSlices, replaceAll } from '../base/long-text.ts'
import { text } from '../values/text.ts'

/** What could matter in any place, with any separator. */
const SPECIAL = /^[=+\-@]|[",;|\t\r\n\ufdd0]/

/** One cell. */
export const csv = (value: unknown): string => csvValue(value, 'cell')

/** Null is an empty cell, also to the filters of its field. */
export const blankNull = (value: unknown): unknown => value ?? ''

/** A value at a place in its cell. `isNumber` says that a spec or a filter has written it from a number. */
export function csvValue(value: unknown, place: CsvPlace, isNumber?: boolean, separators?: string): string {
  if (Number.isFinite(value)) return `${value}`
  const part = text(blankNull(value))
  return SPECIAL.test(part) ? escaped(part, place, isNumber, separators) : part
}

const PLAIN_NUMBER = /^[-+]\d[\d,.]*(?:e[-+]?\d+)?%? *$/i
/** With units, a currency or another language's signs. A value's own formatter may have written it, so it is still looked at. */
const WRITTEN_NUMBER = /^[-+][\w .,:$%'+\x80-\uffff-]*$/

const inQuotes = (part: string) => flattened(part.replaceAll('"', '""'))

function escaped(part: string, place: CsvPlace, isNumber = false, separators = ',', who = 'this value'): string {
  if (place === 'later') return marked(part, isNumber)
  // A spreadsheet would run a cell that starts like a formula. A mark could turn into such a start.
  const startsCell = place === 'cell' || place === 'start' || place === 'opened'
  const isFormula =
    startsCell && /^[=+\-@\t\r\ufdd0]/.test(part) && !(isNumber ? WRITTEN_NUMBER : PLAIN_NUMBER).test(part)
  const safe = isFormula ? `'${part}` : part
  if (isQuoted(place)) return inSlices(safe, inQuotes)
  const needsQuotes = /["\r\n]/.test(part) || [...separators].some((sign) => part.includes(sign))
  if (place === 'cell') return needsQuotes || part.includes(',') ? `"${escaped(safe, 'quoted')}"` : safe
  return needsQuotes
    ? fail('type', `${who} needs quotes, and shares its cell. Put the whole cell in double quotes`)
    : safe
}

// Where only the output can tell a value's place, the value is put between marks, with stand-ins for its signs. Unicode
// keeps these characters for a program's own use.
const SIGNS = '",;|\t\r\n'
const STAND_INS = '\ufdd2\ufdd3\ufdd4\ufdd5\ufdd6\ufdd7\ufdd8'
/** Empty values right after it are a part of the match, so that they do not hide the end of its cell. */
const MARKED = /\ufdd0[01][^\ufdd0\ufdd1",;|\t\r\n]*\ufdd1(?:\ufdd00\ufdd1)*/g

const swapped = (part: string, from: string, to: string) =>
  inSlices(part, (slice) => [...from].reduce((rest, sign, i) => rest.replaceAll(sign, to[i]!), slice))

function marked(part: string, isNumber: boolean): string {
  if (/[\ufdd0-\ufdd8]/.test(part))
    fail('type', 'this value holds U+FDD0 or a neighbour of it. Put its cell in double quotes')
  const hidden = swapped(part, SIGNS, STAND_INS)
  return `\ufdd0${+isNumber}${hidden}\ufdd1`
}

/** Marks the first value of a shared cell, if it is a signed number or leaves a sign in front. `csvSettled` then reads the whole cell. */
export const csvLeading = (part: string, mayHideSign: boolean): string =>
  part[0] === '-' || part[0] === '+' || (!part && mayHideSign) ? marked(part, !!part) : part

/** After a number: an operator, a function, or the bar of a link to a program. */
const GOES_ON_AS_FORMULA = /^[\d.,:e%\s]*(?<!, )[-+*/^&=<>]|\w\(|\|/i
/** Numbers, words and operators can do no harm. This finds any other sign, and a word that names a cell, a function or a program. */
const reachesOut = /* @__PURE__ */ lazyPattern(
  '[^\\p{L}\\p{M}\\p{Sc}\\d\\s.,:%()|+\\-*/^&=<>@°±–]|[\\p{L}\\p{M}](?:[\\d$:]|[\\s.]*[(|])',
  'u',
)

/** Whether a cell's first value and the rest of the cell make a formula that could do harm. */
function startsFormula(first: string, next: string, restUpTo: (separators?: string) => string, own: string): boolean {
  // A marked value after an empty one gets its own apostrophe.
  const isFormula = first ? /^[-+]/.test(first) && GOES_ON_AS_FORMULA.test(restUpTo()) : /[=+\-@]/.test(next)
  // A separator that is only guessed from the output may be a part of a value.
  return isFormula && reachesOut().test(first + restUpTo(own || ','))
}

/** The text of a cell from an offset on. `start` is the state before its first value. */
function restOfCell(output: string, from: number, start: CsvState, separators: string): string {
  let [end, state] = [from, afterCsv(start, 'x', separators)]
  while (end < output.length && (state = afterCsv(state, output[end]!, separators)) !== 'start') end++
  return inSlices(swapped(output.slice(from, end), STAND_INS, SIGNS), withoutMarks)
}

const withoutMarks = (part: string) => part.replace(/\ufdd0[01]?|[\ufdd1"]/g, '')

/** The output, with each marked value escaped for the place where it has turned out to be. */
export function csvSettled(output: string, ownSeparators: string): string {
  if (!bounded(output).includes('\ufdd0')) return output
  // A template without any may be given its separator as a raw value.
  const separators = ownSeparators || separatorsIn(output) || ','
  let [state, from, line] = ['start' as CsvState, 0, 1]
  const settled = replaceAll(output, MARKED, (whole, at) => {
    const between = output.slice(from, at)
    state = afterCsv(state, from === 0 ? withoutMark(between) : between, separators)
    for (let i = between.indexOf('\n'); i >= 0; i = between.indexOf('\n', i + 1)) line++
    from = at + whole.length
    const isCell = state === 'start' && afterCsv('text', output[from] ?? '\n', separators) === 'start'
    const part = swapped(whole.slice(2, whole.indexOf('\ufdd1')), STAND_INS, SIGNS)
    const written = escaped(
      part,
      isCell ? 'cell' : state,
      whole[1] === '1',
      separators,
      `A value on line ${line} of the output`,
    )
    const isFirst = state === 'start' || state === 'opened'
    const restUpTo = (signs = separators) => restOfCell(output, from, state, signs)
    const safe =
      isFirst && startsFormula(written, output[from] ?? '', restUpTo, ownSeparators) ? `'${written}` : written
    state = afterCsv(state, safe, separators)
    return safe
  })
  return bounded(settled)
}
