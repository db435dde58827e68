import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import type { Options } from '@prefmt/compiler/options.ts'
import { type Source, sourceOf } from '@prefmt/compiler/parse/source.ts'
import { bind, type Render, snapshot } from '../helpers/configure.ts'
import { expected } from '../values/expect.ts'
import { Cache } from './cache.ts'
import { Compiled } from './compiled.ts'

/** A template as a function receives it: a string, or the strings of a tag. */
export type TemplateText = string | readonly string[]

/** The compiled templates of one set of options. */
export class Templates {
  readonly options: Options
  /** Null marks a template that has been rendered once. */
  readonly #strings = new Cache<Compiled | null>()
  readonly #tags = new WeakMap<readonly string[], Compiled>()

  constructor(options: Options) {
    this.options = options
  }

  #find(template: TemplateText): Compiled | null | undefined {
    return typeof template === 'string' ? this.#strings.get(template) : this.#tags.get(template)
  }

  /** A formatter to keep. */
  formatter(template: TemplateText, captures: unknown[]): Render {
    const compiled = this.#find(template) ?? this.#add(template, true)
    return compiled.takesOptions ? bind(compiled.best(), this.options, ...captures) : bind(compiled.best(), ...captures)
  }

  /** Renders at once: a string with the values of the call, or a tag with its `${}` values. */
  readonly render = (template: TemplateText, ...values: unknown[]): string => {
    const found = this.#find(template)
    // A string is kept from its second use on: to keep the many that never come again costs more than to compile them.
    const compiled = found ?? this.#add(template, found === null)
    return compiled.takesOptions ? compiled.next()(this.options, ...values) : compiled.next()(...values)
  }

  #add(template: TemplateText, keep: boolean): Compiled {
    if (typeof template !== 'string') {
      if (!Array.isArray(template) || !('raw' in template)) expected('a template', template)
      if (template.includes(undefined)) fail('syntax', 'This tag has a backslash that starts no valid escape')
    }
    const compiled = new Compiled(sourceOf(template), this.options)
    if (typeof template === 'string') this.#strings.set(template, keep ? compiled : null)
    else this.#tags.set(template, compiled)
    return compiled
  }
}

/** Compiles a template from a file. */
export function compileSource(source: Source, given: Options): Render {
  const options = snapshot(given)
  return withOptions(new Compiled(source, options), options)
}

const withOptions = (compiled: Compiled, options: Options) =>
  compiled.takesOptions ? bind(compiled.best(), options) : compiled.best()

const configured = /* @__PURE__ */ new Cache<Compiled>()

/** Compiles with options that may be new each time. Those that give the same code share it. */
export function compileWith(template: string, given: Options): Render {
  if (typeof template !== 'string') expected('a template', template)
  const options = snapshot(given)
  const key = shapeOf(options) + template
  return withOptions(configured.get(key) ?? configured.set(key, new Compiled({ text: template }, options)), options)
}

/** All about the options that the code can depend on. Functions are reached through the options at each call. */
const shapeOf = (options: Options) =>
  JSON.stringify(
    { ...options, syntax: options.syntax && [options.syntax.name], types: !!options.types },
    (_, value) => {
      return typeof value === 'function' || value
    },
  )
