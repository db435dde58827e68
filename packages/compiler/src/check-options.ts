import { fail } from './diagnostics/format-error.ts'
import { suggest } from './diagnostics/suggest.ts'
import { CALL_OPTIONS, CHOICES, type Options, SHAPING_OPTIONS } from './options.ts'

const NAMES: string[] = /* @__PURE__ */ (() => [...SHAPING_OPTIONS, ...CALL_OPTIONS, 'codegen'])()

export function checkObject(options: unknown): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) fail('option', 'The options must be an object')
}

/** An unknown option may be meant for a caller of ours. One that is nearly known, such as `escpe`, would fail silently. */
export function checkSpelling(options: object): void {
  checkObject(options)
  for (const name in options) {
    const hint = !NAMES.includes(name) && suggest(name, NAMES)
    if (hint) fail('option', `There is no option "${name}"${hint}`)
  }
}

/** Checks the options that shape the code. The rest are checked where they are used. */
export function checkOptions(options: Options): void {
  checkSpelling(options)
  for (const name in CHOICES) {
    const value = options[name as keyof Options]
    if (value !== undefined && !CHOICES[name]!.includes(value) && !(name === 'escape' && typeof value === 'function')) {
      fail('option', `The ${name} option must be one of ${CHOICES[name]!.join(', ')}`)
    }
  }
  const { delimiters, syntax } = options
  const isPair =
    Array.isArray(delimiters) && delimiters[0] && delimiters.map((d) => typeof d).join() === 'string,string'
  if (delimiters && !isPair) fail('option', 'The delimiters option must be a pair of strings')
  if (options.entry !== undefined && typeof options.entry !== 'string')
    fail('option', 'The entry option must be a name')
  if (syntax && typeof syntax.parse !== 'function') fail('option', 'The syntax option must come from prefmt/syntaxes')
  for (const name of ['filters', 'partials'] as const) {
    if (typeof (options[name] ?? {}) !== 'object') fail('option', `The ${name} option must be an object`)
  }
}
