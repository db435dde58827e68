import { fail } from '../../diagnostics/format-error.ts'
import type { Source } from '../../diagnostics/source.ts'
import { COLOR_NAMES, fixedStyle, openers } from '../../styles/styles.ts'
import type { Expression, Node, Template } from '../../tree/ast.ts'
import { call, field, literal, option, STATE, TIME_ZONE, textCall } from '../../tree/build.ts'
import type { Options } from '../../tree/options.ts'
import { goFunctions, helperFunction } from './functions.ts'
import { parseGo } from './index.ts'
import type { Flavor, GoFunction, GoParser } from './parser.ts'
import { printf } from './printf.ts'

const LEVEL: Expression = { type: 'Context', name: 'level' }

const ATTRIBUTES = {
  reset: 0,
  normal: 0,
  default: 0,
  bold: 1,
  faint: 2,
  italic: 3,
  underline: 4,
  blink: 5,
  invert: 7,
  hide: 8,
  strike: 9,
  overline: 53,
  gray: 90,
}

const sequence = (code: number): GoFunction => [0, 0, () => ({ type: 'Leveled', texts: openers(fixedStyle(code, 0)) })]

const formatterFunctions = () =>
  new Map<string, GoFunction>([
    ...goFunctions(),
    ...Object.entries(ATTRIBUTES).map(([name, code]) => [name, sequence(code)] as const),
    ...COLOR_NAMES.map((name, entry) => [name, sequence(30 + entry)] as const),
    ['rgb', [3, 3, (args) => textCall('goRgb', LEVEL, ...args)]],
    ['color', [1, 1, ([name]) => textCall('goColor', LEVEL, name!)]],
    ['bell', [0, 0, () => ({ type: 'Leveled', texts: ['', '\x07', '\x07', '\x07'] })]],
    ['off', helperFunction('goOff', 1)],
    ['bright', helperFunction('goBright', 1)],
    ['foreground', helperFunction('goForeground', 1)],
    ['background', helperFunction('goBackground', 1)],
    ['upper', helperFunction('upper', 1)],
    ['lower', helperFunction('lower', 1)],
    ['capitalize', helperFunction('title', 1)],
    ['now', helperFunction('goNow', 0)],
    ['rfc3339', [1, 1, ([time]) => textCall('goTimestamp', time!, TIME_ZONE)]],
    ['iso8601', [1, 1, ([time]) => textCall('goTimestamp', time!, TIME_ZONE)]],
    ['fields', [1, 1, (args) => printf([literal('%+v'), ...args])]],
    ['json', helperFunction('json', 1)],
    ['indent', helperFunction('goIndent', 1)],
  ])

/** `{p}`, `{p0}` and `{name}`. A named argument hides a function of the same name. */
function placeholder(name: string, known: Expression | undefined, { options }: GoParser): Expression {
  const { placeholder: prefix = 'p', missing } = options
  const required = (value: Expression) =>
    missing === 'zero'
      ? call('goOrZero', value)
      : missing === 'keep' || missing === 'empty'
        ? value
        : call('goRequired', value, literal(name))
  if (name === prefix)
    return missing === 'error' ? required(call('goNextArgument', STATE)) : call('goNextArgument', STATE)
  const index = name.startsWith(prefix) && /^\d+$/.exec(name.slice(prefix.length))
  if (index) return required(call('goArgument', STATE, literal(Number(index[0]))))
  const named = call('goNamed', STATE, literal(name))
  return known
    ? { type: 'Conditional', test: call('goHasNamed', STATE, literal(name)), consequent: named, alternate: known }
    : required(named)
}

const flavor: Flavor = /* @__PURE__ */ (() => ({
  delimiters: ['{', '}'],
  functions: formatterFunctions(),
  root: call('goObject', STATE),
  placeholder,
}))()

export function parseGoFormatter(source: Source, options: Options): Template {
  if (typeof (options.placeholder ?? '') !== 'string') fail('option', 'The placeholder option must be a string')
  const template = parseGo(source, options, flavor)
  const end = source.text.length
  const unused = field(
    textCall('goUnused', STATE, literal(end > 0 ? ' ' : ''), option('types')),
    [],
    'unused arguments',
    end,
    end,
  )
  // In a shell, an empty value is a word.
  const branch = { name: unused.name, start: end, test: call('truthy', unused.value), body: [unused] }
  const last: Node =
    options.escape === 'shell' ? { type: 'If', start: end, end, branches: [branch], otherwise: [] } : unused
  return {
    ...template,
    body: [...template.body, last],
    state: call('goArguments', { type: 'Context', name: 'arguments' }),
  }
}
