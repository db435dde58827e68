// The arguments of built-in filters that are one of a few words. A constant is checked when the template is compiled.
import type { Expression } from './ast.ts'
import { isDatePattern } from './date-pattern.ts'

export const BYTE_SYSTEMS = ['si', 'iec'] as const
export const DATE_STYLES = ['full', 'long', 'medium', 'short'] as const
export const DURATION_STYLES = ['units', 'clock'] as const
export const LIST_WORDS = ['and', 'or'] as const
export const TABLE_STYLES = ['plain', 'box', 'markdown'] as const
export const ALIGNMENTS = /^[<>^]*$/

const WORDS = /* @__PURE__ */ new Map<string, [position: number, words: readonly unknown[]]>([
  ['bytes', [0, BYTE_SYSTEMS]],
  ['duration', [0, DURATION_STYLES]],
  ['list', [0, LIST_WORDS]],
  ['localDate', [0, DATE_STYLES]],
  ['localTime', [0, DATE_STYLES]],
  ['table', [1, TABLE_STYLES]],
])

/** What is wrong with a filter's constant arguments, if anything. */
export function wordFault(name: string, args: Expression[]): string | undefined {
  const [first] = args
  if (name === 'table' && first?.type === 'Literal' && !ALIGNMENTS.test(String(first.value))) {
    return '"table" first takes one of <, > and ^ for each column, as in table("<>", "box")'
  }
  const [position = 0, words] = WORDS.get(name) ?? []
  const word = args[position]
  if (!words || word?.type !== 'Literal' || words.includes(word.value)) return undefined
  if (name !== 'localDate') return `"${name}" takes one of ${words.join(', ')}`
  return isDatePattern(String(word.value)) ? undefined : `"${name}" takes a date pattern, or one of ${words.join(', ')}`
}

/** What ends a CSV cell, in the dialects that people write. */
export const CSV_SEPARATOR = /[,;|\t\r\n]/
