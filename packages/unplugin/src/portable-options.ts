// Turbopack hands a loader its options as JSON, which has no place for a regular expression or a syntax.

import * as syntaxes from '@prefmt/runtime/entries/syntaxes.ts'
import { newWarnings } from './check-options.ts'
import type { PluginOptions } from './options.ts'

export interface PortableOptions {
  json: string
}

export const toPortable = (options: PluginOptions): PortableOptions => ({
  json: JSON.stringify(options, (key, value) => {
    if (value instanceof RegExp) return { $pattern: [value.source, value.flags] }
    if (value instanceof Intl.Locale) return String(value)
    return key === 'syntax' && value?.parse ? { $syntax: value.name } : value
  }),
})

export const isPortable = (options: PluginOptions | PortableOptions): options is PortableOptions => 'json' in options

const revived = new Map<string, PluginOptions>()

/** The same text gives the same object, so that all files share one project. */
export function fromPortable(options: PluginOptions | PortableOptions): PluginOptions {
  if (!isPortable(options)) return options
  if (!revived.has(options.json)) {
    const parsed = JSON.parse(options.json, (_, value) => {
      if (value?.$pattern) return new RegExp(value.$pattern[0], value.$pattern[1])
      return value?.$syntax ? Object.values(syntaxes).find(({ name }) => name === value.$syntax) : value
    })
    // `withPrefmt` has given these, and each of the loader's processes would again.
    newWarnings(parsed)
    revived.set(options.json, parsed)
  }
  return revived.get(options.json)!
}
