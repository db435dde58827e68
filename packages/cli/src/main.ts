#!/usr/bin/env node
import { FormatError } from '@prefmt/compiler/entries/shared.ts'
import { complain, endOnWriteError, UsageError } from './messages.ts'

process.stdout.on('error', endOnWriteError)

const args = process.argv.slice(2)
try {
  // Each loads only when it is asked for: the checker brings a JavaScript parser.
  if (args[0] === 'check') await (await import('./check.ts')).runCheck(args.slice(1))
  else if (args[0] === 'types') await (await import('./types.ts')).runTypes(args.slice(1))
  else await (await import('./render.ts')).runRender(args)
} catch (error) {
  if (!(error instanceof FormatError || error instanceof UsageError)) throw error
  complain(error.message)
  if (error instanceof UsageError) process.exitCode = 2
}
