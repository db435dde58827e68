import { complain, counted } from '../messages.ts'
import type { Found } from './record.ts'

const MOST_HELD = 1000

/** What a first line that is no JSON looks like. */
const LOOKS: [pattern: RegExp, name: string, flag?: string][] = [
  [/\0/, 'binary data'],
  [/^\s*</, 'XML or HTML'],
  [/^---|^- |^[\w-]+:(?: |$)/, 'YAML'],
  [/\t/, 'tab-separated values', '--tsv'],
  [/\S[,;]\S|^[\w"]+(?:, [\w"]+)+$/, 'CSV', '--csv'],
  [/^/, 'plain text'],
]

/** Reports bad records. Input in which nothing looks like JSON gets one message, and not one for each line. */
export class Faults {
  readonly #name: string
  /** Undefined once the input has shown itself to be JSON. */
  #held: string[] | undefined = []
  #count = 0
  #first = ''
  readonly #said = new Set<string>()
  #repeats = 0

  constructor(name: string) {
    this.#name = name
  }

  /** The input is JSON, so the bad lines before this were only bad records. */
  sawRecord(): void {
    if (!this.#held) return
    for (const message of this.#held) complain(message)
    if (this.#count > MOST_HELD) complain(`${this.#name}: ${this.#count - MOST_HELD} more lines are not JSON`)
    this.#held = undefined
  }

  add({ text, line }: Found, reason: string): void {
    if (text === undefined || /^\s*(?:\{|\[\s*(?:[[{"\]]|$))/.test(text)) this.sawRecord()
    const message = `${this.#name}, line ${line}: ${reason}`
    if (!this.#held) return void complain(message)
    this.#first ||= text!
    if (++this.#count <= MOST_HELD) this.#held.push(message)
  }

  /** As `add`, but a reason that has been given before is only counted. */
  addOnce(found: Found, reason: string): void {
    if (this.#said.has(reason)) return void this.#repeats++
    if (this.#said.size < MOST_HELD) this.#said.add(reason)
    this.add(found, reason)
  }

  end(): void {
    if (this.#repeats > 0) complain(`${this.#name}: the same in ${counted(this.#repeats, 'more row')}`)
    if (!this.#held || this.#count === 0) return
    const [, look, flag] = LOOKS.find(([pattern]) => pattern.test(this.#first))!
    const advice = flag ? `. Add ${flag} to read it` : ', and prefmt reads JSON or JSON Lines. Convert it first'
    complain(`${this.#name} looks like ${look}${advice}`)
  }
}
