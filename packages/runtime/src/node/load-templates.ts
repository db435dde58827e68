import { checkObject, type Options } from '@prefmt/compiler/entries/shared.ts'
import { compileSource } from '../engine/configured.ts'
import { native } from '../native/language.ts'
import type { Formatter } from '../types/api.ts'
import type { Roots } from './file-tree.ts'
import { Library, wholeFile } from './library.ts'

export interface LoadTemplatesOptions extends Options {
  /** The files to read. The default is `*.fmt`. */
  pattern?: string | readonly string[]
}

/**
 * Compiles the template files below a folder. `mail/welcome.fmt` is named `mail/welcome`, also for `#include`.
 * @example
 * const templates = loadTemplates('templates', { escape: 'html' })
 * templates['mail/welcome']({ name: 'Ada' })
 */
export function loadTemplates(roots: Roots, options: LoadTemplatesOptions = {}): Record<string, Formatter> {
  checkObject(options)
  const { sources, resolve } = new Library(roots, options.pattern ?? '*.fmt', wholeFile)
  const templates: Record<string, Formatter> = Object.create(null)
  let lack: unknown
  for (const [name, source] of sources) {
    try {
      templates[name] = compileSource(native, source, { ...options, resolve })
    } catch (error) {
      // A file that others only include has no entry of its own.
      if (
        options.entry === undefined ||
        !(error as Error).message.startsWith(`There is no template "${options.entry}"`)
      )
        throw error
      lack ??= error
    }
  }
  if (lack && Object.keys(templates).length === 0) throw lack
  return templates
}
