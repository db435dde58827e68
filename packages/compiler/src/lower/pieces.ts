// The last step of lowering: the text between two fields goes to the one that can take it in.
import { absorbs, joined } from '../program/pieces.ts'
import type { Statement, Value } from '../program/program.ts'
import { assign, concat, isKnown, local, partsOf } from '../program/values.ts'
import type { Scope } from './scope.ts'
import { claimTable } from './shortcuts.ts'

type Append = Extract<Statement, { kind: 'append' }>

/** In a shorter line, tables for bare fields would gain too little for their bytes. */
const LEAST_FIELDS = 3

export function joinPieces(scope: Scope, body: Statement[]): void {
  let line: Append[] = []
  for (const statement of body) {
    if (statement.kind !== 'append' || statement.name !== line[0]?.name) {
      joinLine(scope, line)
      line = []
    }
    if (statement.kind === 'append') line.push(statement)
    else if (statement.kind === 'loop') joinPieces(scope, statement.body)
    else if (statement.kind === 'if') {
      for (const branch of statement.branches) joinPieces(scope, branch.body)
      joinPieces(scope, statement.otherwise)
    }
  }
  joinLine(scope, line)
}

function joinLine(scope: Scope, line: Append[]): void {
  if (line.length < LEAST_FIELDS && line.every(({ value }) => partsOf(value).every(isLoose))) return
  const fields = line.map(({ value }) =>
    line.length >= LEAST_FIELDS && value.kind === 'concat'
      ? value.parts.map((part) => withTable(scope, part))
      : [...partsOf(value)],
  )
  for (let i = 1; i < fields.length; i++) share(fields[i - 1]!, fields[i]!)
  for (const [i, parts] of fields.entries()) line[i]!.value = joined(...parts)
}

/** Of a kind that takes in no text. */
const isLoose = ({ kind }: Value) => kind === 'constant' || kind === 'call'

/** A bare field has no work to save, but with a table it can take in the text beside it. */
function withTable(scope: Scope, part: Value): Value {
  if (part.kind !== 'call' || (part.helper !== 'text' && part.helper !== 'textInStyle') || !claimTable(scope))
    return part
  if (!scope.locals.includes('bare')) scope.locals.push('bare')
  const again = local('bare')
  return {
    kind: 'tabled',
    first: assign('bare', part.args[0]!),
    again,
    value: { ...part, args: part.args.with(0, again) },
  }
}

/** Gives all the known text between two fields to one of them. */
function share(before: Value[], after: Value[]): void {
  const end = before.length > 1 && isKnown(before.at(-1)!) ? before.splice(-1) : []
  const start = after.length > 1 && isKnown(after[0]!) ? after.splice(0, 1) : []
  const text = concat(...end, ...start)
  // A number has the better claim, since it is likelier than a text to be in its table.
  const claimOf = (value: Value) => (!absorbs(value, text) ? 0 : value.kind === 'tabled' && !value.isNumber ? 1 : 2)
  if (claimOf(after[0]!) > claimOf(before.at(-1)!)) after.unshift(text)
  else before.push(text)
}
