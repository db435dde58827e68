import type { Program } from '@prefmt/compiler/lower/program.ts'
import type { Options } from '@prefmt/compiler/options.ts'
import type { Source } from '@prefmt/compiler/parse/source.ts'

/** What the engine compiles with. The engine has no default, so a bundle holds only the language that it uses. */
export interface Language {
  programOf(source: Source, options: Options): Program
  /** The helpers that its programs call, beside those that a `syntax` option brings. */
  readonly helpers: object
}
