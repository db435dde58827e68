import { readFileSync } from 'node:fs'
import { emitModule, programOf, type Source } from '@prefmt/compiler/entries/engine.ts'
import type { FormatError } from '@prefmt/compiler/entries/shared.ts'
import { bind, snapshot } from '@prefmt/runtime/base/configure.ts'
import { compileSource } from '@prefmt/runtime/engine/configured.ts'
import { native } from '@prefmt/runtime/native/language.ts'
import { generateFill } from '@prefmt/runtime/node/bulk/fill.ts'
import { putString } from '@prefmt/runtime/node/bulk/put-text.ts'
import { readText } from '@prefmt/runtime/node/text-reader.ts'
import { argumentsFor } from './call-arguments.ts'
import type { RenderFlags } from './flags.ts'
import { optionsFrom, readFlags } from './flags.ts'
import { hasPipedInput, renderRecords } from './input.ts'
import { parseRecord } from './json.ts'
import { disarm, HELP, print, UsageError } from './messages.ts'
import { Table } from './table.ts'
import { readValues } from './values.ts'

export async function runRender(argv: string[]): Promise<void> {
  const { flags, positionals } = readFlags(argv)
  if (flags.help) return print(HELP)
  if (flags.version)
    return print(`${JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')).version}\n`)

  const table = flags.table === undefined ? undefined : new Table(flags)
  if (!table && (flags.align ?? flags['max-width']) !== undefined)
    throw new UsageError('--align and --max-width need --table')
  const file = flags['template-file']
  // The line break that ends a file is the one that ends each record.
  const text = file === undefined ? positionals.shift() : readText(file).replace(/\n$/, '')
  // A tab is hard to type in a shell.
  if (text !== undefined)
    await renderTemplate(
      { text: table && !file ? text.replaceAll('\\t', '\t') : text, file },
      positionals,
      flags,
      table,
    )
  else if (!table) throw new UsageError('There is no template')
  else if (flags.escape) throw new UsageError('--escape needs a template')
  else
    await renderRecords(flags.input ?? '-', (chunk, json) =>
      putString(chunk, chunk.end, table.addRecord(parseRecord(json, !!flags.raw))),
    )
  if (table) print(table.toString())
}

async function renderTemplate(
  source: Source,
  args: string[],
  flags: RenderFlags,
  table: Table | undefined,
): Promise<void> {
  const options = await optionsFrom(flags)
  const program = programOf(source, options)
  if (flags.explain) return print(emitModule(program))

  const formatter = compileSource(native, source, options)
  const values = readValues(args, flags.raw ? String : disarm)
  function render(...record: unknown[]): string {
    const line = `${formatter(...argumentsFor(program, values, record, options.syntax))}\n`
    return table ? table.addRows(line) : line
  }
  function renderAll(input: string): Promise<number> {
    const generated = !table && generateFill(program, source, options)
    const fill = generated && program.takesOptions ? bind(generated, snapshot(options)) : generated
    return renderRecords(input, (chunk, json) => {
      const record = parseRecord(json, !!flags.raw)
      if (!fill) return putString(chunk, chunk.end, render(record))
      return putString(chunk, fill(chunk, ...argumentsFor(program, values, [record], options.syntax)), '\n')
    })
  }
  if (flags.input !== undefined) return void (await renderAll(flags.input))
  const isPiped = program.reads !== undefined && hasPipedInput()
  if (isPiped && args.length === 0) return void (await renderAll('-'))
  try {
    print(render())
  } catch (error) {
    if (!(isPiped && (error as FormatError).code === 'missing' && (await renderAll('-')) > 0)) throw error
  }
}
