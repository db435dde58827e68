// Other languages' functions, methods and filters. One that differs only in its name is an alias in a filter's record.
import { builtInFilters, filterKnownAs, hasFilter } from '../filters/index.ts'
import { DATE_STYLES } from '../filters/words.ts'
import { directivesFor } from '../tree/date-pattern.ts'
import type { Options } from '../tree/options.ts'
import { operate } from './operators.ts'
import { localFormsOf, specFor } from './specs.ts'
import { beyond, chain, choice, constant, filtered, isOperand, type Term, tag, template, withStep } from './term.ts'

/** Gives nothing where the filter of that name takes the arguments as they are. */
type Rule = (value: Term, ...args: Term[]) => Term | undefined

/** A number or a letter in a spec, or a field in its place. */
const inSpec = (term: Term | undefined) => (term ? (isOperand(term) ? term.print('') : beyond()) : '')

const padded =
  (align: string): Rule =>
  (value, width, fill) =>
    withStep(value, `:${fill?.constant === ' ' ? '' : inSpec(fill)}${align}${inSpec(width) || beyond()}`)

const toLeft = /* @__PURE__ */ padded('<')
const toRight = /* @__PURE__ */ padded('>')

const fixed: Rule = (value, decimals) => withStep(value, `:.${inSpec(decimals) || 0}f`)

const firstItems: Rule = (value, count) => filtered(value, 'slice', constant(0), count)

/** A part that is given by its start and its length. */
const ofLength: Rule = (value, start, count) => {
  const [from, length] = [start.constant, count?.constant]
  if (typeof from !== 'number' || typeof length !== 'number')
    return count && filtered(value, 'slice', start, from === 0 ? count : operate(start, '+', count))
  return filtered(value, 'slice', start, ...(from < 0 && from + length >= 0 ? [] : [constant(from + length)]))
}

const whole: Rule = (value) => filtered(value, 'floor')

const DIRECTION = /^(?:(asc(?:ending)?)|desc(?:ending)?|dsc|dec|des|reversed?)$/i

const same: Rule = (value) => value

/** The locale is an option. */
const inLocale =
  (name: string): Rule =>
  (value, ...args) =>
    filtered(
      value,
      name,
      ...args.filter(({ keyword }) => keyword && (/^(?:date|time)Style$/.test(keyword) || beyond())),
    )

/** The options of `Intl.NumberFormat`, as far as the filters have them. */
const localNumber: Rule = (value, ...args) => {
  const settings = args.filter(({ keyword }) => keyword)
  if (settings.some(({ keyword }) => !/^(?:style|currency|notation|m..imumFractionDigits)$/.test(keyword!))) beyond()
  const setting = (name: RegExp) => settings.filter(({ keyword }) => name.test(keyword!)).slice(-1)
  const name = `${setting(/style|notation/)[0]?.constant ?? 'decimal'}`.replace('decimal', 'number')
  return filtered(value, name, ...setting(/currency/), ...setting(/Digits/))
}

/** The key that `x => x.name` reads. */
function keyOf(reader: Term): Term | undefined {
  if (!reader.parameter) return reader
  const [root, ...keys] = isOperand(reader) ? reader.chain!.split('.') : []
  return root === reader.parameter && keys.length > 0 ? constant(keys.join('.')) : undefined
}

const datePart =
  (pattern: string): Rule =>
  (value) =>
    withStep(value, `:${pattern}`)

const lengthOf = ({ constant: text }: Term) => (typeof text === 'string' && text ? [...text].length : beyond())

/** `Math.max(a, b)` has no list. */
const extreme =
  (operator: string): Rule =>
  (value, other, more) => {
    if (!other || other.isText) return undefined
    return more || other.keyword || other.parameter ? beyond() : choice(operate(value, operator, other), value, other)
  }

const isDateStyle = (text: unknown) => DATE_STYLES.includes(text as never)

const BASES: Record<string, string> = { 2: 'b', 8: 'o', 16: 'x' }

