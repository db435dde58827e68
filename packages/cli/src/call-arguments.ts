import type { Program } from '@prefmt/compiler/entries/engine.ts'
import type { Syntax } from '@prefmt/compiler/entries/shared.ts'
import type { Values } from './values.ts'

const isObject = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value)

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
