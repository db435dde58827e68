import { SGR_PARAMETER } from '@prefmt/compiler/entries/shared.ts'
import { SHORT } from '../base/long-text.ts'
import { ESCAPE } from './width.ts'

export const LINK_END = '\x1b]8;;\x1b\\'

/** The code that switches a style off. 0 for one that is unknown. */
function offCodeOf(code: number): number {
  if ((code >= 30 && code < 49) || code === 58) return code - (code % 10) + 9
  if (code >= 90 && code < 108) return code < 100 ? 39 : 49
  return code === 53 ? 55 : code === 21 ? 24 : code === 6 ? 25 : code < 10 ? 20 + Math.max(code, 2) : 0
}

const isOffCode = (code: number) =>
  (code >= 22 && code < 30) || code === 55 || (code % 10 === 9 && code > 9 && code < 60)

/** The styles and the link that are in force after some escape sequences, so that a text can be cut between them. */
export class Pen {
  #styles: { parameter: string; off: number }[] = []
  #link = ''

  read(sequence: string): void {
    if (sequence.startsWith('\x1b]8;')) this.#link = /^[^;]*;[^;]*;[^\x07\x1b]/.test(sequence) ? sequence : ''
    for (const parameter of /^\x1b\[([\d;:]*)m$/.exec(sequence)?.[1]?.match(SGR_PARAMETER) ?? []) {
      const code = Number.parseInt(parameter, 10) || 0
      const ends = isOffCode(code) || parameter === '4:0'
      const off = isOffCode(code) ? code : offCodeOf(code)
      // Bold and dim share their off code, and can both be on.
      const stays = (style: { parameter: string; off: number }) =>
        style.off !== off || (!ends && off === 22 && style.parameter !== parameter)
      this.#styles = code === 0 ? [] : this.#styles.filter(stays)
      if (code !== 0 && !ends) this.#styles.push({ parameter, off })
    }
  }

  /** Reads the escape sequences of a text. */
  follow(text: string): void {
    if (text.length > SHORT) for (const [sequence] of text.matchAll(ESCAPE)) this.read(sequence)
    else for (const sequence of text.match(ESCAPE) ?? []) this.read(sequence)
  }

  /** What switches on all that is in force. */
  get open(): string {
    return this.#link + this.#styles.map(({ parameter }) => `\x1b[${parameter}m`).join('')
  }

  get close(): string {
    return (
      this.#styles
        .map(({ off }) => `\x1b[${off}m`)
        .reverse()
        .join('') + (this.#link && LINK_END)
    )
  }
}
