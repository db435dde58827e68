// Go's verbs for booleans, numbers and strings. Each gives undefined for a verb that its kind does not have.
import type { Verb } from '@prefmt/compiler/entries/syntaxes.ts'
import { exponentText, fixedText, isNegative, round, toDecimal } from '../numbers/decimal.ts'
import { hexFloat } from '../numbers/hex-float.ts'
import { pad } from '../text/align.ts'
import { utf8 } from './collections.ts'
import { goQuote, hexDigits, isPrintable } from './quote.ts'

const padsWithZeros = ({ flags }: Verb) => flags.includes('0') && !flags.includes('-')

export const padded = (text: string, verb: Verb, zeros = padsWithZeros(verb)): string =>
  verb.width ? pad(text, verb.width, verb.flags.includes('-') ? '<' : '>', zeros ? '0' : ' ', true) : text

const signOf = (negative: boolean, { flags }: Verb) =>
  negative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : ''

const BASES: Record<string, number> = { v: 10, d: 10, b: 2, o: 8, O: 8, x: 16, X: 16 }

export function writeInteger(value: bigint, verb: Verb): string | undefined {
  const { letter, flags, width, precision } = verb
  const sharp = flags.includes('#')
  const valid = value >= 0 && value <= 0x10ffff && (value < 0xd800 || value > 0xdfff)
  const character = valid ? String.fromCodePoint(Number(value)) : '\ufffd'
  if (letter === 'c') return padded(character, verb)
  if (letter === 'q') return padded(goQuote(character, "'", flags.includes('+')), verb)
  if (letter === 'U') {
    const code = BigInt.asUintN(64, value)
      .toString(16)
      .toUpperCase()
      .padStart(Math.max(precision ?? 0, 4), '0')
    return padded(`U+${code}${sharp && valid && isPrintable(character) ? ` '${character}'` : ''}`, verb, false)
  }
  const base = BASES[letter]
  if (!base) return undefined
  if (precision === 0 && value === 0n) return padded('', verb, false)
  const sign = signOf(value < 0, verb)
  const least = precision ?? (width && padsWithZeros(verb) ? width - sign.length : 0)
  let digits = (value < 0 ? -value : value).toString(base).padStart(least, '0')
  if (sharp && base !== 10) digits = (base === 8 ? (digits[0] === '0' ? '' : '0') : `0${letter}`) + digits
  return padded(sign + (letter === 'O' ? `0o${digits}` : letter === 'X' ? digits.toUpperCase() : digits), verb, false)
}

export function writeFloat(value: number | bigint | string, verb: Verb): string | undefined {
  const { letter, flags, width = 0 } = verb
  if (!'vbeEfFgGxX'.includes(letter)) return undefined
  if (Number.isNaN(value)) return padded(`${signOf(false, verb)}NaN`, verb, false)
  const sign = signOf(isNegative(Number(value)), verb)
  if (value === Infinity || value === -Infinity) return padded(`${sign || '+'}Inf`, verb, false)
  let digits = floatDigits(value, verb)
  if (flags.includes('#') && letter !== 'b' && !digits.includes('.')) digits = digits.replace(/(?=[ep])|$/, '.')
  if (flags.includes('#') && letter === 'x' && verb.precision === undefined) {
    digits = digits.replace(/(?<=\.)\w*(?=p)/, (fraction) => fraction.padEnd(4, '0'))
  }
  if (letter < 'a') digits = digits.toUpperCase()
  return padded(sign + (padsWithZeros(verb) ? digits.padStart(width - sign.length, '0') : digits), verb, false)
}

function floatDigits(value: number | bigint | string, { letter, flags, precision }: Verb): string {
  if (letter === 'b') {
    const [mantissa, power] = hexFloat(Number(value), 13).replace('.', '').split('p')
    return `${BigInt(`0x${mantissa}`)}p${Number(power) < 52 ? '' : '+'}${Number(power) - 52}`
  }
  if (/f/i.test(letter)) return fixedText(toDecimal(value), precision ?? 6)
  if (/e/i.test(letter)) return exponentText(toDecimal(value), precision ?? 6)
  if (/x/i.test(letter)) {
    const carried = hexFloat(Number(value), precision).replace(
      /^2(.*p)(.*)/,
      (_, digits, power) => `1${digits}${power < -1 ? '' : '+'}${Number(power) + 1}`,
    )
    return `0x${carried.replace(/(?<=p[-+])(?=\d$)/, '0')}`
  }
  // Without a precision, %g has the fewest digits that read back as the same number.
  const decimal = precision === undefined ? toDecimal(String(value)) : round(toDecimal(value), precision || 1)
  let count = decimal.digits.length
  while (decimal.digits[count - 1] === '0') count--
  const limit = precision === undefined ? 6 : precision || 1
  if (flags.includes('#')) count = Math.max(count, precision ?? 6)
  const exponent = decimal.point - 1
  return exponent < -4 || exponent >= limit
    ? exponentText(decimal, Math.max(count - 1, 0))
    : fixedText(decimal, Math.max(count - decimal.point, 0))
}

export function writeString(value: string, verb: Verb): string | undefined {
  const { letter, flags, precision } = verb
  if (letter === 'x' || letter === 'X') return writeHex(utf8(value), verb)
  const text = precision === undefined ? value : [...value].slice(0, precision).join('')
  if (letter === 's' || (letter === 'v' && verb.style !== '#')) return padded(text, verb)
  if (letter !== 'q' && letter !== 'v') return undefined
  const raw = flags.includes('#') && !/[`\0-\b\n-\x1f\x7f\ufeff]/.test(text)
  return padded(raw ? `\`${text}\`` : goQuote(text, '"', flags.includes('+')), verb)
}

export function writeHex(bytes: Uint8Array, verb: Verb): string {
  const prefix = verb.flags.includes('#') && bytes.length > 0 ? '0x' : ''
  const pairs = Array.from(bytes.subarray(0, verb.precision), (byte) => hexDigits(String.fromCharCode(byte), 2))
  const text = pairs.length > 0 ? prefix + pairs.join(verb.flags.includes(' ') ? ` ${prefix}` : '') : ''
  return padded(verb.letter === 'X' ? text.toUpperCase() : text, verb)
}
