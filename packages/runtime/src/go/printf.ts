import { fail, MAX_PRECISION, sizeFault } from '@prefmt/compiler/entries/shared.ts'
import { DIRECTIVE, type Verb, verbOf } from '@prefmt/compiler/entries/syntaxes.ts'
import { bounded } from '../base/budget.ts'
import { expected } from '../base/expect.ts'
import { flattened } from '../base/flatten.ts'
import { goType, isInt } from './compare.ts'
import { writeValue } from './print.ts'
import { padded } from './scalars.ts'

/** Go's `Sprintf`, which writes its complaints into the output, as in `%!d(string=x)`. */
export function goPrintf(format: unknown, ...args: unknown[]): string {
  if (typeof format !== 'string') expected('a string as the format', format)
  let output = ''
  let next = 0
  let reordered = false
  let badIndex = false

  const moveTo = (index: string | undefined) => {
    if (!index) return
    reordered = true
    const place = /^\[\d+\]$/.test(index) ? Number(index.slice(1, -1)) : 0
    if (place > 0 && place <= args.length) next = place - 1
    else badIndex = true
  }
  const sizeOf = (written: string | undefined, complaint: string, least: number) => {
    if (written !== '*') return written ? Number(written) : undefined
    const size = next < args.length ? args[next++] : undefined
    if (isInt(size) && size >= least) return Number(size)
    output += `%!(${complaint})`
    return undefined
  }

  let end = 0
  for (const match of format.matchAll(DIRECTIVE)) {
    const [whole, flags = '', firstIndex, width, dot, secondIndex, precision, lastIndex, letter] = match
    output += format.slice(end, match.index)
    end = match.index + whole.length
    // An index may come before a star or a verb, but not before digits.
    badIndex = !!firstIndex && width !== '*' && !!(width || dot)
    moveTo(firstIndex)
    const columns = sizeOf(width, 'BADWIDTH', -Infinity)
    moveTo(secondIndex)
    const digits = dot ? (precision ? sizeOf(precision, 'BADPREC', 0) : 0) : undefined
    moveTo(lastIndex)
    if (!letter) output += '%!(NOVERB)'
    else if (letter === '%') output += '%'
    else if (badIndex || next >= args.length) output += `%!${letter}(${badIndex ? 'BADINDEX' : 'MISSING'})`
    else output = bounded(output + goVerb(args[next++], verbOf(letter, flags, columns, digits)))
  }
  output = flattened(output + format.slice(end))
  if (reordered || next >= args.length) return output
  const extra = args.slice(next).map((arg) => (arg == null ? '<nil>' : `${goType(arg)}=${writeValue(arg)}`))
  return `${output}%!(EXTRA ${extra.join(', ')})`
}

/** Writes one operand of a format. */
export function goVerb(value: unknown, verb: Verb): string {
  const fault = sizeFault(verb)
  if (fault) fail(...fault)
  if (verb.letter !== 'T') return writeValue(value, verb)
  return value == null ? padded('<nil>', verb) : writeValue(goType(value), { ...verb, letter: 's' })
}

// A constant format tests each operand with one of these, along with the arguments of its stars.

const isSize = (star: unknown) => typeof star === 'number' && star === star >>> 0 && star <= MAX_PRECISION

const areSizes = (stars: unknown[]) => stars.length === 0 || (isSize(stars[0]) && isSize(stars[1]))

export const goIsString = (value: unknown, ...stars: unknown[]): boolean => typeof value === 'string' && areSizes(stars)

export const goIsInteger = (value: unknown, ...stars: unknown[]): boolean =>
  Number.isSafeInteger(value) && areSizes(stars) && !Object.is(value, -0)

export const goIsFinite = (value: unknown, ...stars: unknown[]): boolean => Number.isFinite(value) && areSizes(stars)
