import { checkObject, fail, type Options } from '@prefmt/compiler/entries/shared.ts'
import { type Render, snapshot } from '../base/configure.ts'
import { expected } from '../base/expect.ts'
import { detectLevel, renderAtLevel } from '../styles/level.ts'
import { clip } from '../text/cut.ts'
import { screenOf, TEMPORARY } from './screen.ts'
import { isTerminal, type Stream, send } from './stream.ts'

export interface PrinterOptions extends Options {
  /** Cuts each line to this many columns. `auto` is the terminal's width, and cuts nothing in a pipe. */
  maxWidth?: number | 'auto'
}

/** A printer for templates that are compiled already. Precompiled code calls these methods, so they are never removed. */
export class Output {
  readonly stream: Stream
  readonly options: PrinterOptions

  constructor(stream: Stream, options: PrinterOptions = {}) {
    checkObject(options)
    const { maxWidth = 'auto' } = options
    if (typeof stream?.write !== 'function') expected('a writable stream', stream)
    if (maxWidth !== 'auto' && !(typeof maxWidth === 'number' && maxWidth >= 1))
      fail('option', 'The maxWidth option must be 1 or more, or auto')
    this.stream = stream
    this.options = snapshot(options)
  }

  print(render: Render, ...values: unknown[]): number {
    return this.#write(this.text(render, values))
  }

  println(render: Render, ...values: unknown[]): number {
    return this.#write(`${this.text(render, values)}\n`)
  }

  temporary(render: Render, ...values: unknown[]): number {
    const text = this.text(render, values)
    return isTerminal(this.stream) ? screenOf(this.stream).show(this.stream, text, TEMPORARY) : 0
  }

  readonly bell = (): number => (this.stream.isTTY ? send(this.stream, '\x07') : 0)

  /** Renders in the stream's colours, and within its width. */
  text(render: Render, values: unknown[]): string {
    const text = renderAtLevel(detectLevel(this.stream), () => render(...values))
    const width = this.options.maxWidth === 'auto' ? this.stream.columns : this.options.maxWidth
    return width ? text.replace(/[^\r\n]+/g, (line) => clip(line, width)) : text
  }

  #write(text: string): number {
    return isTerminal(this.stream) ? screenOf(this.stream).write(this.stream, text) : send(this.stream, text)
  }
}

export const openOutput = (stream: Stream, options?: PrinterOptions): Output => new Output(stream, options)

let stdout: Output | undefined
let stderr: Output | undefined

export function standardOutput(): Output {
  stdout ??= new Output(process.stdout)
  return stdout
}

export function standardError(): Output {
  stderr ??= new Output(process.stderr)
  return stderr
}
