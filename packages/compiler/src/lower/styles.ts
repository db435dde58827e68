import { Problem } from '../diagnostics/problem.ts'
import type { Value } from '../program/program.ts'
import { choose, concat, constant, hasControls, leveled, partsOf, textCall, textsOf } from '../program/values.ts'
import { reopenStyle } from '../styles/reopen-style.ts'
import { makeStyle, openers, sgr } from '../styles/styles.ts'
import type { Scope } from './scope.ts'

/** Styles a text. A span's body comes in pieces, and only its first piece opens the style, only its last closes it. */
export type Painter = (text: Value, opens?: boolean, closes?: boolean) => Value

/** A constant style is folded into the text around it. Only the choice of level is left to the call. */
export function lowerStyle(scope: Scope, name: string, args: Value[], offset: number): Painter {
  const level = scope.level()
  const known = args.flatMap((arg) => (arg.kind === 'constant' ? [arg.value] : []))
  if (known.length < args.length) return (text) => textCall('paint', text, level, constant(name), ...args)

  const style = makeStyle(name, known)
  if (typeof style === 'string') throw new Problem(scope.source, offset, 'filter', style)
  const opens = openers(style)
  const close = sgr(style.off)
  const opener = leveled(opens)
  const closer = leveled(['', close, close, close])
  const nothing = constant('')
  const keepOn = (part: Value): Value => {
    if (
      part.kind === 'digits'
        ? part.parts.every((piece) => !hasControls(`${piece}`))
        : part.kind === 'call' && part.isPlain
    )
      return part
    if (part.kind === 'tabled') return { ...part, value: concat(...partsOf(part.value).map(keepOn)) }
    if (part.kind === 'choose') return choose(part.test, keepOn(part.consequent), keepOn(part.alternate))
    if (part.kind === 'operator' && part.right.kind === 'digits')
      return { ...part, left: keepOn(part.left), right: keepOn(part.right) }
    if (part.kind === 'call' && part.helper === 'text')
      return textCall('textInStyle', part.args[0]!, opener, constant(close))
    const texts = textsOf(part)
    if (!texts) return textCall('keepStyle', part, opener, constant(close))
    return leveled(texts.map((text, i) => (i === 0 ? text : reopenStyle(text, opens[i]!, close))))
  }
  return (text, opening = true, closing = true) =>
    concat(opening ? opener : nothing, { kind: 'concat', parts: partsOf(text).map(keepOn) }, closing ? closer : nothing)
}
