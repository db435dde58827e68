import { pathToFileURL } from 'node:url'
import type { Dialect } from '@prefmt/compiler/syntaxes/sql/dialects.ts'
import { send } from '@prefmt/runtime/terminal/stream.ts'
import { check } from '@prefmt/unplugin/check.ts'
import type { PluginOptions } from '@prefmt/unplugin/options.ts'
import { readArguments } from './arguments.ts'
import { disarm, HELP, UsageError } from './messages.ts'

const FLAGS = {
  strict: { type: 'boolean' },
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

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`

export async function runCheck(args: string[]): Promise<void> {
  const { flags, positionals } = readArguments(args, FLAGS)
  if (flags.help) return void send(process.stdout, HELP)
  if (positionals.length === 0) throw new UsageError('There is no path to check')
  const options = { ...(flags.config && (await configIn(flags.config))) }
  options.strict ||= flags.strict
  if (flags.exclude) options.exclude = flags.exclude
  if (flags.dialect) options.sql = { ...options.sql, dialect: flags.dialect as Dialect }
  if (flags.module)
    options.modules = Object.fromEntries(flags.module.map((entry) => [entry.split('=')[0], entry.split('=').pop()]))

  const { errors, warnings, files } = check(positionals, options)
  const lines = [
    ...warnings.map(({ message }) => `warning: ${message}`),
    ...errors.map(({ message }) => `error: ${message}`),
  ]
  lines.push(`${counted(files, 'file')}: ${counted(errors.length, 'error')}, ${counted(warnings.length, 'warning')}`)
  if (errors.length > 0) process.exitCode = 1
  send(process.stdout, `${disarm(lines.join('\n\n'))}\n`)
}
