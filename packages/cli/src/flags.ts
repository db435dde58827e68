import { type ColorLevel, type Options, type Syntax, TABLE_STYLES } from '@prefmt/compiler/entries/shared.ts'
import { detectLevel } from '@prefmt/runtime/styles/level.ts'
import { zoneOffsets } from '@prefmt/runtime/values/zones.ts'
import { readArguments } from './arguments.ts'
import { UsageError } from './messages.ts'

const FLAGS = {
  input: { type: 'string', short: 'i', multiple: true },
  'no-input': { type: 'boolean', short: 'n' },
  csv: { type: 'boolean' },
  tsv: { type: 'boolean' },
  separator: { type: 'string' },
  skip: { type: 'string' },
  'no-header': { type: 'boolean' },
  'decimal-comma': { type: 'boolean' },
  'template-file': { type: 'string', short: 'f' },
  syntax: { type: 'string', short: 's' },
  color: { type: 'string' },
  escape: { type: 'string' },
  missing: { type: 'string' },
  locale: { type: 'string' },
  'time-zone': { type: 'string' },
  dedent: { type: 'boolean' },
  entry: { type: 'string' },
  table: { type: 'string' },
  headings: { type: 'string' },
  align: { type: 'string' },
  'max-width': { type: 'string' },
  raw: { type: 'boolean' },
  explain: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

const COLOR_CHOICE = /^(?:auto|always|never|[0-3])$/

export function readFlags(argv: string[]) {
  // These two can do without their value.
  const args = argv.map((arg, i) => {
    const next = argv[i + 1] ?? ''
    if (arg === '--color' && !COLOR_CHOICE.test(next)) return '--color=always'
    return arg === '--table' && !TABLE_STYLES.includes(next as never) ? '--table=plain' : arg
  })
  return readArguments(args, FLAGS)
}

export type RenderFlags = ReturnType<typeof readFlags>['flags']

export async function optionsFrom(flags: RenderFlags): Promise<Options> {
  // Otherwise each record would fail with the same message.
  try {
    if (flags.locale !== undefined) Intl.getCanonicalLocales(flags.locale)
    if (flags['time-zone'] !== undefined) zoneOffsets(flags['time-zone'])
  } catch (error) {
    throw new UsageError((error as Error).message)
  }
  return {
    syntax: await syntaxNamed(flags.syntax),
    color: levelFor(flags.color),
    escape: flags.escape,
    missing: flags.missing,
    dedent: flags.dedent,
    entry: flags.entry,
    inTable: flags.table !== undefined,
    locale: flags.locale,
    timeZone: flags['time-zone'],
  } as Options
}

async function syntaxNamed(name = 'native'): Promise<Syntax | undefined> {
  if (name === 'native') return undefined
  const syntaxes: Syntax[] = Object.values(await import('@prefmt/runtime/entries/syntaxes.ts'))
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
