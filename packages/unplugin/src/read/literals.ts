import type { Literal, TemplateLiteral } from 'acorn'

/** One escape, line break or character of a literal's source. */
const UNIT = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[\s\S])|\r\n|[\s\S]/iy

const cookedLength = (unit: string) =>
  /^\\[\r\n\u2028\u2029]/.test(unit) ? 0 : unit[2] === '{' && Number.parseInt(unit.slice(3), 16) > 0xffff ? 2 : 1

/** Where in the code the character at `offset` of a literal's text stands. Each `${}` counts as one character. */
export function offsetInCode(code: string, literal: Literal | TemplateLiteral, offset: number): number {
  const pieces = literal.type === 'Literal' ? [{ start: literal.start + 1, end: literal.end - 1 }] : literal.quasis
  let left = offset
  for (const { start, end } of pieces) {
    let at = start
    while (at < end) {
      UNIT.lastIndex = at
      const unit = UNIT.exec(code)![0]
      left -= cookedLength(unit)
      if (left < 0) break
      at += unit.length
    }
    if (left-- <= 0) return at
  }
  return literal.end - 1
}
