import { lazyPattern } from '../../base/lazy-pattern.ts'
import type { Reader } from '../../parse/reader.ts'
import type { Expression, Member } from '../../tree/ast.ts'
import { literal, NAMES } from '../../tree/build.ts'
import type { Parser } from './parser.ts'

const unicodeName = /* @__PURE__ */ lazyPattern('[\\p{ID_Continue}$]+(?:-+[\\p{ID_Continue}$]+)*', 'uy')
// Most names are ASCII, and that pattern is much quicker to compile and to run.
const ASCII_NAME = /\w+(?![\w$\-\x80-\uffff])/y
const NAME_START = /[\w$\x80-\uffff]/y
const INDEX = /^(?:0|[1-9]\d{0,14})$/
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy
const ESCAPE = /\\(?:u\{([\da-fA-F]{1,5}|10[\da-fA-F]{4})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(.))/gsu
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', e: '\x1b', 0: '\0' }
const CONSTANT = /(?:-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|true|false|null)(?![\w$.[-]|[^\0-\x7f\s])/y

export const readName = (reader: Reader): string | undefined =>
  reader.match(ASCII_NAME) ?? (reader.looksAt(NAME_START) ? reader.match(unicodeName()) : undefined)

export const member = (object: Expression, key: Member['key']): Member => ({
  type: 'Member',
  object,
  key: typeof key === 'string' && INDEX.test(key) ? Number(key) : key,
})

/** `name`, `.name`, `0` or `${x}`, and the segments after it. */
export function parsePath(parser: Parser): Expression | undefined {
  const { reader } = parser
  const capture = reader.capture()
  if (capture) return parseSegments(parser, capture)
  const start = reader.position
  const dotted = reader.eat('.')
  const name = readName(reader)
  if (name === undefined) {
    reader.position = start
    return undefined
  }
  if (!dotted && /^\d+$/.test(name)) return parseSegments(parser, { type: 'Argument', index: Number(name) })
  return parseSegments(parser, (!dotted && parser.tree.variable(name)) || member(NAMES, name))
}

export function parseSegments(parser: Pick<Parser, 'reader' | 'close'>, root: Expression): Expression {
  const { reader } = parser
  let path = root
  for (let length = 1, braces = 0; ; length++) {
    const start = reader.position
    let key: Member['key'] | undefined
    if (reader.eat('.')) key = readName(reader)
    else if (reader.eat('[')) key = parseBracketKey(reader)
    else if (parser.close && reader.eat('{')) {
      key = readName(reader) ?? reader.unexpected('a name')
      braces++
    } else if (braces > 0) {
      reader.expect('}')
      braces--
      continue
    }
    if (key === undefined) {
      reader.position = start
      if (braces > 0) reader.unexpected('"}"')
      return path
    }
    reader.checkNesting(length)
    reader.countParts()
    path = member(path, key)
  }
}

function parseBracketKey(reader: Reader): Member['key'] | undefined {
  const key = reader.capture() ?? parseString(reader) ?? reader.match(/[^[\]\n\ufffc]+/y)
  return reader.eat(']') ? key : undefined
}

export function parseString(reader: Reader): string | undefined {
  const start = reader.position
  const quoted = reader.match(STRING)
  for (let offset = start; offset < reader.position; offset++) {
    if (reader.source.captures?.has(offset))
      reader.fail('syntax', 'A ${} cannot stand in quotes', offset, 'Drop the quotes')
  }
  // It may be a date pattern.
  reader.countParts(quoted?.match(/%./g)?.length ?? 0)
  return quoted?.slice(1, -1).replace(ESCAPE, (_, point, unit, byte, letter) => {
    return letter ? (ESCAPED[letter] ?? letter) : String.fromCodePoint(Number.parseInt(point ?? unit ?? byte, 16))
  })
}

/** A filter's argument or a condition's operand: a constant or a path. */
export function parseOperand(parser: Parser): Expression {
  const { reader } = parser
  reader.countParts()
  const text = parseString(reader)
  if (text !== undefined) return literal(text)
  const constant = reader.match(CONSTANT)
  if (constant) return literal(/\d/.test(constant) ? Number(constant) : JSON.parse(constant))
  return parsePath(parser) ?? reader.unexpected('a string, a number or a name')
}
