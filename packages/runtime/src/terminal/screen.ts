import { lastRows, rowsOf } from './rows.ts'
import { type NodeStream, send } from './stream.ts'

const HIDE_CURSOR = '\x1b[?25l'
const SHOW_CURSOR = '\x1b[?25h'
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** The owner of a printer's temporary line, which gives way to whatever is printed next. */
export const TEMPORARY = {}

const screens = /* @__PURE__ */ new WeakMap<object, Screen>()

/** Standard output and standard error are two doors to one terminal. */
export function screenOf(stream: NodeStream): Screen {
  const key = stream === process.stderr ? process.stdout : stream
  return screens.get(key) ?? screens.set(key, new Screen(stream)).get(key)!
}

/** A terminal: lines that stay, and under them frames that are redrawn. The cursor rests on the row below those. */
class Screen {
  /** The stream that frames are drawn on. */
  #canvas: NodeStream
  readonly #frames = new Map<object, string>()
  #drawn = ''
  #midLine = false
  #cursorHidden = false

  constructor(stream: NodeStream) {
    this.#canvas = stream
  }

  /** Writes text that stays, in place of the frame of `owner`. */
  write(stream: NodeStream, text: string, owner = TEMPORARY): number {
    this.#frames.delete(owner)
    if (text) this.#midLine = !text.endsWith('\n')
    if (stream === this.#canvas) return send(stream, this.#erase() + text + this.#draw())
    return send(this.#canvas, this.#erase()) + send(stream, text) + send(this.#canvas, this.#draw())
  }

  show(stream: NodeStream, frame: string, owner: object): number {
    if (this.#frames.get(owner) === frame) return 0
    if (this.#frames.size === 0) this.#canvas = stream
    this.#frames.set(owner, frame)
    return this.#redraw()
  }

  readonly #redraw = () => send(this.#canvas, this.#erase() + this.#draw())

  /** Rows are counted now, since a terminal wraps what it shows afresh when its width changes. */
  #erase(): string {
    const count = rowsOf(this.#drawn, this.#canvas.columns || 80).length - 1
    this.#drawn = ''
    return count > 0 ? `\r\x1b[${count}A\x1b[J` : ''
  }

  #draw(): string {
    const cursor = this.#hideCursor(this.#frames.size > Number(this.#frames.has(TEMPORARY)))
    if (this.#frames.size === 0) return cursor
    const { columns, rows } = this.#canvas
    const text = Array.from(this.#frames.values(), (frame) => frame.replace(/\r?\n$/, '')).join('\n')
    const lead = this.#midLine ? '\n' : ''
    this.#midLine = false
    // What scrolls off the top can never be erased.
    this.#drawn = lastRows(rowsOf(text, columns || 80), Math.max((rows || 24) - 1, 1))
    return cursor + lead + this.#drawn
  }

  /** The sequence that hides or shows the cursor, if that is a change. Listeners live as long as it is hidden. */
  #hideCursor(hidden: boolean): string {
    if (hidden === this.#cursorHidden) return ''
    this.#cursorHidden = hidden
    this.#canvas[hidden ? 'on' : 'off']?.('resize', this.#redraw)
    for (const signal of SIGNALS) {
      if (hidden) process.prependListener(signal, this.#interrupt)
      else process.off(signal, this.#interrupt)
    }
    return hidden ? HIDE_CURSOR : SHOW_CURSOR
  }

  /** Gives the cursor back, and then lets the signal do what it would have done without our listener. */
  readonly #interrupt = (signal: NodeJS.Signals) => {
    send(this.#canvas, this.#hideCursor(false))
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
  }
}
