// The conditions that a query has lost for lack of a value. A write is refused if the value was there under another name.

import { fail } from '@prefmt/compiler/entries/shared.ts'
import { holdsWrite, type Wanted } from '@prefmt/compiler/entries/syntaxes.ts'
import { isNumber } from '../values/conditions.ts'
import { keysOf, lookUp, orUndefined, uncallable } from '../values/lookup.ts'
import { isSlipFor, lettersOf } from '../values/near-names.ts'
import type { Draft } from './draft.ts'
import { sqlValues } from './forms.ts'
import { type Losses, SHAPE } from './fragment.ts'
import { runOf } from './paths.ts'

export function sqlLose(draft: Draft, source: unknown, wanted: Wanted): void {
  if (wanted.mayAssign && draft.step.opened?.assigns) return
  draft.losses = new Loss(draft, source, wanted, draft.losses as Loss | undefined)
}

class Loss implements Losses {
  declare readonly draft: Draft
  declare readonly source: unknown
  declare readonly wanted: Wanted
  declare readonly earlier: Loss | undefined

  constructor(draft: Draft, source: unknown, wanted: Wanted, earlier: Loss | undefined) {
    this.draft = draft
    this.source = source
    this.wanted = wanted
    this.earlier = earlier
  }

  check(whole: Draft): void {
    const { step, origin } = whole
    step.writes ??= holdsWrite(step.layout!.shape.source, origin.dialect)
    if (!step.writes) return
    for (let loss: Loss | undefined = this; loss; loss = loss.earlier) loss.refuseSlip(whole)
  }

  refuseSlip(whole: Draft): void {
    const meant = nameMeantFor(this.wanted, this.source, () => [...namesOf(this.draft), ...namesOf(whole)])
    if (meant === undefined) return
    const name = this.wanted.keys.join('.')
    const advice = name.startsWith(`${meant}.`)
      ? `Give "${meant}" as an object that has "${name.slice(meant.length + 1)}"`
      : `Rename one of them, or leave "${meant}" out`
    fail(
      'missing',
      `${whole.origin.name ? `The query ${whole.origin.name}` : 'This write'} would lose its condition on "${name}", ` +
        `which has no value, while "${meant}" is given and never read. ${advice}`,
    )
  }
}

/** What a template can read, with those that it has included. */
function namesOf({ origin, step: last }: Draft): string[] {
  const names = [...(origin.names ?? [])]
  for (let step = last; step.before; step = step.before) {
    for (const part of runOf(step.piece)) if (typeof part !== 'string') names.push(...(part.names ?? []))
  }
  return names
}

/** A function cannot list its names, so it is not asked again. */
const valueAt = (source: unknown, key: string) => sqlValues(orUndefined(lookUp(uncallable(source), key)))

/** An object of further names is no operand, so it was not meant for one. */
const isOperand = (value: unknown) =>
  value !== undefined && (value === null || SHAPE in Object(value) || Object.getPrototypeOf(value) !== Object.prototype)

const isMethodOf = (holder: unknown, key: string) =>
  !(holder instanceof Map) && typeof Object(holder)[key] === 'function'

/** An id, or a list of records, where one record was expected. Null, false and an empty text say that there is none. */
const standsForMember = (holder: unknown, key: string) =>
  Number.isNaN(Number(key)) &&
  (isNumber(holder) || ((typeof holder === 'string' || Array.isArray(holder)) && holder.length > 0))

function nameMeantFor({ keys, column }: Wanted, source: unknown, namesRead: () => string[]): string | undefined {
  const root = sqlValues(source)
  let [holder, depth] = [root, 0]
  for (; depth < keys.length; depth++) {
    const value = valueAt(holder, keys[depth]!)
    if (value === undefined) break
    holder = value
  }
  // Go's templates call a method of that name.
  if (depth === keys.length || isMethodOf(holder, keys[depth]!)) return undefined

  let read: string[] | undefined
  const isRead = (path: string) => (read ??= namesRead()).some((name) => `${name}.`.startsWith(`${path}.`))
  // A loop or an inclusion reads from inside the values, and the rest of the template by a longer path.
  const isReadWithin = (path: string) => (read ??= namesRead()).some((name) => name.endsWith(`.${path}`))
  const hasMembersRead = (path: string) => (read ??= namesRead()).some((name) => name.startsWith(`${path}.`))

  const holderPath = keys.slice(0, depth).join('.')
  if (depth > 0 && standsForMember(holder, keys[depth]!) && !namesRead().includes(holderPath)) return holderPath

  const rest = keys.slice(depth + 1)
  for (const key of keysOf(holder)) {
    const path = [...keys.slice(0, depth), key].join('.')
    if (!isSlipFor(key, keys[depth]!) || isRead(path) || isReadWithin(path)) continue
    const value = rest.reduce(valueAt, valueAt(holder, key))
    if (isOperand(value) || (value !== undefined && hasMembersRead(keys.join('.')))) return path
  }

  const last = keys.at(-1)!
  const unread = keysOf(root).filter((key) => key === keys.join('.') || !isRead(key))
  const [wrapper, ...others] = keysOf(root)
  if (wrapper !== undefined && others.length === 0 && unread.length === 1) {
    const inner = valueAt(root, wrapper)
    // A text or a list has a `length`, but holds no names.
    const holdsNames = typeof inner === 'object' && !Array.isArray(inner)
    if (holdsNames && isOperand(keys.reduce(valueAt, inner))) return `${wrapper}.${keys.join('.')}`
  }
  const isFlattened = (key: string) =>
    keys.length > 1 && (isSlipFor(key, keys.join('.')) || (last === column && isSlipFor(key, last)))
  // A whole record has such names by chance, so they count only where nothing else is left over.
  const isOtherName = (key: string) =>
    unread.length === 1 &&
    (lettersOf(key) === lettersOf(column ?? '') || withoutId(key) === withoutId(last)) &&
    lettersOf(key) !== ''
  return unread.find((key) => (isFlattened(key) || isOtherName(key)) && isOperand(valueAt(root, key)))
}

const withoutId = (name: string) => lettersOf(name.replace(/(?<=.)(?:_id|Id|ID)s?$/, ''))
