// Where the records come from, and which reader takes them.

import { createReadStream } from 'node:fs'
import { ENCODING_HINT, TextReader, unreadable } from '@prefmt/runtime/node/text-reader.ts'
import type { RenderFlags } from '../flags.ts'
import { UsageError } from '../messages.ts'
import { type SheetOptions, sheetOptionsFrom } from './csv/options.ts'
import { JsonReader } from './json/reader.ts'
import type { Found, Reader, Reading } from './record.ts'

export const isDataFile = (word: unknown): boolean =>
  typeof word === 'string' && /\.(?:json|jsonl|ndjson|csv|tsv)$/i.test(word)

const JSON_START = /^\s*(?:\{\s*["}]|\[\s*[[{"\]\d-]|-?\d+(?:\.\d+)?(?:\n|$))/
const JSON_STRING_LINE = /^\s*"[^"\n]*"(?:\n|$)/

/** One for each file. Each has its own format, encoding and header. */
export function inputsOf(flags: RenderFlags, wantsObjects: boolean): Input[] {
  const files = flags.input ?? ['-']
  if (files.indexOf('-') !== files.lastIndexOf('-')) throw new UsageError('Standard input can be read only once')
  return files.map((file) => new Input(file, flags, wantsObjects))
}

export class Input {
  readonly name: string
  /** Whether a flag says that there is input. */
  readonly isAskedFor: boolean
  /** Whether it has been read as CSV or TSV. */
  isSheet = false
  readonly #file: string
  readonly #sheet: SheetOptions | undefined
  readonly #decoder = new TextReader()
  readonly #reading: Reading

  constructor(file: string, flags: RenderFlags, wantsObjects: boolean) {
    this.#file = file
    this.name = this.#file === '-' ? 'standard input' : this.#file
    this.#sheet = sheetOptionsFrom(flags, file)
    this.isAskedFor = flags.input !== undefined || !!this.#sheet
    if (this.isAskedFor && flags['no-input']) throw new UsageError('--no-input cannot go with an input or its format')
    this.#reading = { raw: !!flags.raw, wantsObjects, badBytes: () => `${this.#decoder.fault}. ${ENCODING_HINT}` }
  }

  /** The records, in the batches in which they arrive. Use each up before asking for the next. */
  async *read(): AsyncIterable<Iterable<Found>> {
    let reader: Reader | undefined
    for await (const bytes of this.#chunks()) {
      const text = this.#decoder.read(bytes, false)
      if (!text) continue
      reader ??= await this.#readerFor(text)
      yield await reader.read(text, false)
    }
    const text = this.#decoder.read(new Uint8Array(), true)
    reader ??= await this.#readerFor(text)
    yield await reader.read(text, true)
  }

  async #readerFor(start: string): Promise<Reader> {
    // JSON is JSON under any file name.
    const isJson = JSON_START.test(start) || (!this.#reading.wantsObjects && JSON_STRING_LINE.test(start))
    if (!this.#sheet || (isJson && !this.#sheet.isCertain)) return new JsonReader(this.#reading)
    this.isSheet = true
    const { CsvReader } = await import('./csv/reader.ts')
    return new CsvReader(this.name, this.#sheet, this.#reading)
  }

  async *#chunks(): AsyncIterable<Uint8Array> {
    try {
      yield* this.#file === '-' ? process.stdin : createReadStream(this.#file)
    } catch (error) {
      unreadable(this.#file, error)
    }
  }
}
