// The one place where bytes become text, for templates, queries and the command's input.

import { readFileSync } from 'node:fs'
import { TextDecoder } from 'node:util'
import { positionOf } from '@prefmt/compiler/entries/engine.ts'
import { FormatError } from '@prefmt/compiler/entries/shared.ts'

export const ENCODING_HINT = 'Save it as UTF-8 or UTF-16'

/** Text has no NUL, so a zero in the first unit gives UTF-16 away even without its mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8'
}

/** Stands in the text for bytes that are not valid. Text has no NUL of its own, so that is a fault too. */
export const BAD_BYTES = '\0'

/** Decodes UTF-8 or UTF-16, whole characters at a time. The byte-order mark goes, and every line ends in `\n`. */
export class TextReader {
  #decoder: TextDecoder | undefined
  /** The start of a character that the next chunk ends. */
  #held: Uint8Array = new Uint8Array()
  #atStart = true
  #afterReturn = false

  /** Why a text has `BAD_BYTES`. */
  get fault(): string {
    return `These bytes are not valid ${this.#decoder!.encoding.toUpperCase()} text`
  }

  read(chunk: Uint8Array, isLast: boolean): string {
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk
    // The encoding is known only from two bytes.
    if (bytes.length >= 2 || isLast)
      this.#decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true, ignoreBOM: true })
    const end = isLast ? bytes.length : this.#decoder ? this.#wholeLength(bytes) : 0
    this.#held = bytes.subarray(end)
    return end > 0 ? this.#withLineFeeds(this.#decode(bytes.subarray(0, end))) : ''
  }

  /** Leaves out a last character that may have more bytes to come. */
  #wholeLength(bytes: Uint8Array): number {
    const { encoding } = this.#decoder!
    if (encoding === 'utf-8') {
      const tail = bytes.subarray(-3)
      const lead = tail.findLastIndex((byte) => byte >> 6 !== 2)
      return lead >= 0 && tail[lead]! >= 0xc0 ? bytes.length - tail.length + lead : bytes.length
    }
    const even = bytes.length - (bytes.length % 2)
    const isHighSurrogate = (bytes[even - (encoding === 'utf-16be' ? 2 : 1)]! & 0xfc) === 0xd8
    return isHighSurrogate ? even - 2 : even
  }

  /** The offset after each line break. */
  #lineEnds(bytes: Uint8Array): number[] {
    const { encoding } = this.#decoder!
    const [size, low] = [encoding === 'utf-8' ? 1 : 2, Number(encoding === 'utf-16be')]
    const ends: number[] = []
    for (let at = 0; at + size <= bytes.length; at += size) {
      const code = bytes[at + low]
      if ((code === 10 || code === 13) && (size === 1 || bytes[at + 1 - low] === 0)) ends.push(at + size)
    }
    return ends
  }

  #decode(bytes: Uint8Array): string {
    try {
      return this.#decoder!.decode(bytes)
    } catch {
      const ends = [...new Set([...this.#lineEnds(bytes), bytes.length])]
      if (ends.length > 1) return ends.map((end, i) => this.#decode(bytes.subarray(ends[i - 1] ?? 0, end))).join('')
      return new TextDecoder(this.#decoder!.encoding).decode(bytes).replaceAll('\ufffd', BAD_BYTES)
    }
  }

  #withLineFeeds(decoded: string): string {
    const isSkipped = this.#atStart ? decoded[0] === '\ufeff' : this.#afterReturn && decoded[0] === '\n'
    const text = isSkipped ? decoded.slice(1) : decoded
    this.#atStart = false
    this.#afterReturn = decoded.endsWith('\r')
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
  }
}

export function unreadable(file: string, cause: unknown): never {
  const reason = /^\w+: ([^,]+)/.exec((cause as Error).message)?.[1] ?? (cause as Error).message
  throw new FormatError('input', `Cannot read ${file}: ${reason}`, { file, cause })
}

export function readText(file: string): string {
  let bytes: Uint8Array
  try {
    bytes = readFileSync(file)
  } catch (error) {
    unreadable(file, error)
  }
  const reader = new TextReader()
  const text = reader.read(bytes, true)
  if (!text.includes(BAD_BYTES)) return text
  const [line] = positionOf({ text }, text.indexOf(BAD_BYTES))
  throw new FormatError('input', `${reader.fault} (${file}:${line}). ${ENCODING_HINT}`, {
    file,
    line,
    hint: ENCODING_HINT,
  })
}
