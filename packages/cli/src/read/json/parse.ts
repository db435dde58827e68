// One record's JSON, with nothing lost that `JSON.parse` would lose.

import { BAD_BYTES } from '@prefmt/runtime/node/text-reader.ts'
import { disarm } from '../../messages.ts'
import { type Found, isObject, objectInOrder, type Reading } from '../record.ts'
import { exactNumber, isRounded, mayHaveRounded } from './numbers.ts'

/** Finds JSON that may hold a control character, or a key that an object would move to the front. */
const NEEDS_CARE = /\\[ubfr]|[\x7f-\x9f]|"\d+"\s*:/
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g

/** Numbers stay exact, keys keep their order, and unless it is `raw` the strings are disarmed. */
export function parseRecord(text: string, line: number, { raw, badBytes }: Reading): Found {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    // The engine's message quotes the text, with its line breaks.
    const reason = (error as Error).message.replace(/\n\s*/g, ' ')
    const fault = text.includes(BAD_BYTES) ? badBytes() : `This is not valid JSON: ${reason}`
    return { line, text, fault }
  }
  return { line, value: NEEDS_CARE.test(text) || mayHaveRounded(text) ? parseWithCare(text, raw) : value }
}

/** Every string and key gets a letter in front, so that none can pass for a quoted number or an index. */
function parseWithCare(json: string, raw: boolean): unknown {
  const marked = json.replace(STRING_OR_NUMBER, (token) => {
    if (token[0] !== '"') return isRounded(token) ? `"n${token}"` : token
    return `"s${(raw ? token : JSON.stringify(disarm(JSON.parse(token)))).slice(1)}`
  })
  return JSON.parse(marked, (_, value) => {
    if (typeof value === 'string') return value[0] === 'n' ? exactNumber(value.slice(1)) : value.slice(1)
    return isObject(value) ? objectInOrder(Object.entries(value).map(([key, item]) => [key.slice(1), item])) : value
  })
}
