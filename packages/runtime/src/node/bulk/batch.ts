import { expected } from '../../base/expect.ts'
import { MARKUP } from '../../base/markup.ts'

/** The records that wait for a stream. */
export interface Batch {
  readonly isEmpty: boolean
  readonly isFull: boolean
  /** A record that throws leaves nothing behind. */
  add(record: unknown): void
  /** Empties the batch. The bytes are the stream's to keep. */
  take(): Uint8Array
}

/** What a function that stands in for a template gives: a string, or a fragment of HTML. */
export type Rendered = string | { readonly [MARKUP]: string }

const FULL = 16 * 1024

/** The string path: a function's texts, encoded in one go. */
export class TextBatch implements Batch {
  readonly #render: (record: unknown) => unknown
  #texts: string[] = []
  #length = 0

  constructor(render: (record: unknown) => unknown) {
    this.#render = render
  }

  get isEmpty(): boolean {
    return this.#length === 0
  }

  get isFull(): boolean {
    return this.#length >= FULL
  }

  add(record: unknown): void {
    const render = this.#render
    const text = textOf(render(record))
    if (text) this.#texts.push(text)
    this.#length += text.length
  }

  take(): Uint8Array {
    const texts = this.#texts
    this.#texts = []
    this.#length = 0
    const joined = texts.join('')
    // Half of a pair at the end of one record must not meet another half in the next.
    return /[\ud800-\udbff]/.test(joined) ? Buffer.concat(texts.map((text) => Buffer.from(text))) : Buffer.from(joined)
  }
}

const textOf = (result: unknown): string =>
  typeof result === 'string'
    ? result
    : ((result as Exclude<Rendered, string> | undefined)?.[MARKUP] ?? expected('a string from the function', result))
