import { type Program, parseSource, type Source } from '@prefmt/compiler/entries/engine.ts'
import type { Options, Syntax } from '@prefmt/compiler/entries/shared.ts'
import { isObject } from './read/record.ts'
import type { Values } from './values.ts'

/** A record that is an array gives positional values. One that is an object gives names, over those of the command. */
export function argumentsFor(
  { reads, tentative }: Program,
  { positional, named }: Values,
  records: unknown[],
  syntax?: Syntax,
): unknown[] {
  const [record] = records
  const hasNames = Object.keys(named).length > 0
  const sources = isObject(record) && hasNames ? [{ ...named, ...record }] : records
  if (syntax?.name === 'goTemplate')
    return sources.length > 0 ? sources : [positional.length > 1 ? positional : (positional[0] ?? named)]
  const all = [...positional, ...(Array.isArray(record) ? record : sources)]
  if (typeof reads !== 'number') return hasNames && !isObject(record) ? [...all, named] : all
  const values = isObject(record) ? positional : all
  const count = (tentative.findLast((index) => index < values.length) ?? reads - 1) + 1
  // Names in the place of a number that has no value would be taken for that value.
  if (all.length < count || (tentative.includes(count) && !isObject(record) && !hasNames)) return all
  return [...all.slice(0, count), isObject(record) ? sources[0] : named]
}

/** Whether the template reads only names from a record, and so has no use for one that is an array. */
export function readsOnlyNames(
  { reads, tentative }: Program,
  { positional }: Values,
  text: string,
  syntax?: Syntax,
): boolean {
  // Go's first dot is the record itself: `{{.name}}` reads a name, and `{{range .}}` does not. Nor does a bare `$`.
  if (syntax?.name === 'goTemplate')
    return /\{\{[^.}]*\.([\p{L}_])?/u.exec(text)?.[1] !== undefined && !/\$(?![\w.])[^{]*\}\}/.test(text)
  return typeof reads === 'number' && reads <= positional.length && tentative.length === 0
}

/** Whether the template has positional fields, and each reads a key that no text has. */
export function readsOnlyKeys(source: Source, options: Options): boolean {
  const keysIn = (node: { type?: unknown; key?: unknown }, key?: unknown): unknown[] =>
    node.type === 'Argument'
      ? [key]
      : Object.values(node).flatMap((part) => (part && typeof part === 'object' ? keysIn(part, node.key) : []))
  const keys = options.syntax ? [] : keysIn(parseSource(source, options) as object)
  return keys.length > 0 && keys.every((key) => typeof key === 'string' && key !== 'length')
}
