import { sourceOf } from '@prefmt/compiler/entries/engine.ts'
import { fail, type Options } from '@prefmt/compiler/entries/shared.ts'
import { Cache } from '../base/cache.ts'
import { bind, type Render } from '../base/configure.ts'
import { expected } from '../base/expect.ts'
import { Compiled } from './compiled.ts'
import type { Language } from './language.ts'

/** A template as a function receives it: a string, or the strings of a tag. */
export type TemplateText = string | readonly string[]

/** The compiled templates of one set of options. */
export class Templates {
  readonly options: Options
  readonly #language: Language
  /** Null marks a template that has been rendered once. */
  readonly #strings = new Cache<Compiled | null>()
  readonly #tags = new WeakMap<readonly string[], Compiled>()
  /** Tags that render at once read their text in another way, since they have no names. */
  readonly #namelessTags = new WeakMap<readonly string[], Compiled>()
  /** A loop renders one template again and again, and a comparison is quicker than a look-up. */
  #lastTemplate: TemplateText | undefined
  #last: Compiled | null | undefined

  constructor(language: Language, options: Options = {}) {
    this.#language = language
    this.options = options
  }

  #find(template: TemplateText, tags: WeakMap<readonly string[], Compiled>): Compiled | null | undefined {
    return typeof template === 'string' ? this.#strings.get(template) : tags.get(template)
  }

  /** A formatter to keep. */
  formatter(template: TemplateText, captures: unknown[]): Render {
    const compiled = this.#find(template, this.#tags) ?? this.#add(template, this.#tags, true)
    return compiled.takesOptions ? bind(compiled.best(), this.options, ...captures) : bind(compiled.best(), ...captures)
  }

  /** What renders a template at once: a string with the values of the call, or a tag with its `${}` values. */
  renderer(template: TemplateText): Render {
    if (template === this.#lastTemplate && this.#last) return this.#last.next()
    const found = (this.#last = this.#find(template, this.#namelessTags))
    this.#lastTemplate = template
    // A string is kept from its second use on: to keep the many that never come again costs more than to compile them.
    return (found ?? this.#add(template, this.#namelessTags, found === null)).next()
  }

  readonly render = (template: TemplateText, ...values: unknown[]): string => this.renderer(template)(...values)

  #add(template: TemplateText, tags: WeakMap<readonly string[], Compiled>, keep: boolean): Compiled {
    if (typeof template !== 'string') {
      if (!Array.isArray(template) || !('raw' in template)) expected('a template', template)
      if (template.includes(undefined)) fail('syntax', 'This tag has a backslash that starts no valid escape')
    }
    const source = sourceOf(template)
    if (source.captures && tags === this.#namelessTags) source.nameless = true
    const compiled = new Compiled(this.#language, source, this.options)
    if (typeof template === 'string') this.#strings.set(template, keep ? compiled : null)
    else tags.set(template, compiled)
    return compiled
  }
}
