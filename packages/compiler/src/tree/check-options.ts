import { fail } from '../diagnostics/format-error.ts'
import { CALL_OPTIONS, CHOICES, type Options, SHAPING_OPTIONS } from './options.ts'

const NAMES: string[] = /* @__PURE__ */ (() => [...SHAPING_OPTIONS, ...CALL_OPTIONS, 'codegen'])()

export function checkObject(options: unknown): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) fail('option', 'The options must be an object')
}

/** Everyday words that are a letter away from an option. Each is a slip only with a value of this kind, if it has one. */
const WORDS: Record<string, 'list' | 'object' | 'string' | 'number' | null> = {
  colon: null,
  colors: 'number',
  colour: 'number',
  decent: null,
  delimiter: 'list',
  escaped: 'string',
  escapes: 'string',
  filter: 'object',
  local: 'string',
  locales: 'string',
  locate: null,
  partial: 'object',
  sentry: null,
  type: 'list',
  typed: null,
  typos: null,
  widths: 'string',
  with: null,
}

const isWord = (name: string, value: unknown) =>
  Object.hasOwn(WORDS, name) && (value === null || WORDS[name] !== (Array.isArray(value) ? 'list' : typeof value))

/** Whether two names are the same but for one letter that is added, dropped, changed or swapped with its neighbour. */
export function isSlip(typed: string, known: string): boolean {
  let same = 0
  while (same < known.length && typed[same] === known[same]) same++
  const [a, b] = [typed.slice(same), known.slice(same)]
  return a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1) || a === `${b[1]}${b[0]}${b.slice(2)}`
}

/** An unknown option may be meant for a caller of ours. But a slip, such as `escpae`, would fail silently. */
export function checkSpelling(options: object): void {
  checkObject(options)
  for (const name in options) {
    if (NAMES.includes(name)) continue
    const meant = NAMES.find((known) => isSlip(name.toLowerCase(), known.toLowerCase()))
    if (meant && !isWord(name.toLowerCase(), options[name as keyof object]))
      fail('option', `There is no option "${name}". Did you mean "${meant}"?`)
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
