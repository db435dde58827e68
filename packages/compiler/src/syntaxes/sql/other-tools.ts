// The parameters of sqlc and pgtyped, read as the fields that they stand for.

import type { Tree } from '../../parse/tree.ts'
import type { Expression, Step } from '../../tree/ast.ts'
import { call, callStep, effect, field, literal, NAMES } from '../../tree/build.ts'
import { member } from '../native/values.ts'
import type { Dialect } from './dialects.ts'

const SQLC_CALL = /sqlc\s*\.\s*\w+(?=\s*\()/iy
const SQLC_PARAMETER = /sqlc\s*\.\s*(n?arg|slice)\s*\(\s*(?:([\p{L}_][\p{L}\p{M}\p{N}_]*)|(['"`])([^'"`\n]+)\3)\s*\)/iuy

const SQLC_NAME = /name[ \t]*:[ \t]*\S+[ \t]+:\w+\s*(?:\*\/)?$/i

export const PGTYPED_NAME: RegExp = /[\s*]@name\s/
const PGTYPED_PARAM = /@param\s+([\p{L}\p{N}_]+)\s*->([^@]*)/gu
const KEYS = /^\(((?:[\p{L}_][\p{L}\p{N}_]*!?(?:,|(?=\))))+)\)/u
/** The query has written the parentheses itself. */
const OPENS_OPERAND = /\b(?:in|any|all|some|unnest)\s*\(\s*$/i

/** Reads those forms for one template. */
export class OtherTools {
  /** The first form that became a parameter. */
  #first: string | undefined
  /** What follows the arrow of each `@param` of the query. */
  #expansions = new Map<string, string>()
  /** Whether the query is named in sqlc's way. */
  readonly #isSqlc: boolean
  readonly #tree: Tree
  readonly #dialect: Dialect

  constructor(tree: Tree, dialect: Dialect) {
    this.#tree = tree
    this.#dialect = dialect
    // A query of a file starts after the comment that names it.
    const before = tree.reader.text.slice(0, tree.reader.position).trimEnd()
    this.#isSqlc = SQLC_NAME.test(before.slice(before.lastIndexOf('\n') + 1))
    if (before.endsWith('*/')) this.noteComment(before.slice(before.lastIndexOf('/*')))
  }

  noteComment(comment: string): void {
    if (!comment.startsWith('/*') || !PGTYPED_NAME.test(comment)) return
    const found = comment.slice(0, -2).matchAll(PGTYPED_PARAM)
    this.#expansions = new Map(Array.from(found, ([, name, form]) => [name!, form!.replace(/[\s*]/g, '')]))
  }

  /** Reads the call of sqlc's that starts here, if one does. */
  readMacro(): boolean {
    const { reader } = this.#tree
    const start = reader.position
    if (!reader.looksAt(SQLC_CALL) || reader.text[start - 1] === '.') return false
    const [text, kind, bare, , quoted] = reader.groups(SQLC_PARAMETER) ?? []
    if (!text) {
      const macro = reader.match(SQLC_CALL)!
      const hint = /embed$/i.test(macro)
        ? 'List the columns'
        : 'It reads sqlc.arg, sqlc.narg and sqlc.slice of one name'
      this.#refuse(`prefmt does not read this ${macro}(…). ${hint}`, macro, start)
      return true
    }
    const name = (bare ?? quoted)!
    // In Postgres a slice is an array, unless it stands in `IN (…)`.
    const isSlice = kind!.toLowerCase() === 'slice'
    const value = member(NAMES, name)
    this.#first ??= `sqlc.${kind}(…)`
    if (isSlice && /\bin\s+$/i.test(this.#textBefore(start))) this.#bindList(value, name, start)
    else this.#bind(value, name, start, isSlice && this.#dialect !== 'postgres' ? [callStep('sqlSpread')] : [])
    return true
  }

  /** Writes out the parameter that has just been read, if a `@param` says how. */
  expand(name: string, value: Expression, start: number): boolean {
    if (this.#isSqlc) this.#first ??= this.#tree.reader.text[start] + name
    const form = this.#expansions.get(name)
    if (form === undefined) return false
    const tree = this.#tree
    const { text, position } = tree.reader
    const keysIn = (list: string) => KEYS.exec(list)?.[1]?.match(/[^,!]+/g)
    const picked = keysIn(form)
    const pickedFromEach = /^\([^)]*\)\.\.\.\)/.test(form) && keysIn(form.slice(1))
    if (form.startsWith('(...)')) {
      if (OPENS_OPERAND.test(this.#textBefore(start)) || text.startsWith('::', position)) return false
      this.#bindList(value, name, start)
    } else if (picked) {
      for (const [i, key] of picked.entries()) {
        tree.addText(i === 0 ? '(' : ', ', start)
        this.#bind(member(value, key), `${name}.${key}`, start)
      }
      tree.addText(')', position)
    } else if (pickedFromEach) this.#bind(value, name, start, [callStep('sqlRows', literal(pickedFromEach))])
    else
      this.#refuse(
        `prefmt does not read "@param ${name} -> ${form}". It reads (...), (a, b) and ((a, b)...)`,
        name,
        start,
      )
    return true
  }

  /** sqlc names a placeholder after its column, which takes the schema. Gives whether the query is refused for that. */
  refusesPlaceholder(start: number): boolean {
    if (!this.#first) return false
    this.#refuse(
      `prefmt does not read ${this.#first} beside a placeholder without a name. Name that one too`,
      this.#first,
      start,
    )
    return true
  }

  #bind(value: Expression, name: string, start: number, steps: Step[] = []): void {
    this.#tree.reader.countParts()
    this.#tree.add(field(value, steps, name, start, this.#tree.reader.position))
  }

  #bindList(value: Expression, name: string, start: number): void {
    this.#tree.addText('(', start)
    this.#bind(value, name, start, [callStep('sqlSpread')])
    this.#tree.addText(')', this.#tree.reader.position)
  }

  #textBefore(position: number): string {
    return this.#tree.reader.text.slice(Math.max(position - 200, 0), position)
  }

  /** Only a call fails, so that the other queries of the folder still load. */
  #refuse(message: string, name: string, start: number): void {
    this.#tree.reader.countParts()
    this.#tree.add(effect(call('sqlUnread', literal(message)), { start, end: this.#tree.reader.position }, name))
  }
}
