// Random templates round a field, for tests whose judge is a real parser.
import fc from 'fast-check'
import { FormatError } from 'prefmt'
import { compile } from './modes.ts'

const BLOCKS = ['{#if yes}@{/if}', '{#if no}@{/if}', '{#each two as n}@{/each}']

/** Templates of these pieces, each bare or in a block or an inclusion. */
export const skeletonsOf = (pieces, maxLength = 6) =>
  fc
    .array(fc.tuple(fc.constantFrom(...pieces), fc.constantFrom('@', '@', '@', '@', 'include', ...BLOCKS)), {
      maxLength,
      size: 'max',
    })
    .map((parts) => ({
      template: parts
        .map(([piece, block], i) => (block === 'include' ? `{#include p${i}}` : block.split('@').join(piece)))
        .join(''),
      partials: Object.fromEntries(parts.map(([piece], i) => [`p${i}`, piece])),
    }))

/** The output for the value `v`. Undefined where prefmt refuses the template or the value. */
export function attempt({ template, partials }, options, v) {
  try {
    return compile(template, { ...options, partials })({ v, yes: true, no: false, two: [1, 2] })
  } catch (error) {
    if (!(error instanceof FormatError)) throw error
  }
}
