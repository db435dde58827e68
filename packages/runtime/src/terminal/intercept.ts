import type { NodeStream } from './stream.ts'

type Write = (...args: unknown[]) => unknown

/**
 * Hands all text that anything writes to a stream to `take`, until the returned function is called. While `isOurs`
 * says so, a write goes straight through.
 */
export function intercept(stream: NodeStream, isOurs: () => boolean, take: (text: string) => void): () => void {
  const original = stream.write as Write
  const wasOwn = Object.hasOwn(stream, 'write')
  const decoder = new TextDecoder()
  let active = true

  const write: Write = (...args) => {
    const [chunk, encoding] = args
    if (!active || isOurs() || !(typeof chunk === 'string' || chunk instanceof Uint8Array))
      return original.apply(stream, args)
    const bytes =
      typeof chunk === 'string' && typeof encoding === 'string' ? Buffer.from(chunk, encoding as BufferEncoding) : chunk
    take(typeof bytes === 'string' ? bytes : decoder.decode(bytes, { stream: true }))
    const callback = args.findLast((arg) => typeof arg === 'function') as (() => void) | undefined
    if (callback) queueMicrotask(callback)
    return true
  }

  stream.write = write
  return () => {
    active = false
    // Someone else may have wrapped it since, and then it stays, doing nothing.
    if (stream.write !== write) return
    if (wasOwn) stream.write = original
    else delete (stream as Partial<NodeStream>).write
  }
}
