// Constructors for lowered values, which fold what is constant.

import type { Primitive } from '../tree/ast.ts'
import type { AnyHelper, ArgumentsOf, HelperName, TextHelper } from '../tree/helpers.ts'
import type { LocalName } from './locals.ts'
import type { Operator, Value } from './program.ts'

export const constant = (value: Primitive | object): Value => ({ kind: 'constant', value })

export const local = (name: LocalName): Value => ({ kind: 'local', name })

export const assign = (name: LocalName, value: Value): Value => ({ kind: 'assign', name, value })

export const call = <Name extends HelperName>(helper: Name, ...args: ArgumentsOf<Name, Value>): Value =>
  makeCall(helper, args as Value[], false)

/** A call of a helper that always returns a string. */
export const textCall = <Name extends TextHelper>(helper: Name, ...args: ArgumentsOf<Name, Value>): Value =>
  makeCall(helper, args as Value[], true)

/** The same for one whose string has no control characters. */
export const plainCall = <Name extends TextHelper>(helper: Name, ...args: ArgumentsOf<Name, Value>): Value => ({
  kind: 'call',
  helper,
  args: args as Value[],
  isText: true,
  isPlain: true,
})

/** For a call whose count of arguments has been checked already. */
export function makeCall(helper: AnyHelper, args: Value[], isText: boolean): Value {
  while (isUndefined(args.at(-1))) args.pop()
  return { kind: 'call', helper, args, isText }
}

const isUndefined = (value?: Value) => value?.kind === 'constant' && value.value === undefined

export const property = (source: Value, key: string | number): Value => ({ kind: 'property', source, key })

export const choose = (test: Value, consequent: Value, alternate: Value): Value => ({
  kind: 'choose',
  test,
  consequent,
  alternate,
})

export const operate = (left: Value, operator: Operator, right: Value): Value => ({
  kind: 'operator',
  operator,
  left,
  right,
})

export const leveled = (texts: string[]): Value =>
  texts.every((text) => text === texts[0]) ? constant(texts[0]) : { kind: 'leveled', texts }

/** The text at each colour level, if the value is known at compile time. */
export function textsOf(value: Value): string[] | undefined {
  if (value.kind === 'leveled') return value.texts
  return value.kind === 'constant' && typeof value.value === 'string' ? Array(4).fill(value.value) : undefined
}

export const hasControls = (text: string): boolean => /[\0-\x1f]/.test(text)

export const isKnown = (value: Value): boolean => value.kind === 'constant' || value.kind === 'leveled'

export const partsOf = (value: Value): Value[] => (value.kind === 'concat' ? value.parts : [value])

/** Joins texts end to end, and neighbours that are known into one. */
export function concat(...texts: Value[]): Value {
  const parts: Value[] = []
  for (const text of texts) appendPart(parts, text)
  return parts.length > 1 ? { kind: 'concat', parts } : (parts[0] ?? constant(''))
}

function appendPart(parts: Value[], part: Value): void {
  const last = parts.at(-1)
  if (part.kind === 'constant' && part.value === '') return
  if (part.kind === 'concat') for (const inner of part.parts) appendPart(parts, inner)
  else if (last?.kind === 'constant' && part.kind === 'constant')
    parts[parts.length - 1] = constant(`${last.value}${part.value}`)
  else if (last && isKnown(last) && isKnown(part)) {
    const tails = textsOf(part)!
    parts[parts.length - 1] = leveled(textsOf(last)!.map((head, level) => head + tails[level]))
  } else if (last?.kind === 'choose' && isShort(part) && isShort(last.consequent) && isShort(last.alternate)) {
    parts[parts.length - 1] = choose(last.test, concat(last.consequent, part), concat(last.alternate, part))
  } else parts.push(part)
}

/** Short enough to be written twice, to save a concatenation. */
const isShort = (value: Value) => knownLength(value) < 24

/** The length of a text that is known, at its longest. Infinity for any other value. */
export const knownLength = (value: Value): number =>
  value.kind === 'leveled'
    ? value.texts[3]!.length
    : value.kind === 'constant' && typeof value.value === 'string'
      ? value.value.length
      : Infinity

export function isText(value: Value): boolean {
  switch (value.kind) {
    case 'constant':
      return typeof value.value === 'string'
    case 'call':
      return value.isText
    case 'choose':
      return isText(value.consequent) && isText(value.alternate)
    case 'operator':
      return isText(value.left) && isText(value.right)
    default:
      return ['concat', 'leveled', 'invoke', 'tabled', 'digits'].includes(value.kind)
  }
}
