// The loop of `writeEach`, for a template that is compiled already. It does not need the compiler.
import { type ColorLevel, FormatError, fail } from '@prefmt/compiler/entries/shared.ts'
import { bind, type Render } from '../../base/configure.ts'
import { expected } from '../../base/expect.ts'
import { detectLevel, renderAtLevel } from '../../styles/level.ts'
import { type Batch, TextBatch } from './batch.ts'
import { type ByteStream, type Outlet, outletOf, type WebByteStream } from './outlet.ts'

export type Records<Item> = Iterable<Item> | AsyncIterable<Item>

/** `writeEach` for a function, with the options if it takes them first. Precompiled code calls this. */
export async function writeEachWith(
  stream: ByteStream | WebByteStream,
  render: Render<unknown>,
  records: Records<unknown>,
  ...options: unknown[]
): Promise<void> {
  return writeRecords(stream, new TextBatch(bind(render, ...options)), records)
}

export async function writeRecords(
  stream: ByteStream | WebByteStream,
  batch: Batch,
  records: Records<unknown>,
): Promise<void> {
  const isAsync = Symbol.asyncIterator in Object(records)
  if (!isAsync && !(Symbol.iterator in Object(records))) expected('an iterable of records', records)
  const outlet = outletOf(stream)
  const writer = new RecordWriter(outlet, batch, detectLevel(stream as { isTTY?: boolean }))
  try {
    await (isAsync ? writer.addAsync(records as AsyncIterable<unknown>) : writer.addAll(records as Iterable<unknown>))
  } finally {
    writer.flush()
    await outlet.release()
    // This outranks a bad record, whose error promises that all before it were written.
    outlet.check()
  }
}

function blameRecord(error: unknown, index: number): FormatError {
  const message = `Record ${index}: ${(error as Error | undefined)?.message ?? String(error)}`
  if (!(error instanceof FormatError)) return new FormatError('callback', message, { index, cause: error })
  return new FormatError(error.code, message, { ...error, index })
}

/** Tells a source that no more is wanted. As in `for…of`, the error that stopped the loop outranks one from here. */
async function stop(source: Iterator<unknown> | AsyncIterator<unknown>): Promise<void> {
  try {
    await source.return?.()
  } catch {}
}

const isNodeStream = (source: object): source is { destroy(): void } =>
  'readableFlowing' in source && 'destroy' in source

class RecordWriter {
  readonly #outlet: Outlet
  readonly #batch: Batch
  readonly #level: ColorLevel
  #index = 0
  /** Whether the source has been asked for a record, and has not given one. */
  #isAsking = false
  #idle: ReturnType<typeof setImmediate> | undefined

  constructor(outlet: Outlet, batch: Batch, level: ColorLevel) {
    this.#outlet = outlet
    this.#batch = batch
    this.#level = level
  }

  readonly flush = (): void => {
    clearImmediate(this.#idle)
    this.#idle = undefined
    if (!this.#batch.isEmpty) this.#outlet.write(this.#batch.take())
  }

  #add(record: unknown): void {
    try {
      if (record instanceof Promise)
        fail('type', 'this is a promise. Await it, or give the records as an async iterable')
      this.#batch.add(record)
    } catch (error) {
      throw blameRecord(error, this.#index)
    }
    this.#index++
  }

  async addAll(records: Iterable<unknown>): Promise<void> {
    const source = records[Symbol.iterator]()
    // An index is quicker than an array's own iterator.
    const isArray = Array.isArray(records) && records[Symbol.iterator] === Array.prototype.values
    const fill = isArray ? () => this.#fillFromArray(records) : () => this.#fillBatch(source)
    try {
      this.#outlet.check()
      while (renderAtLevel(this.#level, fill)) {
        this.flush()
        await this.#outlet.ready()
      }
    } catch (error) {
      if (!this.#isAsking) await stop(source)
      throw error
    }
  }

  /** Tells whether there may be more. */
  #fillBatch(source: Iterator<unknown>): boolean {
    while (!this.#batch.isFull) {
      this.#isAsking = true
      const step = source.next()
      if (step.done) return false
      this.#isAsking = false
      this.#add(step.value)
    }
    return true
  }

  #fillFromArray(records: unknown[]): boolean {
    while (this.#index < records.length) {
      if (this.#batch.isFull) return true
      this.#add(records[this.#index])
    }
    return false
  }

  async addAsync(records: AsyncIterable<unknown>): Promise<void> {
    const source = records[Symbol.asyncIterator]()
    const outlet = this.#outlet
    try {
      // A stream can fail while the source is silent.
      await new Promise<void>((resolve, reject) => {
        outlet.onFailure = () => reject(outlet.failure!.error)
        this.#follow(source).then(resolve, reject)
      })
    } catch (error) {
      if (!this.#isAsking) await stop(source)
      // A generator answers only after the record that it is working on, which may never come.
      else if (outlet.failure) {
        void stop(source)
        // So does the iterator of a Node stream, which would stay open.
        if (isNodeStream(records)) records.destroy()
      }
      throw error
    }
  }

  async #follow(source: AsyncIterator<unknown>): Promise<void> {
    const outlet = this.#outlet
    for (outlet.check(); ; ) {
      this.#isAsking = true
      const step = await source.next()
      if (step.done || outlet.failure) return
      this.#isAsking = false
      renderAtLevel(this.#level, () => this.#add(step.value))
      if (this.#batch.isFull) this.flush()
      // This runs only once the source waits for something, so a quick one fills whole chunks.
      else this.#idle ??= setImmediate(this.flush)
      if (outlet.isBusy || outlet.failure) await outlet.ready()
    }
  }
}
