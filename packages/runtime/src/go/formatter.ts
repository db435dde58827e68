// What goFormatter adds to Go templates: placeholders for a call's arguments, and functions over escape sequences.

import {
  colorByName,
  FOREGROUND,
  fail,
  type StyleOrFault,
  sgr,
  type TypeFormatter,
  trueColor,
} from '@prefmt/compiler/entries/shared.ts'
import { isIterable } from '../base/expect.ts'
import { strftime } from '../dates/strftime.ts'
import { json } from '../filters/json.ts'
import { checkedStyle } from '../styles/paint.ts'
import { isAbsent, lookUp } from '../values/lookup.ts'
import { text } from '../values/text.ts'
import { typed } from '../values/types.ts'
import { writeValue } from './print.ts'

interface Arguments {
  values: unknown[]
  /** The indexes of those that have been used. */
  used: number[]
  /** The index that the next `{p}` takes. */
  next: number
}

export const goArguments = (values: unknown[]): Arguments => ({ values, used: [], next: 0 })

export function goArgument({ values, used }: Arguments, index: number): unknown {
  if (!used.includes(index)) used.push(index)
  return values[index]
}

export const goNextArgument = (args: Arguments): unknown => goArgument(args, args.next++)

const hasNames = (value: unknown): value is object =>
  value instanceof Map ||
  (typeof value === 'object' && !!value && !isIterable(value) && !(value instanceof Date || value instanceof Error))

/** What `.` is: the last argument that has fields. */
export const goObject = (args: Arguments): unknown => goArgument(args, args.values.findLastIndex(hasNames))

const holderOf = ({ values }: Arguments, name: string) =>
  values.findLastIndex(
    (value) => hasNames(value) && (value instanceof Map ? value.has(name) : Object.hasOwn(value, name)),
  )

export const goHasNamed = (args: Arguments, name: string): boolean => holderOf(args, name) >= 0

export function goNamed(args: Arguments, name: string): unknown {
  const value = lookUp(goArgument(args, holderOf(args, name)), name)
  return isAbsent(value) ? undefined : value
}

export function goUnused({ values, used }: Arguments, lead: string, types?: Iterable<TypeFormatter>): string {
  if (used.length === values.length && used.every((index) => index >= 0 && index < values.length)) return ''
  const unused = values.filter((_, index) => !used.includes(index))
  return unused.length > 0
    ? lead + unused.map((value) => writeValue(types ? typed(value, types) : value)).join(' ')
    : ''
}

function opener(styleOrFault: StyleOrFault, level: number): string {
  const style = checkedStyle(styleOrFault)
  return level > 0 ? sgr(style.on(level)) : ''
}

export const goRgb = (level: number, ...parts: unknown[]): string => opener(trueColor(FOREGROUND, parts), level)

export const goColor = (level: number, name: unknown): string =>
  opener(colorByName(FOREGROUND, text(name).trim().toLowerCase().replace(/^0x/, '#')), level)

/** Changes the first code of an escape sequence. At level 0 there is none. */
const recode = (sequence: unknown, change: (code: number) => number) =>
  text(sequence).replace(/(?<=^\x1b\[)\d+/, (code) => String(change(Number(code))))

const isForeground = (code: number) => (code >= 30 && code < 40) || (code >= 90 && code < 98)
const isBackground = (code: number) => isForeground(code - 10)

// `default` alone resets every style. As a colour, it is the terminal's own.

export const goBright = (color: unknown): string =>
  recode(color, (code) => (code === 0 ? 39 : code >= 30 && code < 48 && code % 10 < 8 ? code + 60 : code))

export const goBackground = (color: unknown): string =>
  recode(color, (code) => (code === 0 ? 49 : isForeground(code) ? code + 10 : code))

export const goForeground = (color: unknown): string =>
  recode(color, (code) => (code === 0 ? 39 : isBackground(code) ? code - 10 : code))

const offCode = (code: number) =>
  isForeground(code)
    ? 39
    : isBackground(code)
      ? 49
      : code === 53
        ? 55
        : code > 0 && code < 10
          ? 20 + Math.max(code, 2)
          : code

export const goOff = (style: unknown): string => recode(style, offCode).replace(/(?<=^\x1b\[\d+);[\d;]*/, '')

export const goNow = (): Date => new Date()

export const goTimestamp = (value: unknown, zone?: string): string =>
  strftime(value, '%FT%T%:z', zone).replace('+00:00', 'Z')

export function goIndent(value: unknown): string {
  try {
    return json(JSON.parse(text(value)), '\t')
  } catch {
    return fail('type', 'expected JSON to indent')
  }
}
