import type { Render } from '../base/configure.ts'
import { Output, type PrinterOptions } from './output.ts'
import { screenOf } from './screen.ts'
import { isTerminal, type Stream, send } from './stream.ts'

export interface LiveOptions extends PrinterOptions {
  /** The default is standard output. */
  stream?: Stream
  /** The least time between two redraws, in milliseconds. The default is 50. */
  interval?: number
}

type Values = Readonly<Record<string, unknown>>

export interface Live {
  /** Changes some values and keeps the rest. A promise or an async iterable goes on to change its value by itself. */
  update(values: Values): void
  /** Leaves the last frame on the screen, and stops following promises and iterables. */
  done(values?: Values): void
  /** Resolves when the promises and iterables given so far have ended, and rejects when one fails. */
  readonly settled: Promise<void>
}

type Feed = PromiseLike<unknown> | AsyncIterable<unknown>

const isFeed = (value: unknown): value is Feed =>
  typeof value === 'object' &&
  !!value &&
  (Symbol.asyncIterator in value || typeof (value as Promise<0>).then === 'function')

/** Views that have not left their last frame yet. One listener serves them all. */
const unfinished = /* @__PURE__ */ new Set<() => void>()
const finishAll = () => {
  for (const finish of unfinished) finish()
}

/** `live`, for a template that is compiled already. It takes `options` first, and then the values. */
export function liveWith(render: Render, initial: Values = {}, options: LiveOptions = {}): Live {
  const { stream = process.stdout, interval = 50 } = options
  const output = new Output(stream, options)
  const screen = isTerminal(stream) ? screenOf(stream) : undefined
  /** The feed that each name follows now. */
  const feeds = new Map<string, Feed>()
  let values: Values = {}
  let frame = ''
  let drawnAt = -Infinity
  let timer: NodeJS.Timeout | undefined
  let finished = false

  function draw(): void {
    clearTimeout(timer)
    timer = undefined
    drawnAt = performance.now()
    screen?.show(stream, frame, view)
  }

  /** Renders at once, so that a bad value fails in the caller and changes nothing. Only drawing is put off. */
  function change(changes: Values): void {
    const next = { ...values, ...changes }
    frame = output.text(render, [output.options, next])
    values = next
    if (!screen) return
    const wait = drawnAt + interval - performance.now()
    if (wait <= 0) draw()
    else timer ??= setTimeout(draw, wait).unref()
  }

  async function follow(name: string, feed: Feed): Promise<void> {
    feeds.set(name, feed)
    try {
      for await (const value of Symbol.asyncIterator in feed ? feed : [feed]) {
        if (feeds.get(name) !== feed) return
        change({ [name]: value })
      }
    } catch (error) {
      finish()
      throw error
    }
  }

  function update(changes: Values): void {
    if (finished) return
    const entries = Object.entries(changes)
    change(Object.fromEntries(entries.filter(([, value]) => !isFeed(value))))
    for (const [name, value] of entries) {
      if (isFeed(value)) view.settled = Promise.all([view.settled, follow(name, value)]).then(() => {})
      else feeds.delete(name)
    }
  }

  function finish(): void {
    if (finished) return
    finished = true
    clearTimeout(timer)
    feeds.clear()
    unfinished.delete(finish)
    if (unfinished.size === 0) process.off('exit', finishAll)
    const last = frame.endsWith('\n') ? frame : `${frame}\n`
    if (screen) screen.write(stream, last, view)
    else send(stream, last)
  }

  const view = {
    update,
    done(last: Values = {}) {
      try {
        update(last)
      } finally {
        finish()
      }
    },
    settled: Promise.resolve(),
  }
  update(initial)
  if (unfinished.add(finish).size === 1) process.on('exit', finishAll)
  return view
}
