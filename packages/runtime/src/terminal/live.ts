import { checkObject, fail } from '@prefmt/compiler/entries/shared.ts'
import type { Render } from '../base/configure.ts'
import { expected } from '../base/expect.ts'
import type { Feed } from './feeds.ts'
import { follow, isFeed } from './feeds.ts'
import { Output, type PrinterOptions } from './output.ts'
import { pacer } from './pace.ts'
import { screenOf } from './screen.ts'
import { isTerminal, type Stream, send } from './stream.ts'

export interface LiveOptions extends PrinterOptions {
  /** The default is standard output. */
  stream?: Stream
  /** The time between two redraws while updates keep coming, in milliseconds. The default is 50. */
  interval?: number
}

type Values = Readonly<Record<string, unknown>>

export interface Live {
  /** Changes some values and keeps the rest. A promise or an async iterable goes on to change its value by itself. */
  update(values: Values): void
  /** Leaves the last frame on the screen, and stops following promises and iterables. */
  done(values?: Values): void
  /** Resolves when the promises and iterables given so far have ended or the view is done, and rejects when one fails. */
  readonly settled: Promise<void>
}

/** What `live` gives. A stand-in of your own needs only the members of `Live`. */
export interface LiveView extends Live {
  /** Ends the view as `done` does, but erases it. A file or a pipe gets nothing. */
  clear(): void
}

/** Views that have not left their last frame yet. One listener serves them all. */
const unfinished = /* @__PURE__ */ new Set<() => void>()
const finishAll = () => {
  for (const finish of unfinished) finish()
}

/** `live`, for a template that is compiled already. It takes `options` first, and then the values. */
export function liveWith(render: Render, initial: Values = {}, options: LiveOptions = {}): LiveView {
  checkObject(options)
  const { stream = process.stdout, interval = 50 } = options
  if (typeof interval !== 'number' || !(interval >= 0)) fail('option', 'The interval option must be 0 or more')
  const output = new Output(stream, options)
  const screen = isTerminal(stream) ? screenOf(stream) : undefined
  const waitFor = pacer(interval)
  /** What each name follows now. */
  const feeds = new Map<string, { feed: Feed; stop(): void }>()
  let values: Values = {}
  let frame = ''
  let timer: NodeJS.Timeout | undefined
  let finished = false
  let settled = Promise.resolve()
  let isAwaited = false

  function drawSoon(names: string): void {
    const wait = waitFor(names)
    if (wait > 0) {
      timer ??= setTimeout(() => {
        timer = undefined
        waitFor(names)
        screen!.show(stream, frame, view)
      }, wait).unref()
      return
    }
    clearTimeout(timer)
    timer = undefined
    screen!.show(stream, frame, view)
  }

  /** Renders at once, so that a bad value fails in the caller and changes nothing. Only drawing is put off. */
  function change(changes: Values): void {
    const next = { ...values, ...changes }
    frame = output.text(render, [output.options, next])
    const changed = screen ? Object.keys(changes).filter((name) => changes[name] !== values[name]) : []
    values = next
    if (screen) drawSoon(changed.join())
  }

  function start(name: string, feed: Feed): void {
    // Only the caller can know whether its own promise is handled. Any other failure has nobody to hear of it but us.
    let isOurs = Symbol.asyncIterator in feed
    const { ended, stop } = follow(feed, (value) => {
      isOurs = true
      change({ [name]: value })
    })
    feeds.set(name, { feed, stop })
    const failing = ended.catch((error) => {
      finish()
      if (isOurs && !isAwaited) Promise.reject(error)
      throw error
    })
    settled = Promise.all([settled, failing]).then(() => {})
    settled.catch(() => {})
  }

  function update(changes: Values): void {
    if (finished) return
    if (typeof changes !== 'object' || !changes) expected('an object of values', changes)
    const entries = Object.entries(changes)
    change(Object.fromEntries(entries.filter(([, value]) => !isFeed(value))))
    for (const [name, value] of entries) {
      if (feeds.has(name) && feeds.get(name)!.feed === value) continue
      feeds.get(name)?.stop()
      feeds.delete(name)
      if (isFeed(value)) start(name, value)
    }
  }

  function finish(leavesFrame = true): void {
    if (finished) return
    finished = true
    clearTimeout(timer)
    for (const { stop } of feeds.values()) stop()
    unfinished.delete(finish)
    if (unfinished.size === 0) process.off('exit', finishAll)
    const last = leavesFrame ? frame.replace(/\n?$/, '\n') : ''
    if (screen) screen.write(stream, last, view)
    else if (last) send(stream, last)
  }

  const view: LiveView = {
    update,
    done(last = {}) {
      try {
        update(last)
      } finally {
        finish()
      }
    },
    clear: () => finish(false),
    get settled() {
      isAwaited = true
      return settled
    },
  }
  update(initial)
  if (unfinished.add(finish).size === 1) process.on('exit', finishAll)
  return view
}
