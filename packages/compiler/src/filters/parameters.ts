import type { Parameter } from './record.ts'

export const SETTING = { kind: 'setting' } as const satisfies Parameter
export const KEY = { kind: 'key' } as const satisfies Parameter
export const TEXT = { kind: 'text' } as const satisfies Parameter
export const INSERT = { kind: 'insert' } as const satisfies Parameter

export const optional = <Given extends Parameter>(parameter: Given): Given & { optional: true } => ({
  ...parameter,
  optional: true,
})

/** A setting whose constants are checked when the template is compiled. */
export const checked = (fault: (constant: unknown) => string | undefined) => ({ kind: 'setting', fault }) as const

export const oneOf = (words: readonly unknown[]) =>
  checked((word) => (words.includes(word) ? undefined : `takes one of ${words.join(', ')}`))
