// C's strftime in the C locale, with Python's `%f`, glibc's flags, and `%3f` or `%L` for milliseconds.

/** One directive: the property of a clock that it prints, and how. */
export interface Directive {
  reading: Reading
  /** The least count of digits, where it is a number. */
  width?: number
  fill?: ' ' | '0'
  upper?: boolean
}

const NUMBERS = {
  Y: ['year', 1],
  y: ['shortYear', 2],
  C: ['century', 2],
  m: ['month', 2],
  d: ['day', 2],
  e: ['day', 2, ' '],
  H: ['hour', 2],
  k: ['hour', 2, ' '],
  I: ['hour12', 2],
  l: ['hour12', 2, ' '],
  M: ['minute', 2],
  S: ['second', 2],
  L: ['millisecond', 3],
  f: ['microsecond', 6],
  j: ['dayOfYear', 3],
  u: ['isoWeekday', 1],
  w: ['weekday', 1],
  U: ['sundayWeek', 2],
  W: ['mondayWeek', 2],
  V: ['isoWeek', 2],
  G: ['isoYear', 1],
  g: ['shortIsoYear', 2],
  s: ['epochSeconds', 1],
} as const

const WORDS = {
  A: 'weekdayName',
  a: 'shortWeekdayName',
  B: 'monthName',
  b: 'shortMonthName',
  h: 'shortMonthName',
  p: 'meridiem',
  P: 'lowerMeridiem',
  z: 'offset',
  Z: 'zoneName',
} as const

export type Reading = (typeof NUMBERS)[keyof typeof NUMBERS][0] | (typeof WORDS)[keyof typeof WORDS] | 'colonOffset'

const SHORTHANDS: Record<string, string> = {
  c: '%a %b %e %T %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%D',
  X: '%T',
}

const CHARACTERS: Record<string, string> = { n: '\n', t: '\t', '%': '%' }

const DIRECTIVE = /(%3f|%[-_0^:]?[a-zA-Z%])/

/** The readings that are words of a language. */
export type NameReading = Exclude<(typeof WORDS)[keyof typeof WORDS], 'offset' | 'zoneName'>
export const isName = (reading: Reading): reading is NameReading => /dayName|[mM]onthName|eridiem/.test(reading)

/** Many languages inflect a month's name beside a day. */
export const showsDay = (pieces: (string | Directive)[]): boolean =>
  pieces.some((piece) => typeof piece !== 'string' && piece.reading === 'day')

export const isDatePattern = (text: string): boolean => DIRECTIVE.test(text)

/** The fields of moment, date-fns and Java, and the directives that mean the same. */
const FIELDS =
  'YYYY%Y yyyy%Y YY%y yy%y MMMM%B MMM%b MM%m M%-m dddd%A EEEE%A ddd%a EEE%a DD%d dd%d D%-d d%-d HH%H H%-H hh%I h%-I mm%M ss%S SSS%L A%p a%p Z%:z ZZ%z'

/** The same for PHP and Django, which have one letter for each field. */
const LETTERS = 'Y%Y y%y F%B M%b m%m n%-m l%A D%a d%d j%-d H%H G%-H h%I g%-I i%M s%S A%p a%P T%Z'

/** Another library's pattern in directives, if each of its fields has one. */
export function directivesFor(text: string): string | undefined {
  const fields = /([a-z])\1/i.test(text) ? FIELDS : /[Yij]\W|\W[Yij]/.test(text) && LETTERS
  if (!fields || text.includes('%')) return undefined
  const meant = text
    // Beside a colon these are minutes and seconds, and in a date a month, whatever their case.
    .replace(/(?<=:)(?:MM|SS)\b/g, (field) => field.toLowerCase())
    .replace(/(?<=[yd][-/.])mm|mm(?=[-/.][yd])/gi, 'MM')
    .replace(/\[(.*?)]|'(.*?)'|([a-z])\3*/gi, (field, bracketed, quoted) => {
      return bracketed ?? quoted ?? fields.match(`\\b${field}(%\\S+)`)?.[1] ?? (field === 'T' ? field : '\0')
    })
  return isDatePattern(meant) && !meant.includes('\0') ? meant : undefined
}

/** What is wrong with a text that was given as a date pattern, as the end of a sentence. */
export function datePatternFault(text: string): string | undefined {
  if (parseDatePattern(text).some((piece) => typeof piece !== 'string')) return undefined
  return `takes a pattern with a directive in it, such as ${JSON.stringify(directivesFor(text) ?? '%Y-%m-%d')}`
}

/** A pattern's text and directives. An unknown directive is text. */
export const parseDatePattern = (pattern: string, upper = false): (string | Directive)[] =>
  pattern.split(DIRECTIVE).flatMap((part, i) => (i % 2 ? readDirective(part, upper) : part || []))

function readDirective(typed: string, inUpper: boolean): string | Directive | (string | Directive)[] {
  const flag = typed.slice(1, -1)
  const letter = typed === '%3f' ? 'L' : typed.at(-1)!
  const upper = inUpper || flag === '^'
  if (letter in NUMBERS) {
    const [reading, width, usual = '0'] = NUMBERS[letter as keyof typeof NUMBERS]
    return { reading, width: flag === '-' ? 1 : width, fill: flag === '_' ? ' ' : flag === '0' ? flag : usual }
  }
  if (typed === '%:z') return { reading: 'colonOffset' }
  if (letter in WORDS) return { reading: WORDS[letter as keyof typeof WORDS], upper }
  return SHORTHANDS[letter] ? parseDatePattern(SHORTHANDS[letter], upper) : (CHARACTERS[letter] ?? typed)
}