const RULES: Record<string, Rule> = {
  toFixed: fixed,
  fixed,
  floatformat: (value, decimals = constant(1)) => fixed(value, decimals),
  toPrecision: (value, digits) => withStep(value, `:#.${inSpec(digits)}g`),
  toString: (value: Term, base?: Term) => (base ? withStep(value, `:${BASES[base.constant!] ?? beyond()}`) : value),
  str: same,
  String: same,
  string: same,
  Number: same,
  float: same,
  int: whole,
  parseInt: whole,
  trunc: whole,
  Date: same,
  hex: (value) => withStep(value, ':#x'),
  bin: (value) => withStep(value, ':#b'),
  padStart: toRight,
  padLeft: toRight,
  rjust: toRight,
  padEnd: toLeft,
  padRight: toLeft,
  pad: toLeft,
  ljust: toLeft,
  center: /* @__PURE__ */ padded('^'),
  zfill: (value, width) => toRight(value, width, constant(0)),
  append: (value, end) => operate(value, '~', end),
  prepend: (value, start) => operate(start, '~', value),
  remove: (value, text) => filtered(value, 'replace', text, constant('')),
  yesno: (value, words = constant('yes,no')) =>
    choice(value, ...(`${words.constant}`.split(',').map(template) as [Term, Term])),
  at: itemAt,
  charAt: itemAt,
  limit: firstItems,
  take: firstItems,
  substr: ofLength,
  toLocaleString: localNumber,
  toLocaleDateString: /* @__PURE__ */ inLocale('localDate'),
  toLocaleTimeString: /* @__PURE__ */ inLocale('localTime'),
  toDateString: /* @__PURE__ */ datePart('%a %b %d %Y'),
  getFullYear: /* @__PURE__ */ datePart('%Y'),
  getMonth: (value) => operate(withStep(value, ':%-m'), '-', constant(1)),
  getDate: /* @__PURE__ */ datePart('%-d'),
  getHours: /* @__PURE__ */ datePart('%-H'),
  getMinutes: /* @__PURE__ */ datePart('%-M'),
  year: /* @__PURE__ */ datePart('%Y'),
  month: /* @__PURE__ */ datePart('%-m'),
  day: /* @__PURE__ */ datePart('%-d'),
  startsWith,
  startswith: startsWith,
  endsWith,
  endswith: endsWith,
  includes: (list, item) => operate(item, 'in', list),
  find: (value, reader, ...rest) => filtered(apply({}, 'filter', value, [reader, ...rest]), 'first'),
  some: (value, reader) => apply({}, 'filter', value, [reader]),
  split: (value, separator) => (separator ? undefined : filtered(value, 'split', constant(' '))),
  at_least: /* @__PURE__ */ extreme('>'),
  at_most: /* @__PURE__ */ extreme('<'),
  keys: (value) => filtered(filtered(value, 'entries'), 'map', constant('key')),
  values: (value) => filtered(filtered(value, 'entries'), 'map', constant('value')),
  format: (value, other) => (value.constant === undefined ? inPattern(value, other) : inPattern(other, value)),
  filter(value, reader) {
    const [, key, other] = RegExp(`^${reader.parameter}\\.([\\w.]+) == ([^|&]+)$`).exec(reader.test ?? '') ?? []
    return key ? filtered(value, 'where', constant(key), chain(other!)) : undefined
  },
  selectattr: (value, key, test, ...other) =>
    !test || /^(?:eq|==)/.test(`${test.constant}`) ? filtered(value, 'where', key, ...other) : beyond(),

  // Jinja's further arguments: whether any false value counts, whether to cut inside a word, and which way to round.
  default: (value, other, isLoose) => operate(value, isLoose?.chain === 'true' ? '||' : '??', other),
  truncate: (value, ...args) =>
    filtered(value, 'truncate', ...args.filter((arg) => !/^(?:true|false)$/.test(arg.chain ?? ''))),
  round(value, decimals, way) {
    if (!/^(?:floor|ceil)$/.test(`${way?.constant}`)) return undefined
    const unit = constant(10 ** Number(decimals.constant ?? beyond()))
    const rounded = (term: Term) => filtered(term, `${way.constant}`)
    return unit.constant === 1 ? rounded(value) : operate(rounded(operate(value, '*', unit)), '/', unit)
  },
  get: (value, key, other) => other && operate(filtered(value, 'get', key), '??', other),
  currency: (value, code = constant('USD'), ...rest) => filtered(value, 'currency', code, ...rest),
  // Django and Angular put all of the arguments in one text.
  slice: (value, bounds) =>
    bounds.isText
      ? filtered(
          value,
          'slice',
          ...`${bounds.constant}`
            .replace(/:$/, '')
            .split(':')
            .map((at) => constant(Number(at))),
        )
      : undefined,
  number: (value, digits) =>
    digits?.isText
      ? filtered(value, 'number', constant(Number(/\d+$/.exec(`${digits.constant}`) ?? beyond())))
      : undefined,
  json: (value, ...args) => filtered(value, 'json', ...args.slice(-1)),
  plural(value, ...forms) {
    const [word] = forms
    if (forms.length > 1) return undefined
    // Django's filter gives only the ending.
    const ends = word ? `${word.constant}`.split(',') : ['s']
    if (ends.length < 2) ends.unshift(/^e?s$/.test(ends[0]!) ? '' : ends.splice(0, 1, `${ends[0]}s`)[0]!)
    return filtered(value, 'plural', ...ends.map((end) => constant(end)))
  },
  date(value, pattern = constant('%Y-%m-%d'), ...rest) {
    if (isDateStyle(pattern.constant)) return filtered(value, 'localDate', pattern)
    const [form, time] = localFormsOf(`${pattern.constant}`) ?? []
    if (form && !time) return withStep(value, form)
    if (form && !value.chain) beyond()
    if (form) return template(`${withStep(value, form).print('')} ${withStep(value, time!).print('')}`)
    const [before, after] = `${pattern.constant}`.split(/\bDo\b/)
    if (after !== undefined && value.chain) {
      const part = (text = '') => (/\w/.test(text) ? RULES.date!(value, constant(text))!.print('') : text)
      return template(part(before) + withStep(value, ':%-d|ordinal').print('') + part(after))
    }
    const meant = pattern.isText && directivesFor(`${pattern.constant}`)
    return filtered(value, 'date', meant ? constant(meant) : pattern, ...rest)
  },
  map(value, reader) {
    if (keyOf(reader)) return undefined
    const loop = (separator: string) =>
      tag(`#each ${value.chain} as ${reader.parameter}${separator}`) + reader.print('') + tag('/each')
    return { joined: (separator) => loop(separator === '""' ? '' : ` sep ${separator}`), print: () => loop('') }
  },
  join(value, ...args) {
    const key = args.find(({ keyword }) => keyword === 'attribute')
    if (key) return filtered(filtered(value, 'map', key), 'join', args.find((arg) => arg !== key) ?? constant(''))
    const [separator] = args
    // Python's list comes second.
    if (value.constant !== undefined) return apply({}, 'join', separator ?? beyond(), [value])
    return value.joined && template(value.joined(separator?.chain ?? '","'))
  },
  sort(value, ...args) {
    if (args.length > 1 && args.every((arg) => arg.isText)) {
      // Sorting is stable, so the last key goes first.
      const [word, rising] = DIRECTION.exec(`${args.at(-1)!.constant}`) ?? []
      const [key, ...direction] = word ? [args.at(-2)!, constant(rising ? 'asc' : 'desc')] : args.slice(-1)
      const [sorted, rest] = [filtered(value, 'sort', key!, ...direction), args.slice(0, word ? -2 : -1)]
      return rest.length > 0 ? RULES.sort!(sorted, ...rest) : sorted
    }
    const order = args.find(({ keyword }) => keyword === 'reverse')
    const sorted = filtered(value, 'sort', ...args.flatMap((arg) => (arg === order ? [] : (keyOf(arg) ?? beyond()))))
    return order?.chain === 'true' ? filtered(sorted, 'reverse') : sorted
  },
  min: /* @__PURE__ */ extreme('<'),
  max: /* @__PURE__ */ extreme('>'),
}

