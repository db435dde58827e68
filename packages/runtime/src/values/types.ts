import type { TypeFormatter } from '@prefmt/compiler/options.ts'
import { describe, ownFormat } from './text.ts'

/** `ownFormat`, after the entries of the `types` option. */
export function typedFormat(value: unknown, spec: string, types: Iterable<TypeFormatter> = []): string | undefined {
  if (typeof value !== 'object') return undefined
  for (const [type, write] of types) if (value instanceof type) return String(write(value, spec))
  return ownFormat(value, spec)
}

export const typedText = (value: unknown, types?: Iterable<TypeFormatter>): string =>
  describe(value, (item, spec) => typedFormat(item, spec, types), [])
