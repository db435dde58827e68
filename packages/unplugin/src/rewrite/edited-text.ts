import type { AnyNode } from 'acorn'
import MagicString from 'magic-string'

/** New text, or a node of the script that stays. */
export type Part = string | AnyNode

export interface Range {
  start: number
  end: number
}

/** A declaration for the end of the file. The source map ties it to the character at `origin`. */
export interface Hoisted {
  origin: number
  code: string
}

/** A stretch of old code, and the text that takes its place. */
interface Gap extends Range {
  text: string
}

const WORD_PART = /[\p{ID_Continue}$\\]/u

/** A script's code under edit. Every line keeps its number, for a later loader that drops the source map. */
export class EditedText {
  readonly magic: MagicString
  readonly #code: string
  /** 1 for each character that is no longer in the code. */
  readonly #gone: Uint8Array
  readonly #hoistedOrigins: number[] = []

  constructor(code: string) {
    this.magic = new MagicString(code)
    this.#code = code
    this.#gone = new Uint8Array(code.length)
  }

  /** Whether no trace of a node's own syntax is left. */
  isGone({ start, end }: Range): boolean {
    return this.#gone[start] === 1 && this.#gone[end - 1] === 1
  }

  /** Replaces a range, but for the nodes among the parts. Those must come in their own order, and can still be edited. */
  replace(range: Range, parts: Part[], hoisted?: Hoisted): void {
    const gaps = gapsAround(range, parts)
    const [first, last] = [gaps[0]!, gaps.at(-1)!]
    // The new text must not join a word beside it, as after `return` in minified code.
    if (WORD_PART.test(this.#code[range.start - 1] ?? '')) first.text = ` ${first.text}`
    if (WORD_PART.test(this.#code[range.end] ?? '')) last.text += ' '

    for (const { start, end, text } of gaps) {
      this.#gone.fill(1, start, end)
      const breaks = this.#code.slice(start, end).replace(/[^\n]/g, '')
      const withBreaks = end === range.end ? beforeLastParenthesis(text, breaks) : text + breaks
      if (hoisted && hoisted.origin >= start && hoisted.origin < end) {
        this.#write(start, hoisted.origin, withBreaks)
        this.#writeHoisted(hoisted, end)
      } else this.#write(start, end, withBreaks)
    }
  }

  #write(start: number, end: number, text: string): void {
    if (end > start) this.magic.overwrite(start, end, text)
    else this.magic.appendLeft(start, text)
  }

  /** Written over its origin now and moved later, which is how it gets its place in the source map. */
  #writeHoisted({ origin, code }: Hoisted, gapEnd: number): void {
    this.magic.overwrite(origin, origin + 1, `\n${code}\n`)
    if (origin + 1 < gapEnd) this.magic.remove(origin + 1, gapEnd)
    this.#hoistedOrigins.push(origin)
  }

  moveHoistedToEnd(): void {
    const end = this.#code.length
    for (const origin of this.#hoistedOrigins) if (origin + 1 < end) this.magic.move(origin, origin + 1, end)
  }
}

/** The stretches of a range that lie between the nodes that stay. */
function gapsAround({ start, end }: Range, parts: Part[]): Gap[] {
  const gaps: Gap[] = [{ start, end, text: '' }]
  for (const part of parts) {
    const gap = gaps.at(-1)!
    if (typeof part === 'string') {
      gap.text += part
      continue
    }
    // `a, b` was one value between `${` and `}`, and would be two among arguments.
    const [open, close] = part.type === 'SequenceExpression' ? ['(', ')'] : ['', '']
    gap.text += open
    gap.end = part.start
    gaps.push({ start: part.end, end, text: close })
  }
  return gaps
}

/** Inside parentheses, no line break can end a statement. */
function beforeLastParenthesis(text: string, breaks: string): string {
  const at = text.lastIndexOf(')')
  return at < 0 ? text + breaks : text.slice(0, at) + breaks + text.slice(at)
}
