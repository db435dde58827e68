import type { Program, Source } from '@prefmt/compiler/entries/engine.ts'
import type { Options } from '@prefmt/compiler/entries/shared.ts'

/** What the engine compiles with. The engine has no default, so a bundle holds only the language that it uses. */
export interface Language {
  programOf(source: Source, options: Options): Program
  /** The helpers that its programs call, beside those that a `syntax` option brings. */
  readonly helpers: object
}
