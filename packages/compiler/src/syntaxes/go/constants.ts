import type { Reader } from '../../parse/reader.ts'
import type { Literal } from '../../tree/ast.ts'
import { literal } from '../../tree/build.ts'

const QUOTED = /"(?:[^"\\\n]|\\.)*"/y
const CHARACTER = /'(?:[^'\\\n]|\\.)*'/y
const ESCAPE = /(?:\\x[\da-fA-F]{2}|\\[0-3][0-7]{2})+|\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}|\\./g
const ESCAPED: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\\': '\\' }
const NUMBER = /[-+]?(?:0[xX][\w.]*(?:(?<=[pP])[-+]\w*)?|\.?\d[\w.]*(?:(?<=[eE])[-+]\w*)?)/y

/** A string in double quotes or back quotes. */
export function parseGoString(reader: Reader): string | undefined {
  if (!reader.sees('"') && !reader.sees('`')) return undefined
  const start = reader.position
  const raw = reader.match(/`[^`]*`/y)
  if (raw) return raw.slice(1, -1).replaceAll('\r', '')
  const quoted = reader.match(QUOTED) ?? reader.fail('syntax', 'This string is never closed')
  // Byte escapes spell UTF-8.
  return unquote(reader, quoted, start, (bytes) => new TextDecoder().decode(Uint8Array.from(bytes)))
}

function unquote(reader: Reader, quoted: string, start: number, decode: (bytes: number[]) => string): string {
  return quoted.slice(1, -1).replace(ESCAPE, (sequence) => {
    const letter = sequence[1]!
    if (sequence.length === 2) {
      return (
        ESCAPED[letter] ??
        (letter === quoted[0] ? letter : reader.fail('syntax', `${sequence} is not an escape`, start))
      )
    }
    if (letter !== 'u' && letter !== 'U') {
      const byteOf = (digits: string) => (digits[0] === 'x' ? Number(`0${digits}`) : Number.parseInt(digits, 8))
      return decode(sequence.split('\\').slice(1).map(byteOf))
    }
    const code = Number.parseInt(sequence.slice(2), 16)
    return code > 0x10ffff ? reader.fail('syntax', `${sequence} is not a character`, start) : String.fromCodePoint(code)
  })
}

/** A string, a character or a number. */
export function parseGoConstant(reader: Reader): Literal | undefined {
  const start = reader.position
  const text = parseGoString(reader)
  // It may be a format.
  reader.countParts(text?.match(/%./g)?.length ?? 0)
  if (text !== undefined) return literal(text)
  if (reader.sees("'")) {
    const quoted = reader.match(CHARACTER) ?? reader.fail('syntax', 'This character is never closed')
    const letters = [...unquote(reader, quoted, start, (bytes) => String.fromCharCode(...bytes.slice(0, 2)))]
    return letters.length === 1
      ? literal(letters[0]!.codePointAt(0))
      : reader.fail('syntax', `${quoted} is not one character`, start)
  }
  const written = reader.match(NUMBER)
  return written ? literal(numberOf(written) ?? reader.fail('syntax', `${written} is not a number`, start)) : undefined
}

function numberOf(written: string): number | bigint | undefined {
  if (/_(?![\da-f])|(?<![\da-fxo])_/i.test(written)) return undefined
  const negative = written[0] === '-'
  const digits = written.replace(/^[-+]|_/g, '').toLowerCase()
  if (/^(?:0x[\da-f]+|0b[01]+|0o?[0-7]+|0|[1-9]\d*)$/.test(digits)) {
    const whole = BigInt(digits.replace(/^0(?=\d)/, '0o')) * (negative ? -1n : 1n)
    if (BigInt.asIntN(64, whole) !== whole) return undefined
    return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole
  }
  const [, whole, fraction = '', power] = /^0x([\da-f]*)(?:\.([\da-f]*))?p([-+]?\d+)$/.exec(digits) ?? []
  const value = power
    ? Number(`0x${whole}${fraction}`) * 2 ** (Number(power) - 4 * fraction.length)
    : /[.e]/.test(digits)
      ? Number(digits)
      : Number.NaN
  return Number.isFinite(value) ? (negative ? -value : value) : undefined
}
