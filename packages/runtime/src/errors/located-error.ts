import { checkObject } from '@prefmt/compiler/entries/shared.ts'
import { format } from '../native/formatter.ts'
import type { Formatter } from '../types/api.ts'
import { framesOf } from './stack.ts'

export interface LocatedErrorOptions {
  cause?: unknown
  /** Replaces the class's template for this one error. */
  template?: string | Formatter
}

const render = (template: string | Formatter, values: unknown[]) =>
  typeof template === 'function' ? template(...values) : format(template, ...values)

/**
 * An error that knows where it was made. `String(error)` follows `template`.
 * @example
 * function load() { return new LocatedError('no user {id}', { id: 7 }) }
 * load().function // 'load'
 */
export class LocatedError extends Error {
  /** The text of an error, from its own properties. A subclass can have its own. */
  static template: string | Formatter = '{file}:{line}:{function}(): {message}'

  /** Without a stack to read, the file is `<unknown>` and the line is 0. */
  readonly file: string
  readonly line: number
  readonly column: number
  readonly function: string
  readonly #template: string | Formatter | undefined

  /** `values` is a source of names, or an array of positional values. */
  constructor(template: string | Formatter, values: unknown = [], options: LocatedErrorOptions = {}) {
    checkObject(options)
    super(render(template, Array.isArray(values) ? values : [values]), options)
    // Only V8 leaves the constructors out of the stack.
    const constructors = ['construct']
    for (let type = new.target; type.name; type = Object.getPrototypeOf(type)) constructors.push(type.name)
    const frame = framesOf(this.stack, this.message).find((frame) => !constructors.includes(frame.function))
    this.name = new.target.name
    this.file = frame?.file ?? '<unknown>'
    this.line = frame?.line ?? 0
    this.column = frame?.column ?? 0
    this.function = frame?.function || '<anonymous>'
    this.#template = options.template
  }

  override toString(): string {
    return render(this.#template ?? (this.constructor as typeof LocatedError).template, [this])
  }
}
