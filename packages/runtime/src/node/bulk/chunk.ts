import type { Batch } from './batch.ts'
import { LongTexts } from './long-texts.ts'

/** Where a chunk is handed to the stream. It is small enough to stay in the processor's cache. */
const FULL = 32 * 1024
/** Room for the record that crosses that line. */
const USUAL_SIZE = FULL + 4096

/** Writes one record from the chunk's `end` on, and gives the offset after it. */
export type Fill = (chunk: Chunk, record: unknown) => number

/** The bytes that wait for a stream. A record counts only once `end` has moved past it, so one that fails leaves nothing. */
export class Chunk implements Batch {
  readonly #fill: Fill
  bytes: Uint8Array = Buffer.allocUnsafeSlow(USUAL_SIZE)
  view: DataView = new DataView(this.bytes.buffer)
  /** The size of `bytes`, which is quicker to read here. */
  size = USUAL_SIZE
  end = 0
  readonly longTexts = new LongTexts()
  /** How many more bytes than UTF-16 units this record has so far. Pads and limits count in units. */
  surplus = 0
  /** The last lone high surrogate of this record, and the offset after it. The next text may begin with its other half. */
  half = ''
  halfEnd = -1

  constructor(fill: Fill) {
    this.#fill = fill
  }

  get isEmpty(): boolean {
    return this.end === 0
  }

  get isFull(): boolean {
    return this.end >= FULL
  }

  add(record: unknown): void {
    this.surplus = 0
    this.halfEnd = -1
    try {
      this.end = this.#fill(this, record)
    } catch (error) {
      this.longTexts.dropFrom(this.end)
      throw error
    }
  }

  /** Makes room up to an offset. */
  reach(offset: number): DataView {
    if (offset > this.size) this.#resize(Math.max(offset, this.size * 2))
    return this.view
  }

  /** The stream gets a copy, since it may keep what it is given for as long as it likes. */
  take(): Uint8Array {
    const taken = Buffer.allocUnsafeSlow(this.end)
    taken.set(this.bytes.subarray(0, this.end))
    this.end = 0
    if (this.size > 8 * USUAL_SIZE) this.#resize(USUAL_SIZE)
    return this.longTexts.fill(taken)
  }

  #resize(size: number): void {
    const bytes = Buffer.allocUnsafeSlow(size)
    bytes.set(this.bytes.subarray(0, size))
    this.bytes = bytes
    this.view = new DataView(bytes.buffer)
    this.size = size
  }
}
