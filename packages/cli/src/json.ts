import { FormatError } from '@prefmt/compiler/entries/shared.ts'
import { disarm } from './messages.ts'

/** Finds JSON that may hold a control character, or a whole number that a double would round. */
const NEEDS_CARE = /\\[ubfr]|[\x7f-\x9f]|(?<![.\d"])\d{16}/
const STRING_OR_LONG_INTEGER = /"(?:[^"\\]+|\\.)*"?|(?<![\d.eE+-])-?[1-9]\d{15,}(?![\d.eE])/g

/** Parses a record. Long integers stay exact, as bigints, and unless it is `raw` its strings are disarmed. */
export function parseRecord(json: string, raw: boolean): unknown {
  try {
    const record = JSON.parse(json)
    if (!NEEDS_CARE.test(json)) return record
    // Every string gets a letter in front, so that no text can pass for one of the quoted integers.
    const marked = json.replace(STRING_OR_LONG_INTEGER, (token: string, at: number) => {
      if (token[0] !== '"') return Number.isSafeInteger(Number(token)) ? token : `"n${token}"`
      const text = raw ? token : JSON.stringify(disarm(JSON.parse(token)))
      return /^\s*:/.test(json.slice(at + token.length)) ? text : `"s${text.slice(1)}`
    })
    return JSON.parse(marked, (_, value) =>
      typeof value !== 'string' ? value : value[0] === 'n' ? BigInt(value.slice(1)) : value.slice(1),
    )
  } catch (error) {
    throw new FormatError('input', `This is not valid JSON: ${(error as Error).message}`, { cause: error })
  }
}
