import type { Source } from '../diagnostics/source.ts'
import type { Template } from './ast.ts'
import type { Options } from './options.ts'

/** A front end: a value for the `syntax` option. */
export interface Syntax {
  readonly name: string
  /** `included` is true for a partial. */
  parse(source: Source, options: Options, included?: boolean): Template
  /** @internal Helpers beyond the core set, which the run-time back ends need for this syntax. */
  readonly helpers?: object
  /** @internal Makes the context that the HTML escape follows, in place of its own. */
  readonly context?: (options: Options) => unknown
  /** @internal For a syntax that is made afresh each time: what tells it from another in a cache. */
  readonly madeFrom?: readonly unknown[]
}
