// The one place where bytes become text, for templates, queries and the command's input.
import { readFileSync } from 'node:fs'
import { FormatError } from '@prefmt/compiler/diagnostics/format-error.ts'

const ENCODING_HINT = 'Save it as UTF-8 or UTF-16'

/** Text has no NUL, so a zero in the first unit gives UTF-16 away even without its mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8'
}

/** Decodes UTF-8 or UTF-16 piece by piece. The byte-order mark goes, and every line ends in `\n`. */
export class TextReader {
  readonly #file: string
  #decoders: [lenient: TextDecoder, strict: TextDecoder] | undefined
  /** Bytes that wait until there are enough to tell the encoding. */
  #head: Uint8Array = new Uint8Array()
  #afterReturn = false
  #line = 1

  constructor(file: string) {
    this.#file = file
  }

  /** The text of the next bytes. Where they are not valid, it gives the lines before the fault, and then throws. */
  *read(chunk: Uint8Array, isLast: boolean): Iterable<string> {
    let bytes = chunk
    if (!this.#decoders) {
      bytes = this.#head = Buffer.concat([this.#head, chunk])
      if (bytes.length < 2 && !isLast) return
      this.#decoders = [new TextDecoder(encodingOf(bytes)), new TextDecoder(encodingOf(bytes), { fatal: true })]
    }
    const [lenient, strict] = this.#decoders
    const text = this.#withLineFeeds(lenient.decode(bytes, { stream: !isLast }))
    let fault = text.indexOf('\0')
    try {
      strict.decode(bytes, { stream: !isLast })
    } catch {
      fault = text.search(/[\0\ufffd]/)
    }
    const valid = fault < 0 ? text : text.slice(0, text.lastIndexOf('\n', fault) + 1)
    for (let at = valid.indexOf('\n'); at >= 0; at = valid.indexOf('\n', at + 1)) this.#line++
    yield valid
    if (fault < 0) return
    const [file, line] = [this.#file, this.#line]
    const message = `These bytes are not valid ${strict.encoding.toUpperCase()} text (${file}:${line}). ${ENCODING_HINT}`
    throw new FormatError('input', message, { file, line, hint: ENCODING_HINT })
  }

  #withLineFeeds(decoded: string): string {
    const text = this.#afterReturn && decoded[0] === '\n' ? decoded.slice(1) : decoded
    if (decoded) this.#afterReturn = decoded.endsWith('\r')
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
  return [...new TextReader(file).read(bytes, true)].join('')
}
