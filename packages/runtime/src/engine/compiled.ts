import type { Program, Source } from '@prefmt/compiler/entries/engine.ts'
import type { Options } from '@prefmt/compiler/entries/shared.ts'
import { bind, type Render } from '../base/configure.ts'
import { closureRender, type HelperSource } from './closures.ts'
import { generateRender } from './generated.ts'
import { helpersFor, type Language } from './language.ts'

/** About where the time that closures lose has paid for one `new Function`. */
const HOT_CALLS = 200

/** A template's program, and the best function built for it so far. */
export class Compiled {
  readonly takesOptions: boolean
  readonly #helper: HelperSource
  readonly #codegen: boolean
  /** Dropped once the final function exists. */
  #program: Program | undefined
  #render: Render | undefined
  #calls = 0
  readonly #options: Options
  /** The best function, given its options. */
  #hot: Render | undefined

  constructor(language: Language, source: Source, options: Options) {
    this.#program = language.programOf(source, options)
    this.takesOptions = this.#program.takesOptions
    this.#helper = helpersFor(language, source, options)
    this.#codegen = options.codegen !== false
    this.#options = options
  }

  /** For a formatter that the caller keeps. */
  best(): Render {
    const program = this.#program
    if (program) {
      this.#render =
        (this.#codegen && generateRender(program, this.#helper)) || this.#render || closureRender(program, this.#helper)
      this.#program = undefined
    }
    return this.#render!
  }

  /** For one call, with the options that it was compiled with. */
  next(): Render {
    return this.#hot ?? this.#warm()
  }

  /** A template starts on closures, and moves up when it turns out to be hot. */
  #warm(): Render {
    const given = (render: Render) => (this.takesOptions ? bind(render, this.#options) : render)
    if (!this.#program || ++this.#calls > HOT_CALLS) return (this.#hot = given(this.best()))
    return given((this.#render ??= closureRender(this.#program, this.#helper)))
  }
}
