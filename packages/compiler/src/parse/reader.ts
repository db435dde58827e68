import { MAX_NESTING, MAX_PARTS, MAX_TEMPLATE_LENGTH } from '../base/limits.ts'
import type { ErrorCode } from '../diagnostics/format-error.ts'
import { Problem } from '../diagnostics/problem.ts'
import type { Source } from '../diagnostics/source.ts'
import type { Capture } from '../tree/ast.ts'

/** A cursor over a template's text, shared by every front end. */
export class Reader {
  readonly source: Source
  readonly text: string
  position: number
  depth = 0
  parts = 0

  constructor(source: Source) {
    this.source = source
    this.text = source.text
    this.position = source.start ?? 0
    if (this.text.length - this.position > MAX_TEMPLATE_LENGTH) {
      this.fail('limit', `A template may have ${MAX_TEMPLATE_LENGTH} characters`)
    }
  }

  get done(): boolean {
    return this.position >= this.text.length
  }

  sees(word: string): boolean {
    return word.length === 1 ? this.text[this.position] === word : this.text.startsWith(word, this.position)
  }

  eat(word: string): boolean {
    if (!this.sees(word)) return false
    this.position += word.length
    return true
  }

  expect(word: string, hint?: string): void {
    if (!this.eat(word)) this.unexpected(`"${word}"`, hint)
  }

  /** Tests a sticky pattern here, without moving. */
  looksAt(pattern: RegExp): boolean {
    pattern.lastIndex = this.position
    return pattern.test(this.text)
  }

  /** Takes what a sticky pattern matches here. */
  match(pattern: RegExp): string | undefined {
    const start = this.position
    if (!this.looksAt(pattern)) return undefined
    this.position = pattern.lastIndex
    return this.text.slice(start, this.position)
  }

  /** Like `match`, with the pattern's groups. */
  groups(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position
    const found = pattern.exec(this.text)
    if (found) this.position = pattern.lastIndex
    return found
  }

  skipSpace(): void {
    this.match(/\s+/y)
  }

  /** Takes the `${}` that stands here. */
  capture(): Capture | undefined {
    const index = this.source.captures?.get(this.position)
    if (index === undefined) return undefined
    this.position++
    return { type: 'Capture', index }
  }

  /** For a syntax that has no place for `${}` values. */
  refuseCaptures(): void {
    for (const [offset] of this.source.captures ?? []) this.fail('syntax', 'This syntax takes no ${} values', offset)
  }

  /** Runs a recursive rule one level deeper. */
  nested<T>(rule: () => T): T {
    this.checkNesting(++this.depth)
    const result = rule()
    this.depth--
    return result
  }

  countParts(count = 1): void {
    this.parts += count
    if (this.parts > MAX_PARTS) this.fail('limit', `A template may have ${MAX_PARTS} fields, filters and other parts`)
  }

  checkNesting(depth: number, offset = this.position): void {
    if (depth > MAX_NESTING) this.fail('limit', `A template may nest ${MAX_NESTING} levels deep`, offset)
  }

  unexpected(wanted: string, hint?: string): never {
    const found = this.done ? 'the end of the template' : JSON.stringify(this.text[this.position])
    this.fail('syntax', `Expected ${wanted}, found ${found}`, this.position, hint)
  }

  fail(code: ErrorCode, message: string, offset = this.position, hint?: string): never {
    throw new Problem(this.source, offset, code, message, hint)
  }
}
