import { readFileSync } from 'node:fs'
import { type ErrorCode, FormatError } from '@prefmt/compiler/diagnostics/format-error.ts'
import { explain, Problem } from '@prefmt/compiler/diagnostics/problem.ts'
import type { Source } from '@prefmt/compiler/parse/source.ts'
import { COMPONENT } from '../paths.ts'

/** The errors and warnings of one script, each with an excerpt of the user's own code. */
export class Report {
  readonly errors: FormatError[] = []
  readonly warnings: FormatError[] = []
  readonly #source: Source
  readonly #file: string

  constructor(code: string, file: string, label: string) {
    this.#source = { text: code, file: label }
    this.#file = file
  }

  add(list: FormatError[], offset: number, code: ErrorCode, message: string, hint?: string): void {
    list.push(explain(new Problem(...this.#place(offset), code, message, hint)) as FormatError)
  }

  /** What the compiler threw. `offsetOf` finds a place of the template in the script. */
  fault(thrown: unknown, template: Source, offsetOf: (offset: number) => number): void {
    if (thrown instanceof Problem && thrown.source === template) {
      this.add(this.errors, offsetOf(thrown.offset), thrown.code, thrown.message, thrown.hint)
      return
    }
    // An option or a partial is at fault.
    const error = explain(thrown)
    if (!(error instanceof FormatError)) throw error
    this.add(this.errors, offsetOf(0), error.code, error.message.split('\n')[0]!, error.hint)
  }

  /** A component comes to the plugin compiled, so the text around the place is looked for in its file. */
  #place(offset: number): [Source, number] {
    if (!COMPONENT.test(this.#file)) return [this.#source, offset]
    const { text, file } = this.#source
    const original = readFileSync(this.#file, 'utf8')
    for (const [before, after] of [
      [24, 24],
      [12, 12],
      [0, 16],
      [16, 1],
      [6, 6],
      [0, 6],
      [6, 1],
    ] as const) {
      const start = Math.max(offset - before, 0)
      const at = original.indexOf(text.slice(start, offset + after))
      if (at >= 0) return [{ text: original, file }, at + offset - start]
    }
    return [{ text: original, file }, 0]
  }
}
