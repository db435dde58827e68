// Builds the text of a path, the first time that a call takes it.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import { blankComments, HOLE, type Hole, type Marker } from '@prefmt/compiler/entries/syntaxes.ts'
import { bounded } from '../base/budget.ts'
import type { Shape } from './fragment.ts'
import type { PathStep, Piece } from './paths.ts'
import { runOf } from './paths.ts'

/** The whole query, a clause in it, or an included template. */
interface Section {
  kind: Marker['marks']
  opener?: Marker
  /** The clause's text so far. An included template shares that of the clause it is in. */
  clause: { kind: Marker['marks']; text: string; endsInAssignment?: boolean; endsInOurWord?: boolean }
  /** The index of the value of each name that has been bound. */
  bound: Map<string | undefined, number>
}

export function shapeOfPath(end: PathStep): Shape {
  const pieces: Piece[] = []
  for (let step = end; step.before; step = step.before) pieces.push(step.piece)
  const sections: Section[] = [{ kind: 'names', clause: { kind: 'names', text: '' }, bound: new Map() }]
  const holes: Hole[] = []
  let count = 0
  for (const piece of pieces.reverse()) {
    for (const part of runOf(piece)) {
      if (typeof part === 'string') addText(sections.at(-1)!.clause, part)
      else applyMarker(sections, part)
    }
    const { clause, bound } = sections.at(-1)!
    bounded(clause.text)
    if (typeof piece === 'string' || Array.isArray(piece)) continue
    clause.endsInOurWord = false
    if ('source' in piece) {
      const base = count
      for (const hole of piece.holes) {
        holes.push(typeof hole === 'number' ? base + hole : hole)
        if (typeof hole === 'number') count = Math.max(count, base + hole + 1)
      }
      clause.text += piece.source
    } else {
      const index = bound.get(piece.identity) ?? count
      if (piece.identity !== undefined) bound.set(piece.identity, index)
      holes.push(index)
      count++
      clause.text += HOLE
    }
  }
  return { source: bounded(sections[0]!.clause.text), holes }
}

function applyMarker(sections: Section[], marker: Marker): void {
  const kind = marker.marks
  const { clause, bound, opener } = sections.at(-1)!
  if (kind === 'comma') {
    addComma(clause)
    clause.endsInAssignment = true
  } else if (kind === 'names') sections.push({ kind, clause, bound: new Map() })
  else if (kind !== 'end') sections.push({ kind, opener: marker, clause: { kind, text: '' }, bound })
  else if (sections.pop()!.kind !== 'names') {
    if (opener?.requiredAt) requireCondition(clause.text, opener)
    addClause(sections.at(-1)!.clause, sqlClause(clause.text, clause.kind.toUpperCase()))
  }
}

/** What holds conditions together, and `1 = 1`, which only keeps a place for them. */
const GLUE = /\b(?:and|or|1\s*=\s*1)\b|[\s(),]/gi

function requireCondition(text: string, { requiredAt, names = [] }: Marker): void {
  if (blankComments(text).replace(GLUE, '')) return
  const hint = names.length > 0 ? `. Give a value for ${names.join(' or ')}` : ''
  fail('missing', `No condition is left in {#where required} (${requiredAt})${hint}`)
}

const ENDS_IN_WORD = /[\p{L}\p{N}_]$/u
const STARTS_WORD = /^[\p{L}\p{N}_]/u

function addClause(outer: Section['clause'], text: string): void {
  outer.text += STARTS_WORD.test(text) && ENDS_IN_WORD.test(outer.text.slice(-2)) ? ` ${text}` : text
  outer.endsInOurWord = ENDS_IN_WORD.test(outer.text.slice(-2))
}

const endsInComma = (text: string) => blankComments(text).trimEnd().endsWith(',')

function addComma(clause: Section['clause']): void {
  if (!endsInComma(clause.text)) clause.text = `${clause.text.trimEnd()}, `
}

/** Assignments come and go, so the commas that a template has beside them may be too many or too few. */
function addText(clause: Section['clause'], text: string): void {
  // The template has no place for a space after a word that prefmt wrote.
  if (clause.endsInOurWord && STARTS_WORD.test(text)) clause.text += ' '
  if (text) clause.endsInOurWord = / IS (?:NOT )?NULL$/.test(text)
  if (clause.kind !== 'set') return void (clause.text += text)
  if (clause.endsInAssignment && /^\s*[\w."`]+\s*=/.test(text) && !endsInComma(clause.text)) {
    addComma(clause)
    clause.text += text.trimStart()
    clause.endsInAssignment = false
  } else clause.text += /^\s*,/.test(text) && endsInComma(clause.text) ? text.replace(/^\s*,\s?/, '') : text
}

/** `#where` and `#set`: the keyword and the body, less a leading AND or OR and a stray comma; or no keyword at all. */
export function sqlClause(body: string, keyword: string): string {
  const plain = blankComments(body)
  const lead = /^\s*(?:(?:and|or)(?![\w$])|,)?/i.exec(plain)![0].length
  const start = plain.length - plain.trimStart().length
  const end = plain.trimEnd().length
  const stop = Math.max(plain[end - 1] === ',' ? end - 1 : end, lead)
  const kept = (body.slice(0, start) + body.slice(lead, stop) + body.slice(Math.max(end, lead))).trim()
  // The spaces that were trimmed may have been all that kept the clause from its neighbour.
  const tail = /\s$/.test(body) ? ' ' : ''
  return (plain.slice(lead, stop).trim() ? `${keyword} ${kept}` : kept) + tail
}
