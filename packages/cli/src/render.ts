import { existsSync, readFileSync, statSync } from 'node:fs'
import { emitModule, programOf, type Source } from '@prefmt/compiler/entries/engine.ts'
import type { FormatError } from '@prefmt/compiler/entries/shared.ts'
import { bind, snapshot } from '@prefmt/runtime/base/configure.ts'
import { compileSource } from '@prefmt/runtime/engine/configured.ts'
import { native } from '@prefmt/runtime/native/language.ts'
import { generateFill } from '@prefmt/runtime/node/bulk/fill.ts'
import { putString } from '@prefmt/runtime/node/bulk/put-text.ts'
import { readText } from '@prefmt/runtime/node/text-reader.ts'
import { argumentsFor, readsOnlyKeys, readsOnlyNames } from './call-arguments.ts'
import type { RenderFlags } from './flags.ts'
import { optionsFrom, readFlags } from './flags.ts'
import { disarm, HELP, print, UsageError } from './messages.ts'
import { renderRecords } from './print-records.ts'
import { inputsOf, isDataFile } from './read/input.ts'
import { hasPipedInput, hasRecordsReady } from './read/standard-input.ts'
import { Table } from './table.ts'
import { readValues, type Values, watchNames } from './values.ts'

export async function runRender(argv: string[]): Promise<void> {
  const { flags, positionals } = readFlags(argv)
  if (flags.help) return print(HELP)
  if (flags.version)
    return print(`${JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')).version}\n`)

  const table = flags.table === undefined ? undefined : new Table(flags)
  if (!table && (flags.align ?? flags['max-width']) !== undefined)
    throw new UsageError('--align and --max-width need --table')
  if (!table && flags.headings !== undefined) throw new UsageError('--headings needs --table')
  const file = flags['template-file']
  const files = table && file === undefined && namesFile(positionals[0]) ? positionals.splice(0) : []
  // The line break that ends a file is the one that ends each record.
  const text = file === undefined ? positionals.shift() : readText(file).replace(/\n$/, '')
  if (text !== undefined) {
    // A tab is hard to type in a shell.
    const source = { text: table && !file ? text.replaceAll('\\t', '\t') : text, file }
    await renderTemplate(source, positionals, flags, table)
    if (table) print(table.layOut(false))
    return
  }
  if (!table) throw new UsageError('There is no template')
  if (flags.escape) throw new UsageError('--escape needs a template')
  if (flags['no-input']) throw new UsageError('--no-input needs a template')
  const inputs = inputsOf(withInput(flags, files), true)
  await renderRecords(inputs, (chunk, record) => putString(chunk, chunk.end, table.addRecord(record)))
  print(table.layOut(inputs.some((input) => input.isSheet)))
}

/** A table has no use for a template without fields, so such a word is the name of its input. */
function namesFile(word: string | undefined): boolean {
  if (word === undefined || /[{%\t]/.test(word)) return false
  return word === '-' || isDataFile(word) || (existsSync(word) && !statSync(word).isDirectory())
}

const withInput = (flags: RenderFlags, words: string[]): RenderFlags =>
  words.length > 0 ? { ...flags, input: [...(flags.input ?? []), ...words] } : flags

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
  // A file's name has no keys, so `{0["Unit Price"]}` can only mean those of its records.
  const [word, other] = values.positional
  if (
    isDataFile(word) &&
    other === undefined &&
    flags.input === undefined &&
    !flags['no-input'] &&
    readsOnlyKeys(source, options)
  )
    flags = withInput(flags, values.positional.splice(0).map(String))
  const wantsObjects = readsOnlyNames(program, values, source.text, options.syntax)
  // No field could print such a word, so it can only be meant as the input.
  const files = program.reads === 0 && wantsObjects ? values.positional.filter(isDataFile).map(String) : []
  let inputs = inputsOf(flags, wantsObjects)
  const isAskedFor = inputs.some((input) => input.isAskedFor)

  const lineOf = (given: Values, ...record: unknown[]) =>
    `${formatter(...argumentsFor(program, given, record, options.syntax))}\n`
  const shown = (line: string) => (table ? table.addRows(line) : line)
  function renderAll(): Promise<number> {
    const generated = !table && generateFill(program, source, options)
    const fill = generated && program.takesOptions ? bind(generated, snapshot(options)) : generated
    return renderRecords(inputs, (chunk, record) => {
      if (!fill) return putString(chunk, chunk.end, shown(lineOf(values, record)))
      return putString(chunk, fill(chunk, ...argumentsFor(program, values, [record], options.syntax)), '\n')
    })
  }
  const isPiped = program.reads !== undefined && !flags['no-input'] && hasPipedInput()
  if (isAskedFor && files.length > 0) return renderFile()
  if (isAskedFor || (isPiped && args.length === 0)) return void (await renderAll())

  async function renderFile(): Promise<void> {
    inputs = inputsOf(withInput(flags, files), wantsObjects)
    await renderAll()
  }
  const { watched, absent } = watchNames(values)
  let line: string
  try {
    line = lineOf(watched)
  } catch (error) {
    if ((error as FormatError).code !== 'missing') throw error
    if (files.length > 0) return renderFile()
    if (isPiped && (await renderAll()) > 0) return
    throw error
  }
  // The runtime asks a value for names of its own too, such as `toFixed`.
  const usedDefault = [...absent].some((name) => source.text.includes(name))
  if (usedDefault && files.length > 0) return renderFile()
  if (!(usedDefault && isPiped && (await hasRecordsReady()) && (await renderAll()) > 0)) print(shown(line))
}
