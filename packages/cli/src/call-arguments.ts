import type { Program } from '@prefmt/compiler/lower/program.ts'
import type { Syntax } from '@prefmt/compiler/syntax.ts'
import type { Values } from './arguments.ts'

const isObject = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value)

/** A record that is an array gives positional values. One that is an object gives names, over those of the command. */
export function argumentsFor(
  { reads }: Program,
  { positional, named }: Values,
  given: unknown[],
  syntax?: Syntax,
): unknown[] {
  const [record] = given
  const hasNames = Object.keys(named).length > 0
  const sources = isObject(record) && hasNames ? [{ ...named, ...record }] : given
  if (syntax?.name === 'goTemplate')
    return sources.length > 0 ? sources : [positional.length > 1 ? positional : (positional[0] ?? named)]
  const all = [...positional, ...(Array.isArray(record) ? record : sources)]
  if (typeof reads !== 'number') return hasNames && !isObject(record) ? [...all, named] : all
  return all.length < reads ? all : [...all.slice(0, reads), isObject(record) ? sources[0] : named]
}
