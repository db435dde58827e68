import { type ParseArgsConfig, parseArgs } from 'node:util'
import { UsageError } from './messages.ts'

/** No argument can hold this, so it can mark one as no option. */
const MARK = '\0'

type Flags<Options> = {
  [Name in keyof Options]?: Options[Name] extends { multiple: true }
    ? string[]
    : Options[Name] extends { type: 'string' }
      ? string
      : boolean
}

/** Like `parseArgs`, but `-5` and `- {item}` are values. */
export function readArguments<const Options extends ParseArgsConfig['options']>(
  given: string[],
  options: Options,
): { flags: Flags<Options>; positionals: string[] } {
  const args = given.map((arg) => (/^-(?!-$|-[a-z][a-z-]*(?:=|$)|[a-z]$|$)/.test(arg) ? MARK + arg : arg))
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
    return { flags: values as Flags<Options>, positionals: positionals.map((arg) => arg.replace(MARK, '')) }
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\.\s/)[0]!)
  }
}

/** A value is a number, a boolean or null only if it prints again just as it was typed, so `007` and `1.50` stay text. */
function typed(text: string): unknown {
  if (text === 'true' || text === 'false' || text === 'null') return JSON.parse(text)
  if (/^-?[1-9]\d{15,}$/.test(text)) return BigInt(text)
  return /\d$/.test(text) && String(Number(text)) === text ? Number(text) : text
}

export interface Values {
  positional: unknown[]
  named: Record<string, unknown>
}

/** `a.b=1` makes a nested object. */
export function readValues(args: string[], clean: (text: string) => string): Values {
  const values: Values = { positional: [], named: Object.create(null) }
  for (const arg of args) {
    const [, path, text] = /^([\p{L}_$][\p{L}\p{N}_$.-]*)=(.*)/su.exec(arg) ?? []
    if (path === undefined) {
      values.positional.push(typed(clean(arg)))
      continue
    }
    const keys = path.split('.')
    const last = keys.pop()!
    let owner = values.named
    for (const key of keys) {
      owner[key] ??= Object.create(null)
      if (typeof owner[key] !== 'object') throw new UsageError(`${key} has a value, so it cannot have ${path} too`)
      owner = owner[key] as Values['named']
    }
    owner[last] = typed(clean(text!))
  }
  return values
}
