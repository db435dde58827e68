// Promises and async iterables, as sources of values that can be stopped.

export type Feed = PromiseLike<unknown> | AsyncIterable<unknown>

export const isFeed = (value: unknown): value is Feed =>
  typeof value === 'object' &&
  !!value &&
  (Symbol.asyncIterator in value || typeof (value as Promise<0>).then === 'function')

interface Source {
  next(): PromiseLike<{ done?: boolean; value?: unknown }>
  close(): unknown
}

function sourceOf(feed: Feed): Source {
  if (!(Symbol.asyncIterator in feed)) {
    const results = [Promise.resolve(feed).then((value) => ({ value }))]
    return { next: async () => results.pop() ?? { done: true }, close() {} }
  }
  // The iterator of a stream closes it only after the next value, which may never come.
  if (typeof ReadableStream === 'function' && feed instanceof ReadableStream) {
    const reader = feed.getReader()
    return { next: () => reader.read(), close: () => reader.cancel() }
  }
  const iterator = feed[Symbol.asyncIterator]()
  const { pipe, destroy } = feed as { pipe?: unknown; destroy?(): void }
  return { next: () => iterator.next(), close: () => (pipe && destroy ? destroy.call(feed) : iterator.return?.()) }
}

export interface Following {
  /** Resolves when the feed ends or is stopped. */
  readonly ended: Promise<void>
  stop(): void
}

/** Hands each value of a feed to `take`. */
export function follow(feed: Feed, take: (value: unknown) => void): Following {
  const source = sourceOf(feed)
  let isOver = false
  let resolve: () => void

  function close(): void {
    if (!isOver) (async () => source.close())().catch(() => {})
    isOver = true
  }

  async function read(): Promise<void> {
    while (!isOver) {
      const { done, value } = await source.next()
      isOver ||= !!done
      if (!isOver) take(value)
    }
  }

  return {
    ended: new Promise((onEnd, onFailure) => {
      resolve = onEnd
      read().then(onEnd, onFailure).finally(close)
    }),
    stop() {
      resolve()
      close()
    },
  }
}
