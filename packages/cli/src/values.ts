// The values that follow the template on the command line.

import { UsageError } from './messages.ts'

export interface Values {
  positional: unknown[]
  named: Record<string, unknown>
}

const NAME_AND_VALUE = /^(?<path>[\p{L}_$][\p{L}\p{N}_$.-]*)=(?<text>.*)/su
const LONG_INTEGER = /^-?[1-9]\d{15,}$/

export function readValues(args: string[], clean: (text: string) => string): Values {
  const values: Values = { positional: [], named: Object.create(null) }
  for (const arg of args) {
    const { path, text = arg } = NAME_AND_VALUE.exec(arg)?.groups ?? {}
    const value = valueOfText(clean(text))
    if (path === undefined) values.positional.push(value)
    else assignPath(values.named, path, value)
  }
  return values
}

/** A value is a number, a boolean or null only if it prints again just as it was typed, so `007` and `1.50` stay text. */
export function valueOfText(text: string): unknown {
  if (text === 'true' || text === 'false' || text === 'null') return JSON.parse(text)
  if (LONG_INTEGER.test(text)) return BigInt(text)
  const number = Number(text)
  return Number.isFinite(number) && String(number) === text ? number : text
}

/** `a.b=1` makes a nested object. */
function assignPath(named: Values['named'], path: string, value: unknown): void {
  const keys = path.split('.')
  const last = keys.pop()!
  let owner = named
  for (const key of keys) {
    owner[key] ??= Object.create(null)
    if (typeof owner[key] !== 'object') throw new UsageError(`${key} has a value, so it cannot have ${path} too`)
    owner = owner[key] as Values['named']
  }
  owner[last] = value
}

/** The same values, which note each name that is asked for and is not among them. */
export function watchNames({ positional, named }: Values): { watched: Values; absent: Set<string> } {
  const absent = new Set<string>()
  function note(key: string | symbol): typeof named {
    if (typeof key === 'string' && !(key in named)) absent.add(key)
    return named
  }
  const watcher = new Proxy(named, {
    get: (_, key) => Reflect.get(note(key), key),
    has: (_, key) => key in note(key),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(note(key), key),
  })
  return { watched: { positional, named: watcher }, absent }
}
