// Node's streams and the web's, behind one way to write, to wait and to fail.
import { expected } from '../../base/expect.ts'

/** A Node writable, or anything else whose `write` takes bytes. A promise that it gives is awaited. */
export interface ByteStream {
  write(bytes: Uint8Array): unknown
}

/** A web `WritableStream`. */
export interface WebByteStream {
  getWriter(): WebWriter
}

interface WebWriter {
  readonly closed: Promise<unknown>
  readonly desiredSize: number | null
  write(bytes: Uint8Array): Promise<unknown>
  releaseLock(): void
}

interface NodeWritable {
  write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown
  on(event: string, listener: (error: Error) => void): unknown
  off?(event: string, listener: (error: Error) => void): unknown
  errored?: Error | null
  destroyed?: boolean
  closed?: boolean
  writableEnded?: boolean
  writableLength?: number
  writableCorked?: number
}

/** Some streams change their state without an event, so one that keeps us waiting is looked at this often. */
const LOOK_MS = 100

export abstract class Outlet {
  /** Whether the stream has asked for a pause. */
  isBusy = false
  failure: { error: unknown } | undefined
  onFailure: (() => void) | undefined
  /** Writes that the stream has not confirmed. */
  protected pending = 0
  protected wake: (() => void) | undefined

  /** Never throws. `check` tells of a failure. */
  abstract write(bytes: Uint8Array): void
  /** Waits for what was written, and lets go of the stream. */
  abstract release(): Promise<void>

  check(): void {
    if (this.failure) throw this.failure.error
  }

  async ready(): Promise<void> {
    while (this.isBusy && !this.failure) await this.change()
    this.check()
  }

  protected change(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve
    })
  }

  protected readonly fail = (error: unknown): void => {
    this.failure ??= { error }
    this.wake?.()
    this.onFailure?.()
  }

  protected readonly confirm = (): void => {
    if (--this.pending === 0) this.isBusy = false
    this.wake?.()
  }
}

const closedEarly = () =>
  Object.assign(new Error('The stream closed before all records were written'), { code: 'ERR_STREAM_PREMATURE_CLOSE' })

const nextTurn = () => new Promise((resolve) => setImmediate(resolve))

class NodeOutlet extends Outlet {
  readonly #stream: NodeWritable
  /** Whether the stream has emitted its last event. */
  #isOver: boolean
  readonly #listeners = Object.entries({
    drain: () => {
      this.isBusy = false
      this.wake?.()
    },
    error: (error: Error) => {
      this.#isOver = true
      this.fail(error)
    },
    close: () => {
      this.#isOver = true
      this.fail(this.#stream.errored ?? closedEarly())
    },
  })

  constructor(stream: NodeWritable) {
    super()
    this.#stream = stream
    this.#isOver = !!stream.errored && !stream.destroyed
    for (const [event, listener] of this.#listeners) stream.on(event, listener)
    this.#look(true)
  }

  #look(willWrite: boolean): void {
    const { errored, destroyed, writableEnded } = this.#stream
    if (errored || destroyed || (willWrite && writableEnded)) this.fail(errored ?? closedEarly())
  }

  readonly #written = (error?: Error | null) => (error ? this.fail(this.#stream.errored ?? error) : this.confirm())

  write(bytes: Uint8Array): void {
    this.#look(true)
    if (this.failure) return
    this.pending++
    try {
      const hasRoom = this.#stream.write(bytes, this.#written) !== false
      this.isBusy = !hasRoom && this.pending > 0
    } catch (error) {
      this.fail(error)
    }
    this.#look(false)
  }

  protected override async change(): Promise<void> {
    const timer = setTimeout(() => this.wake?.(), LOOK_MS)
    timer.unref?.()
    await super.change()
    clearTimeout(timer)
    if (this.pending > 0) this.#look(false)
  }

  async release(): Promise<void> {
    const stream = this.#stream
    if (this.pending > 0) await nextTurn()
    // Middleware may drop the callback of `write`, and a corked stream calls none until its owner says so.
    while (this.pending > 0 && !this.failure && stream.writableLength && !stream.writableCorked) await this.change()
    if (this.failure) {
      // The `error` event comes after the callback, and would end the process if no one listened.
      while (!this.#isOver && stream.errored && !stream.closed) await this.change()
      await nextTurn()
    }
    for (const [event, listener] of this.#listeners) stream.off?.(event, listener)
  }
}

class WebOutlet extends Outlet {
  readonly #writer: WebWriter

  constructor(stream: WebByteStream) {
    super()
    this.#writer = stream.getWriter()
    this.#writer.closed.then(() => this.fail(closedEarly()), this.fail)
  }

  write(bytes: Uint8Array): void {
    if (this.failure) return
    this.pending++
    this.#writer.write(bytes).then(this.confirm, this.fail)
    this.isBusy = !(this.#writer.desiredSize! > 0)
  }

  async release(): Promise<void> {
    while (this.pending > 0 && !this.failure) await this.change()
    const { failure } = this
    this.#writer.releaseLock()
    // To release the lock rejects `closed`, which is no failure of the stream.
    await this.#writer.closed.catch(() => {})
    this.failure = failure
  }
}

export function outletOf(given: ByteStream | WebByteStream): Outlet {
  const stream: Partial<NodeWritable & WebByteStream & { writeFile(bytes: Uint8Array): unknown }> = Object(given)
  if (typeof stream.getWriter === 'function') return new WebOutlet(given as WebByteStream)
  if (typeof stream.write !== 'function') expected('a writable stream', given)
  if (stream.on && !stream.writeFile) return new NodeOutlet(stream as NodeWritable)
  // A file handle's `write` may stop short, and its `writeFile` goes on from the current position.
  const write = stream.writeFile ?? (given as ByteStream).write
  return new WebOutlet(new WritableStream({ write: async (bytes) => void (await write.call(given, bytes)) }))
}
