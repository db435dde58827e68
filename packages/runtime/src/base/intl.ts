import { fail } from '@prefmt/compiler/entries/shared.ts'
import { Cache } from './cache.ts'

const instances = /* @__PURE__ */ new Cache<unknown>()

/** An Intl object, which costs far more to build than to use. */
export function intl<T, Settings>(
  make: new (locale?: string, settings?: Settings) => T,
  locale?: string,
  settings?: Settings,
): T {
  try {
    // An Intl.Locale has no JSON of its own.
    const key = JSON.stringify([
      make.name,
      [locale ?? []].flat().map(String),
      Object.entries(settings ?? {}).map(String),
    ])
    return (instances.get(key) ?? instances.set(key, new make(locale, settings))) as T
  } catch (error) {
    return fail('option', (error as Error).message)
  }
}
