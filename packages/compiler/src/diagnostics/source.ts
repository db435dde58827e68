import { fail } from './format-error.ts'
/** Stands in a tag's text where a `${}` was. Only the offsets in `Source.captures` count, so text cannot forge one. */
export const CAPTURE = '\ufffc'

/** A template's text, and where it came from. */
export interface Source {
  text: string
  /** The index of the `${}` value at each offset that holds one. */
  captures?: Map<number, number>
  /** Where the template begins, when `text` holds the earlier part of its file too. */
  start?: number
  file?: string
  /** @internal A tag that renders at once has no source of names. */
  nameless?: boolean
  /** @internal A tag's text as it was typed, in which `\n` starts no line. */
  raw?: string
  /** @internal */
  lineStarts?: number[]
}

/** The source of a template given as one string, or as the strings of a tag. */
export function sourceOf(template: string | readonly string[]): Source {
  if (typeof template === 'string') return { text: template }
  if (!Array.isArray(template) || template.length === 0 || template.some((piece) => typeof piece !== 'string')) {
    fail('type', 'A template must be a string, or the strings of a tag')
  }
  const captures = new Map<number, number>()
  let offset = -1
  for (const piece of template.slice(0, -1)) {
    offset += piece.length + 1
    captures.set(offset, captures.size)
  }
  const { raw } = template as Partial<TemplateStringsArray>
  return { text: template.join(CAPTURE), captures, ...(raw && { raw: raw.join(CAPTURE) }) }
}

export function positionOf(source: Source, offset: number): [line: number, column: number] {
  source.lineStarts ??= [0, ...Array.from(source.text.matchAll(/\n/g), (match) => match.index + 1)]
  const starts = source.lineStarts
  let line = 0
  for (let stride = 1 << 24; stride > 0; stride >>= 1) {
    if (starts[line + stride]! <= offset) line += stride
  }
  return [line + 1, offset - starts[line]! + 1]
}
