// HTML as a context of the escape pass.
import { kindAfter } from '../../../filters/facts.ts'
import { builtInName } from '../../../filters/index.ts'
import type { Gives } from '../../../filters/record.ts'
import { literal, textStep } from '../../../tree/build.ts'
import type { Options } from '../../../tree/options.ts'
import { type Context, type Placed, type Refusal, type State, UNKNOWN } from '../context.ts'
import { isNotGoText } from '../fields.ts'
import { advance, type Position, START } from './markup.ts'
import { type Adapt, isBareStart, NOT_EMPTY, planFor } from './places.ts'
import type { Subject } from './plan.ts'
import { normalized } from './signs.ts'

const keyOf = JSON.stringify
const stateOf = (at: Position): State => (at.mode === 'lost' ? UNKNOWN : keyOf(at))
export const positionIn = (state: State): Position => JSON.parse(state)

const DIFFERENT: Refusal = {
  message: 'The blocks before this value end in different parts of the markup, which need different escapes',
  hint: 'Close each tag, quote and comment in the branch that opens it',
}

/** The characters that mean something here. In code, in a tag and in a style, any may. */
function meaningfulAt({ mode, quote, content }: Position): RegExp {
  if (content?.[0] === 'script') return /["'`]$/.test(content[1][0]) ? /[&<>"'`$\\\n]/ : /./s
  return mode === 'tag' || quote === '' || content?.[0] === 'style' ? /./s : /[&<>"']/
}

export function htmlContext(options: Options, adapt: Adapt = (plan) => plan): Context {
  function subjectOf({ steps, value, following, hasEscape = false }: Placed): Subject {
    const step = steps.findLast(isNotGoText)
    const last = step ?? value
    const kind = steps.filter(isNotGoText).reduce<Gives>((given, next) => kindAfter(options, given, next), 'any')
    return {
      following: following && normalized(following),
      maker: last?.type === 'Call' ? last.helper : step && builtInName(options, step),
      isWritten: step
        ? step.type !== 'Filter' || kind === 'digits' || kind === 'number'
        : value?.type === 'Call' && !!value.returnsText,
      hasEscape,
    }
  }
  return {
    start: stateOf(START),
    read: (state, text) => stateOf(advance(positionIn(state), normalized(text))),
    openIn(state) {
      const { mode, rest, tag, quote, content } = positionIn(state)
      return keyOf([mode, mode === 'text' ? rest.slice(0, 2) : tag, quote, content?.[0] === 'script' && content[1][0]])
    },
    // It may be empty, and leave the scheme to the next value.
    afterRaw: (state) => (positionIn(state).content?.[0] === 'url' ? [state] : []),
    isPlain: (text, states) => states.every((state) => !text || !meaningfulAt(positionIn(state)).test(text)),
    place(states, placed) {
      const subject = subjectOf(placed)
      const positions = states.map(positionIn)
      const plans = positions.map((at) => planFor(at, subject, adapt))
      let { convert, enclose, empty, isData } = plans[0]!
      if (plans.some((plan) => keyOf([plan.convert, plan.enclose]) !== keyOf([convert, enclose]))) return DIFFERENT
      const checks = [...new Map(plans.flatMap((plan) => plan.checks.map((step) => [keyOf(step), step]))).values()]

      // Without a value, the attribute would take the next one for its own.
      const next = subject.following?.[0] ?? (subject.following === '' ? '>' : '"')
      if (positions.some(isBareStart) && /[\s"']/.test(next)) {
        const isWhole = positions.every(isBareStart) && next < '"'
        if (isWhole) enclose = [...enclose.slice(0, -1), textStep('unquoted', literal('""'))]
        else checks.push(NOT_EMPTY)
        empty ||= isWhole ? '""' : 'x'
      }
      const isPlain = convert.length + checks.length === 0 && enclose.length === 1
      return {
        escape: [...convert, ...checks, ...enclose],
        after: plans.flatMap((plan) => plan.after.map(stateOf)),
        enclosure: isPlain ? (positions.some(({ quote }) => quote) ? 'attribute' : 'html') : undefined,
        empty,
        takesValue: isData,
      }
    },
  }
}
