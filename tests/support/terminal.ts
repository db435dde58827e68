import { EventEmitter } from 'node:events'
import xterm from '@xterm/headless'

/** A stream that leads to a real terminal emulator. */
export function terminal(columns = 20, rows = 6) {
  const emulator = new xterm.Terminal({ cols: columns, rows, convertEol: true, allowProposedApi: true })
  const flushed = () => new Promise((resolve) => emulator.write('', resolve))
  const stream = Object.assign(new EventEmitter(), {
    isTTY: true,
    columns,
    rows,
    writes: [],
    write(text) {
      stream.writes.push(text)
      emulator.write(text)
    },
    /** All rows, those that have scrolled away too. */
    async lines() {
      await flushed()
      const buffer = emulator.buffer.active
      const lines = Array.from({ length: buffer.length }, (_, i) => buffer.getLine(i).translateToString(true))
      return lines.slice(0, lines.findLastIndex(Boolean) + 1)
    },
    async resize(width) {
      await flushed()
      emulator.resize(width, rows)
      stream.columns = width
      stream.emit('resize')
    },
    hidesCursor: () =>
      stream.writes
        .join('')
        .match(/\x1b\[\?25[lh]/g)
        ?.pop() === '\x1b[?25l',
  })
  return stream
}

/** A stream that is no terminal. */
export function pipe() {
  const stream = { text: '', write: (text) => (stream.text += text) }
  return stream
}
