// Queries that are valid, but can reach more rows than was meant. Offsets here are into the query's text.

import type { Source } from '@prefmt/compiler/entries/engine.ts'
import type { Options } from '@prefmt/compiler/entries/shared.ts'
import type { Finding } from '../rewrite/report.ts'
import { mixedJoinersIn } from './mixed-joiners.ts'
import { openWritesIn } from './open-writes.ts'
import { type Language, outlineOf } from './outline.ts'

const OPEN_WRITE = {
  message: 'Every condition of this write is optional, so without values it reaches every row',
  hint: 'Write {#where required}, or make one condition required',
}

const MIXED_JOINERS = {
  message: 'This OR stands beside an AND, so a row that it finds need not meet the other conditions',
  hint: 'Put the alternatives in parentheses, as in {&owner} and (1 = 0 {|title}{|author})',
}

export function slipsInQuery(source: Source, options: Options, language: Language): Finding[] {
  const outline = outlineOf(source, options, language)
  return [
    ...openWritesIn(outline).map(({ start, end }) => ({ start, end, ...OPEN_WRITE, fix: requiring(source, start) })),
    ...mixedJoinersIn(outline).map(({ start, end }) => ({ start, end, ...MIXED_JOINERS })),
  ]
}

/** The fix for a condition at `offset`, if it stands plainly in a `{#where}`. */
function requiring({ text }: Source, offset: number): Finding['fix'] {
  const opening = /\{#where\}[^{}]*$/.exec(text.slice(0, offset))
  const start = opening && opening.index + '{#where'.length
  return start ? { description: 'Write {#where required}', start, end: start, text: ' required' } : undefined
}
