import { environment } from '../styles/environment.ts'
/** Anything that takes text. A terminal has the rest too. */
export interface Stream {
  write(text: string): unknown
  isTTY?: boolean
  columns?: number
  rows?: number
}

/** The parts of a Node stream that are used where they exist. */
export interface NodeStream extends Stream {
  on?(event: string, listener: (error: Error) => void): unknown
  off?(event: string, listener: (error: Error) => void): unknown
  listenerCount?(event: string): number
  errored?: Error | null
  destroyed?: boolean
  writableEnded?: boolean
  _handle?: { setBlocking?(blocking: boolean): unknown }
  _refreshSize?(): void
}

/** Whether the stream can move its cursor. */
export const isTerminal = (stream: Stream): boolean => !!stream.isTTY && environment()?.TERM !== 'dumb'

/** For each stream written to, whether its reader has gone. */
const closed = /* @__PURE__ */ new WeakMap<Stream, boolean>()

/** Writes text, and gives its size in bytes: 0 where the stream has ended or its reader has gone. */
export function send(stream: NodeStream, text: string): number {
  if (!closed.has(stream)) {
    closed.set(stream, false)
    // Node queues what a full pipe does not take, so a loop that never yields would fill memory, and never see it close.
    if (stream === process.stdout || stream === process.stderr) stream._handle?.setBlocking?.(true)
    stream.on?.('error', (error) => {
      if (!noticeClosed(stream, error) && isOursAlone(stream)) throw error
    })
  }
  if (!text || closed.get(stream) || stream.destroyed || stream.writableEnded) return 0
  stream.write(text)
  // A loop that never yields would never see the event.
  return noticeClosed(stream, stream.errored) ? 0 : Buffer.byteLength(text)
}

const isOursAlone = (stream: NodeStream) => stream.listenerCount?.('error') === 1

function noticeClosed(stream: NodeStream, error: NodeJS.ErrnoException | null | undefined): boolean {
  if (error?.code !== 'EPIPE') return false
  closed.set(stream, true)
  // As SIGPIPE would end any other program, unless this one listens for the error itself.
  if (stream === process.stdout && isOursAlone(stream)) process.exit()
  return true
}
