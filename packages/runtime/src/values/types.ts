import type { TypeFormatter } from '@prefmt/compiler/entries/shared.ts'
import { withParts } from './copy.ts'
import { describe, FORMAT, ownFormat } from './text.ts'

/** `ownFormat`, after the entries of the `types` option. */
export function typedFormat(value: unknown, spec: string, types: Iterable<TypeFormatter> = []): string | undefined {
  if (typeof value !== 'object') return undefined
  for (const [type, write] of types) if (value instanceof type) return String(write(value, spec))
  return ownFormat(value, spec)
}

export const typedText = (value: unknown, types?: Iterable<TypeFormatter>): string =>
  describe(value, (item, spec) => typedFormat(item, spec, types), [])

/** A value in which each instance of a class in the `types` option is replaced by one that writes itself that way. */
export const typed = (value: unknown, types: Iterable<TypeFormatter> = []): unknown =>
  withParts(value, (part) => {
    if (typeof part !== 'object' || !part) return undefined
    for (const [type, write] of types)
      if (part instanceof type) return { [FORMAT]: (spec: string) => write(part, spec) }
    // What has a text of its own is not looked into.
    return FORMAT in part || (!Array.isArray(part) && ![undefined, Object.prototype.toString].includes(part.toString))
      ? part
      : undefined
  })
