import { expected } from '../base/expect.ts'
import { intl } from '../base/intl.ts'

const DAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday']
const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
]
const DAY = 86_400_000

const COMPOSITES: Record<string, string> = {
  c: '%a %b %e %T %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  h: '%b',
  n: '\n',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  t: '\t',
  T: '%H:%M:%S',
  x: '%D',
  X: '%T',
}

/** A Date, or the ISO 8601 text that JSON has in its place. */
export function toDate(value: unknown): Date {
  const date = typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value) ? new Date(value) : value
  return date instanceof Date && !Number.isNaN(date.getTime()) ? date : expected('a valid date', value)
}

/** C's strftime in the C locale, with Python's `%f` and glibc's flags. An unknown directive stays as typed. */
export function strftime(value: unknown, pattern: string, timeZone?: string): string {
  const date = toDate(value)
  const offset = timeZone === undefined ? -date.getTimezoneOffset() * 60 : offsetIn(date, timeZone)
  // Shifted so that its UTC fields show what the clock on the wall does.
  const wall = new Date(date.getTime() + offset * 1000)
  return pattern.replace(/%([-_0^:]?)([a-zA-Z%])/g, (typed, flag: string, letter: string) => {
    const numeric = numberFor(wall, letter)
    if (numeric) {
      const [number, width, fill = '0'] = numeric
      return String(number).padStart(flag === '-' ? 0 : width, flag === '_' ? ' ' : flag === '0' ? flag : fill)
    }
    if (letter === 's') return String(Math.floor(date.getTime() / 1000))
    if (letter === 'z') return offsetText(offset, flag === ':' ? flag : '')
    if (letter === 'Z') return zoneName(date, timeZone, 'short')
    const word = COMPOSITES[letter] ? strftime(date, COMPOSITES[letter], timeZone) : wordFor(wall, letter)
    return (flag === '^' ? word?.toUpperCase() : word) ?? typed
  })
}

function zoneName(date: Date, timeZone: string | undefined, timeZoneName: 'short' | 'longOffset'): string {
  const settings: Intl.DateTimeFormatOptions = { timeZone, timeZoneName }
  return intl(Intl.DateTimeFormat, 'en-US', settings).format(date).split(' ').pop()!
}

/** Seconds east of UTC. */
function offsetIn(date: Date, timeZone: string): number {
  const name = zoneName(date, timeZone, 'longOffset')
  const [hours = 0, minutes = 0, seconds = 0] = name.match(/\d+/g)?.map(Number) ?? []
  return (hours * 3600 + minutes * 60 + seconds) * (name.includes('+') ? 1 : -1)
}

const offsetText = (offset: number, separator: string) =>
  (offset < 0 ? '-' : '+') + new Date(Math.abs(offset) * 1000).toISOString().slice(11, 16).replace(':', separator)

const dayOfYear = (wall: Date) => (wall.getTime() - new Date(wall).setUTCMonth(0, 1)) / DAY

function numberFor(wall: Date, letter: string): [value: number, width: number, fill?: string] | undefined {
  const hour = wall.getUTCHours()
  const sinceMonday = (wall.getUTCDay() + 6) % 7
  // An ISO week belongs to the year of its Thursday.
  const thursday = () => new Date(wall.getTime() + (3 - sinceMonday) * DAY)
  const week = (day: number, weekday: number): [number, number] => [Math.floor((day + 7 - weekday) / 7), 2]
  // biome-ignore format: a table reads best with a row to a line
  switch (letter) {
    case 'Y': return [wall.getUTCFullYear(), 1]
    case 'y': return [wall.getUTCFullYear() % 100, 2]
    case 'C': return [Math.floor(wall.getUTCFullYear() / 100), 2]
    case 'm': return [wall.getUTCMonth() + 1, 2]
    case 'd': return [wall.getUTCDate(), 2]
    case 'e': return [wall.getUTCDate(), 2, ' ']
    case 'H': return [hour, 2]
    case 'k': return [hour, 2, ' ']
    case 'I': return [hour % 12 || 12, 2]
    case 'l': return [hour % 12 || 12, 2, ' ']
    case 'M': return [wall.getUTCMinutes(), 2]
    case 'S': return [wall.getUTCSeconds(), 2]
    case 'f': return [wall.getUTCMilliseconds() * 1000, 6]
    case 'j': return [dayOfYear(wall) + 1, 3]
    case 'u': return [sinceMonday + 1, 1]
    case 'w': return [wall.getUTCDay(), 1]
    case 'U': return week(dayOfYear(wall), wall.getUTCDay())
    case 'W': return week(dayOfYear(wall), sinceMonday)
    case 'V': return week(dayOfYear(thursday()), 0)
    case 'G': return [thursday().getUTCFullYear(), 1]
    case 'g': return [thursday().getUTCFullYear() % 100, 2]
    default: return undefined
  }
}

function wordFor(wall: Date, letter: string): string | undefined {
  const day = DAYS[wall.getUTCDay()]!
  const month = MONTHS[wall.getUTCMonth()]!
  const half = wall.getUTCHours() < 12 ? 'AM' : 'PM'
  return { A: day, a: day.slice(0, 3), B: month, b: month.slice(0, 3), p: half, P: half.toLowerCase(), '%': '%' }[
    letter
  ]
}
