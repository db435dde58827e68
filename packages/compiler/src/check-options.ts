import { fail } from './diagnostics/format-error.ts'
import { suggest } from './diagnostics/suggest.ts'
import type { Options } from './options.ts'

const CHOICES: Record<string, unknown[]> = {
  missing: ['error', 'keep', 'empty'],
  width: ['columns', 'codepoints'],
  escape: ['html', 'url', 'shell', 'csv', 'terminal'],
}

/** The options that decide what a template compiles to. The plugin has to know these at build time. */
export const SHAPING_OPTIONS = [
  'syntax',
  'delimiters',
  'missing',
  'width',
  'escape',
  'filters',
  'partials',
  'placeholder',
  'dialect',
]
const NAMES = [...SHAPING_OPTIONS, 'types', 'locale', 'timeZone', 'color', 'codegen']

/** An unknown option may be meant for a caller of ours. One that is nearly known, such as `escpe`, would fail silently. */
export function checkSpelling(options: object): void {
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
  if (
    delimiters &&
    !(Array.isArray(delimiters) && delimiters[0] && delimiters.map((d) => typeof d).join() === 'string,string')
  ) {
    fail('option', 'The delimiters option must be a pair of strings')
  }
  if (syntax && !syntax.parse) fail('option', 'The syntax option must come from prefmt/syntaxes')
}
