// A text is slow to copy by its characters, and the engine's encoder is slow to start. So a chunk only leaves a gap for
// each long text, of a byte for each UTF-16 unit, and all are encoded in one go when it is taken.

/** A shorter text is quicker in a loop. `copyWords` needs eight bytes. */
export const SHORTEST_LONG = 16

const MOST_GAPS = 2048

export class LongTexts {
  #joined = ''
  #count = 0
  readonly #offsets = new Int32Array(MOST_GAPS)
  readonly #lengths = new Int32Array(MOST_GAPS)

  /** Tells whether there was room. */
  add(text: string, at: number): boolean {
    const count = this.#count
    if (count === MOST_GAPS) return false
    this.#joined += text
    this.#offsets[count] = at
    this.#lengths[count] = text.length
    this.#count = count + 1
    return true
  }

  /** Follows the bytes from an offset on, which have been moved up. */
  shift(from: number, distance: number): void {
    const offsets = this.#offsets
    for (let i = this.#count - 1; i >= 0 && offsets[i]! >= from; i--) offsets[i]! += distance
  }

  /** Forgets the texts of a record that has failed. */
  dropFrom(offset: number): void {
    while (this.#count > 0 && this.#offsets[this.#count - 1]! >= offset)
      this.#joined = this.#joined.slice(0, -this.#lengths[--this.#count]!)
  }

  /** The bytes with their gaps filled. */
  fill(bytes: Buffer): Buffer {
    const [offsets, lengths] = [this.#offsets, this.#lengths]
    const [joined, count] = [this.#joined, this.#count]
    this.#joined = ''
    this.#count = 0
    const encoded = Buffer.from(joined)
    if (encoded.length > joined.length) return this.#widened(bytes, joined, count, encoded.length - joined.length)
    const [source, target] = [viewOf(encoded), viewOf(bytes)]
    for (let i = 0, from = 0; i < count; from += lengths[i++]!)
      copyWords(source, from, target, offsets[i]!, lengths[i]!)
    return bytes
  }

  /** For texts that need more bytes than their gaps have. */
  #widened(bytes: Buffer, joined: string, count: number, surplus: number): Buffer {
    const whole = Buffer.allocUnsafeSlow(bytes.length + surplus)
    let [read, written, from] = [0, 0, 0]
    for (let i = 0; i < count; i++) {
      const [at, length] = [this.#offsets[i]!, this.#lengths[i]!]
      written += bytes.copy(whole, written, read, at)
      written += whole.write(joined.slice(from, (from += length)), written)
      read = at + length
    }
    bytes.copy(whole, written, read)
    return whole
  }
}

const viewOf = ({ buffer, byteOffset, length }: Buffer) => new DataView(buffer, byteOffset, length)

/** The last word overlaps the one before it. No ASCII reads as NaN, whose bits could change on the way. */
function copyWords(source: DataView, from: number, target: DataView, to: number, size: number): void {
  const last = size - 8
  for (let i = 0; i < last; i += 8) target.setFloat64(to + i, source.getFloat64(from + i, true), true)
  target.setFloat64(to + last, source.getFloat64(from + last, true), true)
}
