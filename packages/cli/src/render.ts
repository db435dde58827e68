import { readFileSync } from 'node:fs'
import type { FormatError } from '@prefmt/compiler/diagnostics/format-error.ts'
import { emitModule } from '@prefmt/compiler/emit/standalone.ts'
import { programOf } from '@prefmt/compiler/pipeline.ts'
import { compileSource } from '@prefmt/runtime/engine/configured.ts'
import { native } from '@prefmt/runtime/native/language.ts'
import { readText } from '@prefmt/runtime/node/text-reader.ts'
import { readValues } from './arguments.ts'
import { argumentsFor } from './call-arguments.ts'
import { optionsFrom, readFlags } from './flags.ts'
import { hasPipedInput, renderRecords } from './input.ts'
import { parseRecord } from './json.ts'
import { disarm, HELP, print, UsageError } from './messages.ts'

export async function runRender(given: string[]): Promise<void> {
  const { flags, positionals } = readFlags(given)
  if (flags.help) return print(HELP)
  if (flags.version)
    return print(`${JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version}\n`)

  const file = flags['template-file']
  // The line break that ends a file is the one that ends each record.
  const text = file === undefined ? positionals.shift() : readText(file).replace(/\n$/, '')
  if (text === undefined) throw new UsageError('There is no template')
  const options = await optionsFrom(flags)
  const program = programOf({ text, file }, options)
  if (flags.explain) return print(emitModule(program))

  const formatter = compileSource(native, { text, file }, options)
  const values = readValues(positionals, flags.raw ? String : disarm)
  const render = (...record: unknown[]) => `${formatter(...argumentsFor(program, values, record, options.syntax))}\n`
  const renderAll = (input: string) => renderRecords(input, (json) => render(parseRecord(json, !!flags.raw)))
  if (flags.input !== undefined) return void (await renderAll(flags.input))

  const isPiped = program.reads !== undefined && hasPipedInput()
  if (isPiped && positionals.length === 0) return void (await renderAll('-'))
  try {
    print(render())
  } catch (error) {
    if (!(isPiped && (error as FormatError).code === 'missing' && (await renderAll('-')) > 0)) throw error
  }
}
