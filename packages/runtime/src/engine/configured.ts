// Compiling with options that come with the call, rather than with a `Templates`.

import type { Source } from '@prefmt/compiler/entries/engine.ts'
import type { Options } from '@prefmt/compiler/entries/shared.ts'
import { Cache } from '../base/cache.ts'
import { bind, type Render, snapshot } from '../base/configure.ts'
import { expected } from '../base/expect.ts'
import { cacheKeyOf } from './cache-key.ts'
import { Compiled } from './compiled.ts'
import type { Language } from './language.ts'

/** Compiles a template from a file. */
export function compileSource(language: Language, source: Source, callerOptions: Options): Render {
  const options = snapshot(callerOptions)
  return withOptions(new Compiled(language, source, options), options)
}

const withOptions = (compiled: Compiled, options: Options) =>
  compiled.takesOptions ? bind(compiled.best(), options) : compiled.best()

const configured = /* @__PURE__ */ new Cache<Compiled>()

/** Compiles with options that may be new each time. Those that give the same code share it. */
export function compileWith(language: Language, template: string, callerOptions: Options): Render {
  if (typeof template !== 'string') expected('a template', template)
  const options = snapshot(callerOptions)
  const key = cacheKeyOf(options) + template
  return withOptions(
    configured.get(key) ?? configured.set(key, new Compiled(language, { text: template }, options)),
    options,
  )
}
