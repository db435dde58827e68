// Options that the plugin would ignore, since they are misspelt or in the wrong place.
import {
  CALL_OPTIONS,
  FormatError,
  isSlip,
  REGIONAL_OPTIONS,
  SHAPING_OPTIONS,
} from '@prefmt/compiler/entries/shared.ts'
import type { PluginOptions } from './options.ts'

const FOR_FILES = ['filters', 'root', 'syntax', 'delimiters', 'partials', ...REGIONAL_OPTIONS]

/** The options of each place. The empty name is the top level. */
const PLACES = new Map([
  ['', ['include', 'exclude', 'strict', 'modules', 'templates', 'sql', 'root']],
  ['templates', [...FOR_FILES, 'missing', 'width', 'dedent', 'entry', 'escape']],
  ['sql', [...FOR_FILES, 'dialect']],
])

const IN_CODE = [...SHAPING_OPTIONS, ...CALL_OPTIONS, 'codegen']

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null

/** Whether an option asks for escaping, itself or through the options that it holds. */
const asksToEscape = (name: string, value: unknown, depth = 2): boolean =>
  isRecord(value)
    ? depth > 0 && Object.entries(value).some(([inner, held]) => asksToEscape(inner, held, depth - 1))
    : !!value && (/escap/i.test(name) || isSlip(name.toLowerCase(), 'escape'))

function adviceFor(name: string, value: unknown, place: string): string {
  const isMeant = (known: string) => isSlip(name.toLowerCase(), known.toLowerCase())
  const beside = PLACES.get(place)!.find(isMeant)
  if (beside) return `Did you mean "${beside}"?`
  const meant = asksToEscape(name, value) ? 'escape' : ([...PLACES.values(), IN_CODE].flat().find(isMeant) ?? '')
  const homes = [...PLACES.keys()].filter((home) => PLACES.get(home)!.includes(meant))
  if (homes.includes('')) return `Write it at the top: prefmt({ ${meant}: … })`
  if (!meant) return `${place ? `"${place}" takes` : 'Its options are'} ${PLACES.get(place)!.join(', ')}`
  const inCode = `give it to ${meant === 'dialect' ? 'compileSql' : 'compile or createFormatter'}`
  if (homes.length === 0) return `Imported files do not take it. For templates in your code, ${inCode}`
  const examples = homes.map((home) => `${home}: { ${meant}: … }`).join(' or ')
  return `For imported files, write ${examples}. For templates in your code, ${inCode}`
}

export function checkModules({ modules }: PluginOptions): void {
  if (modules && !(isRecord(modules) && Object.values(modules).every((entry) => typeof entry === 'string'))) {
    const example = typeof modules === 'string' ? modules : 'src/text.js'
    throw new FormatError(
      'option',
      `The plugin's "modules" must be a list of paths or package names: modules: ['${example}']`,
    )
  }
}

/**
 * Gives a warning for each option that is ignored. Such a program may well be right, so its build goes on. But one that
 * would lose an escape is not, and this throws.
 */
export function checkPluginOptions(options: PluginOptions): FormatError[] {
  const escaping = options.templates?.escape
  if (typeof escaping === 'function')
    throw new FormatError(
      'option',
      `The plugin's templates.escape cannot be a function. Name an escape, such as 'html'`,
    )
  checkModules(options)
  return [...PLACES].flatMap(([place, known]) => {
    const given = place ? options[place as 'templates' | 'sql'] : options
    if (!given) return []
    if (!isRecord(given)) return new FormatError('option', `The plugin ignores "${place}", which must be an object`)
    return Object.entries(given).flatMap(([name, value]) => {
      if (known.includes(name) || value === undefined) return []
      const path = place ? `${place}.${name}` : name
      const fault = new FormatError('option', `The plugin has no option "${path}". ${adviceFor(name, value, place)}`)
      // A query binds its values, and needs no escape.
      if (!escaping && place !== 'sql' && asksToEscape(name, value)) throw fault
      return fault
    })
  })
}

const checked = new WeakSet<PluginOptions>()

/** The same, but a warning is given only once, however many files and builds share the options. */
export function newWarnings(options: PluginOptions): FormatError[] {
  const warnings = checked.has(options) ? [] : checkPluginOptions(options)
  checked.add(options)
  return warnings
}
