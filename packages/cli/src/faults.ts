import { complain } from './messages.ts'

const MOST_HELD = 1000

/** What a first line that is no JSON looks like. */
const LOOKS: [pattern: RegExp, name: string][] = [
  [/^\s*</, 'XML or HTML'],
  [/^---|^- |^[\w-]+:(?: |$)/, 'YAML'],
  [/\t/, 'tab-separated values'],
  [/\S[,;]\S|^[\w"]+(?:, [\w"]+)+$/, 'CSV'],
  [/^/, 'plain text'],
]

/** Reports bad records. Input in which nothing looks like JSON gets one message, and not one for each line. */
export class Faults {
  readonly #name: string
  /** Undefined once the input has shown itself to be JSON. */
  #held: string[] | undefined = []
  #count = 0
  #first = ''

  constructor(name: string) {
    this.#name = name
  }

  /** The input is JSON, so the bad lines before this were only bad records. */
  sawJson(): void {
    if (!this.#held) return
    for (const message of this.#held) complain(message)
    if (this.#count > MOST_HELD) complain(`${this.#name}: ${this.#count - MOST_HELD} more lines are not JSON`)
    this.#held = undefined
  }

  add(record: string, line: number, reason: string, isUnreadable: boolean): void {
    if (!isUnreadable || /^\s*(?:\{|\[\s*(?:[[{"\]]|$))/.test(record)) this.sawJson()
    const message = `${this.#name}, line ${line}: ${reason}`
    if (!this.#held) return void complain(message)
    this.#first ||= record
    if (++this.#count <= MOST_HELD) this.#held.push(message)
  }

  end(): void {
    if (!this.#held || this.#count === 0) return
    const [, look] = LOOKS.find(([pattern]) => pattern.test(this.#first))!
    complain(
      `${this.#name} looks like ${this.#first.includes('\0') ? 'binary data' : look}, and prefmt reads JSON or JSON Lines. Convert it first`,
    )
  }
}
