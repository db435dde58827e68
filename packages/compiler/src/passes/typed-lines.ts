// Where the lines of a tag differ from those that were typed. Only a typed line has a margin.

import type { Source } from '../diagnostics/source.ts'

/** Offsets into a source's text. */
export interface TypedLines {
  /** Just after each line break that was written as an escape, such as `\n`. */
  readonly escaped: Set<number>
  /** Where a backslash joined a typed line to the one before. */
  readonly continued: Set<number>
}

const known = /* @__PURE__ */ new WeakMap<Source, TypedLines | undefined>()

/** Undefined if the text's lines are the typed ones. */
export function typedLinesOf(source: Source): TypedLines | undefined {
  const { text, raw = text } = source
  if (raw === text) return undefined
  if (known.has(source)) return known.get(source)
  const [escaped, continued] = [new Set<number>(), new Set<number>()]
  let lost = 0
  for (const { 0: written, 1: code = '0', index } of raw.matchAll(/\\(?:u\{(\w+)\}|u.{4}|x..|.)/gs)) {
    const at = index - lost
    const length = /[\n\u2028\u2029]/.test(written) ? 0 : Number.parseInt(code, 16) > 0xffff ? 2 : 1
    if (length === 0) continued.add(at)
    else if (text[at] === '\n') escaped.add(at + 1)
    lost += written.length - length
  }
  return known.set(source, escaped.size + continued.size > 0 ? { escaped, continued } : undefined).get(source)
}
