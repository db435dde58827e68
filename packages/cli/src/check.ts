import { send } from '@prefmt/runtime/terminal/stream.ts'
import { check } from '@prefmt/unplugin/check.ts'
import { readArguments } from './arguments.ts'
import { counted, disarm, HELP, print, UsageError } from './messages.ts'
import { PROJECT_FLAGS, pluginOptionsFrom } from './project-flags.ts'

export async function runCheck(args: string[]): Promise<void> {
  const { flags, positionals } = readArguments(args, { ...PROJECT_FLAGS, strict: { type: 'boolean' } })
  if (flags.help) return print(HELP)
  if (positionals.length === 0) throw new UsageError('There is no path to check')

  const options = await pluginOptionsFrom(flags)
  options.strict ||= flags.strict
  const { errors, warnings, files } = check(positionals, options)
  const lines = [
    ...warnings.map(({ message }) => `warning: ${message}`),
    ...errors.map(({ message }) => `error: ${message}`),
  ]
  lines.push(`${counted(files, 'file')}: ${counted(errors.length, 'error')}, ${counted(warnings.length, 'warning')}`)
  if (errors.length > 0) process.exitCode = 1
  send(process.stdout, `${disarm(lines.join('\n\n'))}\n`)
}