function startsWith(value: Term, start: Term): Term {
  return operate(firstItems(value, constant(lengthOf(start)))!, '==', start)
}

function endsWith(value: Term, end: Term): Term {
  return operate(filtered(value, 'slice', constant(-lengthOf(end))), '==', end)
}

/** A value in a date pattern or a spec of any language. */
export function inPattern(value: Term, pattern: Term): Term {
  const text = `${pattern.constant ?? beyond()}`
  if (/\bDo\b/.test(text) || localFormsOf(text) || isDateStyle(text)) return RULES.date!(value, pattern)!
  return withStep(value, specFor(text.replace(/^\{0?:(.*)\}$/, '$1')))
}

export function itemAt(list: Term, index: Term): Term {
  const at = index.constant
  if (at === -1 || index.chain === `${list.chain}.length|minus(1)`) return filtered(list, 'last')
  if (typeof at === 'number' && at < 0) return filtered(filtered(list, 'slice', index), 'first')
  if (at !== undefined && isOperand(list)) return chain(`${list.chain}[${index.chain}]`)
  return at === 0 ? filtered(list, 'first') : filtered(list, 'get', index)
}

const ruleFor = (name = '') => (Object.hasOwn(RULES, name) ? RULES[name] : undefined)

export const isKnown = (options: Options, name: string): boolean =>
  hasFilter(options, name) || !!(ruleFor(name) ?? filterKnownAs(name))

/** `name(value, …args)`, `value.name(…args)` or `value | name(…args)`. */
export function apply(options: Options, name: string, value: Term, args: Term[]): Term {
  if (hasFilter(options, name)) return filtered(value, name, ...args)
  const known = filterKnownAs(name)
  const result =
    (ruleFor(name) ?? ruleFor(known))?.(value, ...args) ??
    filtered(value, known ?? beyond(), ...args.map((arg) => keyOf(arg) ?? beyond()))
  const givesText = builtInFilters().get(known!)?.gives === 'text' || /:[^|]*$/.test(result.chain ?? '')
  return givesText ? { ...result, isText: true } : result
}
