import { intercept } from './intercept.ts'
import { lastRows, rowsOf } from './rows.ts'
import { isTerminal, type NodeStream, send } from './stream.ts'

const HIDE_CURSOR = '\x1b[?25l'
const SHOW_CURSOR = '\x1b[?25h'
/** The owner of a printer's temporary line, which gives way to whatever is printed next. */
export const TEMPORARY = {}

/**
 * Leads to an empty row, without asking where the cursor is. A row's worth of spaces wraps only if something stands
 * before it, since a terminal puts off wrapping until a character needs the room.
 */
const freshRow = (columns = 0) => (columns > 0 ? `${' '.repeat(columns)}\r\x1b[2K` : '')

const screens = /* @__PURE__ */ new WeakMap<object, Screen>()

/** Standard output and standard error are two doors to one terminal. */
export function screenOf(stream: NodeStream): Screen {
  const key = stream === process.stderr ? process.stdout : stream
  return screens.get(key) ?? screens.set(key, new Screen(stream)).get(key)!
}

/**
 * A terminal: lines that stay, and under them frames that are redrawn. The cursor rests on the row below those.
 * It is hidden only within one write, so no signal needs a listener, and each does what it would do without us.
 */
class Screen {
  /** The stream that frames are drawn on. */
  #canvas: NodeStream
  readonly #frames = new Map<object, string>()
  #drawn = ''
  /** A line that has no end yet, while there are frames. It is drawn above them until the rest comes. */
  #partial = ''
  /** Whether the cursor is on such a line, from before there were frames. */
  #midLine = false
  #isWriting = false
  #stops: (() => void)[] = []

  constructor(stream: NodeStream) {
    this.#canvas = stream
  }

  /** Writes text that stays, in place of the frame of `owner`. */
  write(stream: NodeStream, text: string, owner = TEMPORARY): number {
    const erase = this.#erase()
    this.#frames.delete(owner)
    let kept = this.#partial + (owner !== TEMPORARY && text && (this.#partial || this.#midLine) ? '\n' : '') + text
    this.#partial = this.#frames.size > 0 ? kept.slice(kept.lastIndexOf('\n') + 1) : ''
    kept = kept.slice(0, kept.length - this.#partial.length)
    if (kept) this.#midLine = !kept.endsWith('\n')
    const drawing = this.#draw()
    if (stream === this.#canvas) return this.#send(stream, erase + kept + drawing)
    return this.#send(this.#canvas, erase) + this.#send(stream, kept) + this.#send(this.#canvas, drawing)
  }

  show(stream: NodeStream, frame: string, owner: object): number {
    if (this.#frames.get(owner) === frame) return 0
    if (this.#frames.size === 0) this.#canvas = stream
    this.#frames.set(owner, frame)
    return this.#redraw()
  }

  readonly #redraw = () => this.#send(this.#canvas, this.#erase() + this.#draw())

  #send(stream: NodeStream, text: string): number {
    this.#isWriting = true
    try {
      return send(stream, text.includes('\x1b[2K') ? HIDE_CURSOR + text + SHOW_CURSOR : text)
    } finally {
      this.#isWriting = false
    }
  }

  /** Row by row, because tmux takes one command that clears from the top of the window as a reason to scroll. */
  #erase(): string {
    if (!this.#drawn) return ''
    // During synchronous work, no event tells of a new size.
    this.#canvas.off?.('resize', this.#redraw)
    this.#canvas._refreshSize?.()
    this.#canvas.on?.('resize', this.#redraw)
    // Rows are counted now, since a terminal wraps what it shows afresh when its width changes.
    const count = rowsOf(this.#drawn, this.#canvas.columns || 80).length - 1
    this.#drawn = ''
    return `\r\x1b[2K${'\x1b[A\x1b[2K'.repeat(count)}`
  }

  #draw(): string {
    const isFirst = this.#stops.length === 0
    this.#watch(this.#frames.size > 0)
    if (this.#frames.size === 0) return ''
    const { columns, rows } = this.#canvas
    const frames = Array.from(this.#frames.values(), (frame) => frame.replace(/\r?\n$/, ''))
    // A carriage return starts the line again, as a progress count does.
    if (this.#partial) frames.unshift(this.#partial.split('\r').findLast(Boolean) ?? '')
    const lead = this.#midLine ? '\n' : isFirst ? freshRow(columns) : ''
    this.#midLine = false
    // What scrolls off the top can never be erased.
    this.#drawn = lastRows(rowsOf(frames.join('\n'), columns || 80), Math.max((rows || 24) - 1, 1))
    return lead + this.#drawn
  }

  /** While there are frames, all else that is written goes above them. */
  #watch(needed: boolean): void {
    if (needed === this.#stops.length > 0) return
    for (const stop of this.#stops.splice(0)) stop()
    if (!needed) return
    const canvas = this.#canvas
    const isStandard = canvas === process.stdout || canvas === process.stderr
    const doors = isStandard ? [process.stdout, process.stderr].filter(isTerminal) : [canvas]
    this.#stops = doors.map((door) =>
      intercept(
        door,
        () => this.#isWriting,
        (text) => this.write(door, text),
      ),
    )
    // After Ctrl-Z, the rows above the cursor are the shell's.
    const resume = () => {
      this.#drawn = ''
      this.#redraw()
    }
    canvas.on?.('resize', this.#redraw)
    if (isStandard) process.on('SIGCONT', resume)
    this.#stops.push(() => {
      canvas.off?.('resize', this.#redraw)
      process.off('SIGCONT', resume)
    })
  }
}
