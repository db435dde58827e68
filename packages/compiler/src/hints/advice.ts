// Checks a rewrite with the real parser, and puts it into words.
import { CAPTURE, type Source } from '../diagnostics/source.ts'
import type { Options } from '../tree/options.ts'
import type { Rewrite } from './rewriter.ts'
import type { Delimiters } from './tags.ts'
import { CLOSE, OPEN, tag } from './term.ts'

export type Parse = (source: Source, options: Options) => unknown

/** A search through more text than this would make the error slow. */
const LONGEST_TEMPLATE = 100_000
export const MOST_LINES = 12

/** The delimiters of a template that hints apply to: one in the native syntax, which `prefmt/html` uses too. */
export function delimitersOf({ text }: Source, { syntax, delimiters = ['{', '}'] }: Options): Delimiters | undefined {
  const isNative = !syntax || (syntax.name === 'html' && !syntax.madeFrom?.[1])
  return isNative && delimiters[1] && text.length <= LONGEST_TEMPLATE ? delimiters : undefined
}

const withoutSpaces = (text: string) => text.replace(/\s/g, '')

export class Advice {
  readonly #options: Options
  readonly #parse: Parse
  readonly #delimiters: Delimiters

  constructor(options: Options, parse: Parse, delimiters: Delimiters) {
    this.#options = options
    this.#parse = parse
    this.#delimiters = delimiters
  }

  /** Whether a piece of template parses, once the blocks that it opens, divides or ends are made whole. */
  parses(piece: string): boolean {
    const [before, after] = [tag('#if a'), tag('/if')].map((text) => this.spelt(text))
    const ends = ['if', 'each', 'define', ''].map((keyword) => this.spelt(tag(`/${keyword}`)))
    const wholes = [piece, before + piece + after, ...ends.map((end) => piece + end)]
    return (
      ends.includes(piece) ||
      wholes.some((text) => {
        try {
          return this.#parse(
            { text: text.replaceAll(CAPTURE, 'a') },
            { ...this.#options, delimiters: this.#delimiters },
          )
        } catch {
          return false
        }
      })
    )
  }

  /** The text to write in place of a tag, if it parses and is another text. Spaces count only in a tag that fails. */
  replacement({ tag: { typed }, meant }: Rewrite): string | undefined {
    const text = meant && this.spelt(meant)
    if (!text || text === typed || (withoutSpaces(text) === withoutSpaces(typed) && this.parses(typed)))
      return undefined
    return this.parses(text) ? text : undefined
  }

  /** A line for each tag that has to change, or has to `when` something is so. */
  lines(rewrites: Rewrite[], when = ''): string[] {
    const lines = new Set<string>()
    for (const rewrite of rewrites) {
      if (rewrite.meant === '') lines.add(`Leave out ${rewrite.tag.typed}`)
      const text = lines.size < MOST_LINES && this.replacement(rewrite)
      if (text)
        lines.add(
          `${when ? `If ${when}, replace` : 'Replace'} ${rewrite.tag.typed} with ${text}`.replaceAll(CAPTURE, '${…}'),
        )
    }
    return [...lines]
  }

  /** With the delimiters of the template. */
  spelt(meant: string): string {
    const [open, close] = this.#delimiters
    return meant.replaceAll(OPEN, () => open).replaceAll(CLOSE, () => close)
  }
}
