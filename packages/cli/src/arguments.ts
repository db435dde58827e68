import { type ParseArgsConfig, parseArgs } from 'node:util'
import { UsageError } from './messages.ts'

type Value<Flag> = Flag extends { multiple: true } ? string[] : Flag extends { type: 'string' } ? string : boolean

export type Flags<Table> = { [Name in keyof Table]?: Value<Table[Name]> }

const SHORT_FLAG = /^-[a-z]$/
const LONG_FLAG = /^--[a-z][a-z-]*(?:=|$)/

/** `-5` and `- {item}` are values, though they begin like a flag. */
const isValueWithDash = (arg: string) =>
  arg[0] === '-' && arg !== '-' && arg !== '--' && !SHORT_FLAG.test(arg) && !LONG_FLAG.test(arg)

/** Put before such a value, so that `parseArgs` sees no dash. No argument can hold this character itself. */
const SHIELD = '\0'

export function readArguments<const Table extends ParseArgsConfig['options']>(
  argv: string[],
  options: Table,
): { flags: Flags<Table>; positionals: string[] } {
  const args = argv.map((arg) => (isValueWithDash(arg) ? SHIELD + arg : arg))
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
    return { flags: values as Flags<Table>, positionals: positionals.map((arg) => arg.replace(SHIELD, '')) }
  } catch (error) {
    const [firstSentence] = (error as Error).message.split(/\.\s/)
    throw new UsageError(firstSentence!)
  }
}
