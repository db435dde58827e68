import { readFileSync } from 'node:fs'
import { explain, Problem, type Source } from '@prefmt/compiler/entries/engine.ts'
import { type ErrorCode, FormatError } from '@prefmt/compiler/entries/shared.ts'
import { COMPONENT } from '../paths.ts'

/** A change to a script that would mend a fault. */
export interface Fix {
  description: string
  start: number
  end: number
  text: string
}

/** A fault in a script, by its offsets there. */
export interface Finding {
  start: number
  end?: number
  message: string
  hint?: string | undefined
  fix?: Fix | undefined
}

/** The errors and warnings of one script, each with an excerpt of the user's own code. */
export class Report {
  readonly errors: FormatError[] = []
  readonly warnings: FormatError[] = []
  /** All of those again, for an editor. */
  readonly findings: Finding[] = []
  readonly #source: Source
  readonly #file: string

  constructor(code: string, file: string, label: string) {
    this.#source = { text: code, file: label }
    this.#file = file
  }

  error(code: ErrorCode, finding: Finding): void {
    this.errors.push(this.#add(code, finding))
  }

  warn(code: ErrorCode, finding: Finding): void {
    this.warnings.push(this.#add(code, finding))
  }

  #add(code: ErrorCode, finding: Finding): FormatError {
    this.findings.push(finding)
    return explain(new Problem(...this.#place(finding.start), code, finding.message, finding.hint)) as FormatError
  }

  /** What the compiler threw. `offsetOf` finds a place of the template in the script. */
  fault(thrown: unknown, template: Source, offsetOf: (offset: number) => number): void {
    if (thrown instanceof Problem && thrown.source === template) {
      const { code, message, hint } = thrown
      const start = offsetOf(thrown.offset)
      this.error(code, { start, message, hint, fix: fixFor(thrown, this.#source.text, start) })
      return
    }
    // An option or a partial is at fault.
    const error = explain(thrown)
    if (!(error instanceof FormatError)) throw error
    this.error(error.code, { start: offsetOf(0), message: error.message.split('\n')[0]!, hint: error.hint })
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
      const around = text.slice(start, offset + after)
      // A script that was not compiled is still in its place, and its text may occur earlier too.
      const at = original.startsWith(around, start) ? start : original.indexOf(around)
      if (at >= 0) return [{ text: original, file }, at + offset - start]
    }
    return [{ text: original, file }, 0]
  }
}

/** Two kinds of message say exactly what to write. */
function fixFor({ message, hint }: Problem, code: string, offset: number): Fix | undefined {
  const [, typed, meant] = /"([^"]+)".*\. Did you mean "([\w/.-]+)"\?$/.exec(message) ?? []
  const start = typed ? code.indexOf(typed, offset) : -1
  if (meant && start >= 0) return { description: `Write "${meant}"`, start, end: start + typed!.length, text: meant }
  const sign = /^To print "(.)" itself/.exec(hint ?? '')?.[1]
  if (!sign || code[offset] !== sign) return undefined
  return { description: `Write ${sign}${sign}`, start: offset, end: offset, text: sign }
}
