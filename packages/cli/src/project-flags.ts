// The flags by which `check` and `types` are given the plugin's options.

import { pathToFileURL } from 'node:url'
import type { Dialect } from '@prefmt/compiler/entries/syntaxes.ts'
import type { PluginOptions } from '@prefmt/unplugin/options.ts'
import type { Flags } from './arguments.ts'
import { UsageError } from './messages.ts'

export const PROJECT_FLAGS = {
  module: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  dialect: { type: 'string' },
  config: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const

async function configIn(file: string): Promise<PluginOptions> {
  try {
    return (await import(pathToFileURL(file).href)).default ?? {}
  } catch (error) {
    throw new UsageError(`Cannot load ${file}: ${(error as Error).message}`)
  }
}

export async function pluginOptionsFrom(flags: Flags<typeof PROJECT_FLAGS>): Promise<PluginOptions> {
  const options = { ...(flags.config && (await configIn(flags.config))) }
  if (flags.exclude) options.exclude = flags.exclude
  if (flags.dialect) options.sql = { ...options.sql, dialect: flags.dialect as Dialect }
  if (flags.module)
    options.modules = Object.fromEntries(flags.module.map((entry) => [entry.split('=')[0], entry.split('=').pop()]))
  return options
}
