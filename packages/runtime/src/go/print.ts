import { fail, MAX_NESTING } from '@prefmt/compiler/entries/shared.ts'
import type { Verb } from '@prefmt/compiler/entries/syntaxes.ts'
import { bounded, joinChecked } from '../base/budget.ts'
import { flattened } from '../base/flatten.ts'
import { numberOrDigits } from '../numbers/operands.ts'
import { isNumber } from '../values/conditions.ts'
import { isDecimalObject } from '../values/foreign.ts'
import { ownFormat } from '../values/text.ts'
import { entryOf, fromUtf8, sortedKeys } from './collections.ts'
import { goType, isInt, isMapLike } from './compare.ts'
import { NamedNumber } from './named-number.ts'
import { padded, writeFloat, writeHex, writeInteger, writeString } from './scalars.ts'
import { goClockOf, goTimeText } from './time.ts'

const PLAIN: Verb = { letter: 'v', flags: '' }

/** What an action prints. `absent` stands in for no value. */
export const goText = (value: unknown, absent?: string): string =>
  typeof value === 'string' ? value : Number.isSafeInteger(value) ? `${value}` : otherText(value, absent)

/** For a shell, which gets a word for each item of a list. */
export const goTexts = (value: unknown, absent?: string): string | string[] =>
  Array.isArray(value) || value instanceof Set
    ? Array.from(value, (item) => goText(item, absent))
    : goText(value, absent)

function otherText(value: unknown, absent = '<no value>'): string {
  if (value == null) return value === null ? '<no value>' : absent
  return plainText(typeof value === 'function' ? value() : value)
}

/** `%v`. Between these bounds, Go writes a fraction as JavaScript does. */
function plainText(value: unknown): string {
  if (typeof value === 'string') return value
  const isLikeOurs =
    typeof value === 'number'
      ? Number.isSafeInteger(value) || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6)
      : typeof value === 'boolean'
  return isLikeOurs ? `${value}` : writeValue(value)
}

/** Writes any value by one verb. A collection passes the verb on to its items. */
export function writeValue(value: unknown, verb = PLAIN, parents: unknown[] = []): string {
  if (value == null) {
    if (parents.length > 0) return verb.style === '#' ? 'interface {}(nil)' : '<nil>'
    return verb.letter === 'v' ? padded('<nil>', verb) : `%!${verb.letter}(<nil>)`
  }
  if (typeof value === 'object') return writeObject(value, verb, parents)
  return (
    writeScalar(value, verb) ?? `%!${verb.letter}(${goType(value)}=${writeScalar(value, { ...verb, letter: 'v' })})`
  )
}

function writeScalar(value: unknown, verb: Verb): string | undefined {
  if (typeof value === 'boolean')
    return verb.letter === 'v' || verb.letter === 't' ? padded(String(value), verb) : undefined
  if (!isNumber(value)) return writeString(typeof value === 'function' ? '[Function]' : String(value), verb)
  // JavaScript cannot tell 3.0 from 3, so a whole number takes the verbs of both.
  return (isInt(value) ? writeInteger(BigInt(value), verb) : undefined) ?? writeFloat(value, verb)
}

/** The text of what Go would call an error or a Stringer. */
function ownText(value: object): string | undefined {
  if (value instanceof Error) return value.message
  if (value instanceof Date) return goTimeText(goClockOf(value))
  const own = ownFormat(value, '')
  if (own !== undefined || Array.isArray(value) || ArrayBuffer.isView(value)) return own
  const method = isMapLike(value) ? value.toString : ((value as { String?: unknown }).String ?? value.toString)
  const text = typeof method === 'function' ? String(method.call(value)) : undefined
  return text?.startsWith('[object ') ? undefined : text
}

function writeObject(value: object, verb: Verb, parents: unknown[]): string {
  if (value instanceof NamedNumber && !'vsq'.includes(verb.letter)) return writeValue(value.number, verb)
  if (isDecimalObject(value) && 'deEfFgG'.includes(verb.letter)) {
    const digits = numberOrDigits(value) as string
    return verb.letter === 'd' && !digits.includes('.')
      ? writeValue(BigInt(digits), verb)
      : (writeFloat(digits, verb) ?? writeValue(digits, verb))
  }
  const own = ownText(value)
  if (own !== undefined) return writeValue(own, verb)
  if (value instanceof Uint8Array && 'sqxX'.includes(verb.letter)) {
    return /x/i.test(verb.letter) ? writeHex(value, verb) : writeValue(fromUtf8(value), verb)
  }
  if (parents.includes(value)) return '[Circular]'
  if (parents.length >= MAX_NESTING) fail('limit', `a value may nest ${MAX_NESTING} levels deep`)

  const inner = (item: unknown) => writeValue(item, verb, [...parents, value])
  const enclose = (open: string, parts: string[], close: string) =>
    verb.style === '#' ? `${goType(value)}{${joinChecked(parts, ', ')}}` : open + joinChecked(parts, ' ') + close
  if (Array.isArray(value) || value instanceof Set || ArrayBuffer.isView(value))
    return enclose('[', Array.from(value as unknown[], inner), ']')
  if (isMapLike(value))
    return enclose(
      'map[',
      sortedKeys(value).map((key) => `${inner(key)}:${inner(entryOf(value, key))}`),
      ']',
    )
  return enclose(
    '{',
    Object.entries(value).map(([key, item]) => (verb.style ? `${key}:` : '') + inner(item)),
    '}',
  )
}

/** Go's `Sprint`: a space between two operands where neither is a string. */
export function goPrint(...args: unknown[]): string {
  let text = ''
  for (let i = 0; i < args.length; i++) {
    const spaced = i > 0 && typeof args[i] !== 'string' && typeof args[i - 1] !== 'string'
    text = bounded((spaced ? `${text} ` : text) + plainText(args[i]))
  }
  return flattened(text, args.length)
}

export function goPrintln(...args: unknown[]): string {
  let text = ''
  for (let i = 0; i < args.length; i++) text = bounded((i > 0 ? `${text} ` : text) + plainText(args[i]))
  return `${flattened(text, args.length)}\n`
}
