import { once } from 'node:events'
import { createReadStream, fstatSync, readFileSync } from 'node:fs'
import { FormatError } from '@prefmt/compiler/diagnostics/format-error.ts'
import { emitModule } from '@prefmt/compiler/emit/standalone.ts'
import type { Program } from '@prefmt/compiler/lower/program.ts'
import type { ColorLevel, Options, Syntax } from '@prefmt/compiler/options.ts'
import { programOf } from '@prefmt/compiler/pipeline.ts'
import { compileSource } from '@prefmt/runtime/engine/templates.ts'
import { readText, TextReader, unreadable } from '@prefmt/runtime/node/text-reader.ts'
import { detectLevel } from '@prefmt/runtime/styles/level.ts'
import { send } from '@prefmt/runtime/terminal/stream.ts'
import { readArguments, readValues, type Values } from './arguments.ts'
import { parseRecord } from './json.ts'
import { complain, disarm, HELP, UsageError } from './messages.ts'
import { Records } from './records.ts'

const FLAGS = {
  input: { type: 'string', short: 'i' },
  'template-file': { type: 'string', short: 'f' },
  syntax: { type: 'string', short: 's' },
  color: { type: 'string' },
  escape: { type: 'string' },
  missing: { type: 'string' },
  locale: { type: 'string' },
  'time-zone': { type: 'string' },
  raw: { type: 'boolean' },
  explain: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

const COLOR_CHOICE = /^(?:auto|always|never|[0-3])$/

const print = (text: string) => void send(process.stdout, text)

export async function runRender(given: string[]): Promise<void> {
  const args = given.map((arg, i) =>
    arg === '--color' && !COLOR_CHOICE.test(given[i + 1] ?? '') ? '--color=always' : arg,
  )
  const { flags, positionals } = readArguments(args, FLAGS)
  if (flags.help) return print(HELP)
  if (flags.version)
    return print(`${JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version}\n`)

  const file = flags['template-file']
  // The line break that ends a file is the one that ends each record.
  const text = file === undefined ? positionals.shift() : readText(file).replace(/\n$/, '')
  if (text === undefined) throw new UsageError('There is no template')
  const options = {
    syntax: await syntaxNamed(flags.syntax),
    color: levelFor(flags.color),
    escape: flags.escape,
    missing: flags.missing,
    locale: flags.locale,
    timeZone: flags['time-zone'],
  } as Options
  const program = programOf({ text, file }, options)
  if (flags.explain) return print(emitModule(program))

  const formatter = compileSource({ text, file }, options)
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

async function syntaxNamed(name = 'native'): Promise<Syntax | undefined> {
  if (name === 'native') return undefined
  const syntaxes: Syntax[] = Object.values(await import('@prefmt/runtime/syntaxes.ts'))
  const spelling = name.replace(/[-_]/g, '').replace(/^go$/, 'goTemplate').toLowerCase()
  const found = syntaxes.find((syntax) => syntax.name.toLowerCase() === spelling)
  if (!found)
    throw new UsageError(`The syntax must be one of native, ${syntaxes.map((syntax) => syntax.name).join(', ')}`)
  return found
}

function levelFor(choice = 'auto'): ColorLevel {
  if (!COLOR_CHOICE.test(choice)) throw new UsageError('--color takes auto, always, never, or a level from 0 to 3')
  if (choice === 'auto') return detectLevel(process.stdout)
  return choice === 'always'
    ? detectLevel({ isTTY: true }) || 1
    : choice === 'never'
      ? 0
      : (Number(choice) as ColorLevel)
}

function hasPipedInput(): boolean {
  try {
    return !fstatSync(0).isCharacterDevice()
  } catch {
    return false
  }
}

const isObject = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value)

/** A record that is an array gives positional values. One that is an object gives names, over those of the command. */
function argumentsFor({ reads }: Program, { positional, named }: Values, given: unknown[], syntax?: Syntax): unknown[] {
  const [record] = given
  const hasNames = Object.keys(named).length > 0
  const sources = isObject(record) && hasNames ? [{ ...named, ...record }] : given
  if (syntax?.name === 'goTemplate')
    return sources.length > 0 ? sources : [positional.length > 1 ? positional : (positional[0] ?? named)]
  const all = [...positional, ...(Array.isArray(record) ? record : sources)]
  if (typeof reads !== 'number') return hasNames && !isObject(record) ? [...all, named] : all
  return all.length < reads ? all : [...all.slice(0, reads), isObject(record) ? sources[0] : named]
}

/** Prints each record as it comes, and reports the bad ones. Gives the count of both. */
async function renderRecords(input: string, render: (json: string) => string): Promise<number> {
  const name = input === '-' ? 'standard input' : input
  const reader = new TextReader(name)
  let count = 0
  let output = ''
  let partial = ''
  const flush = () => {
    print(output)
    output = ''
  }
  const records = new Records((json, line) => {
    count++
    try {
      output += render(json)
    } catch (error) {
      if (!(error instanceof FormatError)) throw error
      flush()
      complain(`${name}, line ${line}: ${error.message}`)
    }
  })
  const take = (bytes: Uint8Array, isLast: boolean) => {
    for (const text of reader.read(bytes, isLast)) {
      const lines = text.split('\n')
      lines[0] = partial + lines[0]
      partial = lines.pop()!
      for (const line of lines) records.add(line)
      flush()
    }
  }
  for await (const bytes of chunksOf(input)) {
    take(bytes, false)
    if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain').catch(() => process.exit())
  }
  take(new Uint8Array(), true)
  records.add(partial)
  records.end()
  flush()
  return count
}

async function* chunksOf(input: string): AsyncIterable<Uint8Array> {
  try {
    yield* input === '-' ? process.stdin : createReadStream(input)
  } catch (error) {
    unreadable(input, error)
  }
}
