// The fragments that filters and conditions make. An undefined value passes through, to be listed among the missing.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import { blankComments, type Dialect, HOLE, type Hole, MARKS } from '@prefmt/compiler/entries/syntaxes.ts'
import { remembered } from '../base/cache.ts'
import { expected } from '../base/expect.ts'
import { replaceMatches } from '../text/replace.ts'
import { isNumber } from '../values/conditions.ts'
import { arrayOf, asBindable, isList } from './bindable.ts'
import type { Shape } from './fragment.ts'
import { type Fragment, fragment, fragmentOf, isFragment, SHAPE } from './fragment.ts'

export const sqlIsPresent = (value: unknown): boolean => value !== undefined

export const sqlIsNull = (value: unknown): boolean => value == null

export function sqlRaw(text: unknown): Fragment | undefined {
  if (text === undefined || isFragment(text)) return text
  if (typeof text !== 'string' && !isNumber(text)) expected('SQL text', text)
  return MARKS.test(String(text)) ? fail('type', 'raw SQL cannot hold this control character') : fragment(String(text))
}

const identifiers = /* @__PURE__ */ remembered((key: string) => fragment(HOLE, [{ ident: key.split(HOLE) }]))

/** A name, or the parts of a qualified one. A dot inside a part is just a character. */
export function sqlIdent(name: unknown): Fragment | undefined {
  if (name === undefined) return name
  const parts: unknown[] = Array.isArray(name) && name.length > 0 ? [...name] : [name]
  for (const part of parts) {
    if (typeof part !== 'string') expected('a name', part)
    if (!part || MARKS.test(part)) fail('type', 'a name cannot be empty or hold a control character')
  }
  return identifiers(parts.length === 1 ? (parts[0] as string) : parts.join(HOLE))
}

export function sqlOneOf(value: unknown, ...words: unknown[]): Fragment | undefined {
  return value === undefined || words.includes(value)
    ? sqlRaw(value)
    : fail('type', `expected one of ${words.join(', ')}`)
}

const EMPTY_LIST = /* @__PURE__ */ fragment(HOLE, ['empty'])

/** The shapes of short lists, by their length. */
const LISTS: Shape[] = /* @__PURE__ */ Array(512)

const isItem = (value: unknown) => typeof value !== 'object' || !(isList(value) || isFragment(value))

/** A parameter for each item of a list. An item that is a list itself becomes a row in parentheses. */
export function sqlSpread(list: unknown): unknown {
  if (!isList(list)) return list
  const items = arrayOf(list)
  if (items.length === 0) return EMPTY_LIST
  if (items.length >= LISTS.length || !items.every(isItem)) return spread(items)
  return fragmentOf((LISTS[items.length] ??= spread(items)[SHAPE]), items)
}

function spread(list: unknown[]): Fragment {
  const values: unknown[] = []
  const holes: Hole[] = []
  const add = (value: unknown) => {
    if (isFragment(value)) fail('type', 'a list cannot hold fragments; join them instead')
    holes.push(values.push(asBindable(value)) - 1)
    return HOLE
  }
  const items = Array.from(list, (item) =>
    isList(item) ? `(${Array.from(arrayOf(item), add).join(', ')})` : add(item),
  )
  return fragment(items.join(', '), holes, values)
}

export const isBlank = ({ [SHAPE]: { source, holes } }: Fragment): boolean =>
  holes.length === 0 && !blankComments(source).trim()

/** What stands alone in `IN (…)`. */
export const sqlList = (value: unknown): unknown =>
  isFragment(value) && isBlank(value) ? EMPTY_LIST : sqlSpread(value)

/** The operand of LIKE that finds a value as it is, between these wildcards. */
export function sqlPattern(value: unknown, before: string, after: string, dialect: Dialect): string {
  const text = typeof value === 'string' ? value : isNumber(value) ? `${value}` : expected('a string', value)
  return before + replaceMatches(text, dialect === 'mssql' ? /[\\%_[]/g : /[\\%_]/g, (sign) => `\\${sign}`) + after
}
