// The column of a condition: plain or quoted names, with dots between them.

import type { Expression } from '../../tree/ast.ts'
import { NAMES } from '../../tree/build.ts'
import type { Parser } from '../native/parser.ts'
import { member } from '../native/values.ts'
import type { Dialect } from './dialects.ts'
import { HOLE, type Hole } from './marks.ts'

const PLAIN = /[\p{L}_][\p{L}\p{N}_]*(?![\p{L}\p{N}_$[{-])/uy
const QUOTED = /"(?:[^"\ufffc]|"")+"|`(?:[^`\ufffc]|``)+`|\[(?:[^\]\ufffc]|\]\])+\]/y

/** The quotes that a dialect reads as a name's, beside those that prefmt writes for it. */
const OTHER_QUOTES: Partial<Record<Dialect, string>> = { sqlite: '`[', mssql: '"' }

export interface Column {
  /** As it was typed. */
  written: string
  /** Its parts, without their quotes. */
  names: string[]
  /** Its SQL. Quotes are left to the dialect, since MySQL would take "a" for a string, and compare that. */
  shape: { source: string; holes: Hole[] }
  /** The value of the same name. */
  value: Expression
}

export function parseColumn({ reader, tree }: Parser, dialect: Dialect, hint: string): Column {
  const start = reader.position
  const names: string[] = []
  const parts: string[] = []
  const holes: Hole[] = []
  do {
    const quoted = reader.match(QUOTED)
    const part = quoted ?? reader.match(PLAIN) ?? reader.unexpected('the name of a column', hint)
    const close = part.at(-1)!
    const name = quoted ? part.slice(1, -1).replaceAll(close + close, close) : part
    const staysAsTyped = !quoted || OTHER_QUOTES[dialect]?.includes(part[0]!)
    if (!staysAsTyped) holes.push({ ident: [name] })
    parts.push(staysAsTyped ? part : HOLE)
    reader.checkNesting(names.push(name) - 1)
    reader.countParts()
  } while (reader.eat('.'))
  const [root, ...keys] = names
  return {
    written: reader.text.slice(start, reader.position),
    names,
    shape: { source: parts.join('.'), holes },
    value: keys.reduce<Expression>(member, tree.variable(root!) ?? member(NAMES, root!)),
  }
}
