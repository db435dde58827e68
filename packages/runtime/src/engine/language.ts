import type { Program, Source } from '@prefmt/compiler/entries/engine.ts'
import type { FormatError, Options } from '@prefmt/compiler/entries/shared.ts'
import type { Render } from '../base/configure.ts'

/** What the engine compiles with. The engine has no default, so a bundle holds only the language that it uses. */
export interface Language {
  programOf(source: Source, options: Options): Program
  /** The helpers that its programs call, beside those that a `syntax` option brings. */
  readonly helpers: object
  /** Adds a hint to an error that names a field of this template. */
  explainCall?(error: FormatError, source: Source, options: Options): FormatError
}

type Helpers = Record<string, Render | undefined>

/** Finds the helpers for one template. Only here is its text at hand, so precompiled code has no hints to carry. */
export function helpersFor({ helpers, explainCall }: Language, source: Source, options: Options) {
  return (name: string): Render => {
    const helper = (options.syntax?.helpers as Helpers | undefined)?.[name] ?? (helpers as Helpers)[name]!
    if (!explainCall || (name !== 'blame' && name !== 'blameAmong')) return helper
    const blame: Render<unknown> = (error, ...place) => {
      const blamed: unknown = helper(error, ...place)
      return blamed === error ? error : explainCall(blamed as FormatError, source, options)
    }
    return blame as Render
  }
}
