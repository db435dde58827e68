// What `prefmt/html` adds to the HTML escape. Nothing here is in a bundle that has only `compile`.
import type { Call, Step } from '../../../tree/ast.ts'
import { callStep, callWith, textStep } from '../../../tree/build.ts'
import type { Options } from '../../../tree/options.ts'
import { type Context, UNKNOWN } from '../context.ts'
import { htmlContext, positionIn } from './index.ts'
import type { Position } from './markup.ts'
import type { Adapt } from './places.ts'
import type { Plan } from './plan.ts'

/** Whether a value is in the path, the query or the fragment of a URL, or at least not at its start. */
function isInPath({ content }: Position): boolean {
  const [kind, url] = content ?? []
  return (kind === 'url' || kind === 'srcset') && /^(?:[a-z]+|\.?\/)$/.test(url)
}

function wholeEscape({ mode, rest, tag }: Position): Step {
  if (mode === 'text' && !rest) return textStep('htmlContent')
  return textStep(mode === 'raw' && (tag === 'title' || tag === 'textarea') ? 'htmlWithoutTags' : 'htmlAttribute')
}

/** `raw` may bring whole attributes. */
function forNames(plan: Plan): Plan {
  const allowingRaw = (step: Step) => callWith('htmlName', (step as Call).arguments)
  return {
    ...plan,
    checks: plan.isAttributes ? plan.checks.map(allowingRaw) : plan.checks,
    enclose: [textStep('htmlText')],
  }
}

const forFragments: Adapt = (plan, at, { maker }) => {
  if (plan.isData) return plan
  if (!at.content && plan.enclose.length === 0) return forNames(plan)
  const isEncoded = isInPath(at) && maker !== 'url' && maker !== 'goUrlQuery'
  const convert = isEncoded ? [textStep('htmlUrlPart')] : plan.convert
  // A checked value is text by the time that it is enclosed. So this suits it too, and places can share it.
  if (convert.length === 0 && plan.enclose.length === 1) return { ...plan, enclose: [wholeEscape(at)] }
  // Percent-encoding leaves nothing for the markup to escape.
  return isEncoded && plan.enclose.length === 1 ? { ...plan, convert, enclose: [] } : { ...plan, convert }
}

export function fragmentContext(options: Options): Context {
  const context = htmlContext(options, forFragments)
  return {
    ...context,
    asText: textStep('htmlText'),
    blank: callStep('htmlBlank'),
    place(states, placed) {
      const placement = context.place(states, placed)
      if ('hint' in placement) return placement
      const [first] = placement.escape
      const takesAnyValue = first?.type === 'Call' && /^(?:html[A-Z]|scriptValue)/.test(first.helper)
      return {
        ...placement,
        takesValue: true,
        escape: takesAnyValue ? placement.escape : [textStep('htmlText'), ...placement.escape],
      }
    },
    // Whatever a fragment is put into goes on in text.
    checkEnd: (states) =>
      states.every((state) => state !== UNKNOWN && isText(positionIn(state)))
        ? undefined
        : {
            message: 'A fragment has to end in text, and this one may end inside a tag, a comment or a raw element',
            hint: 'Close each in the template that opens it, and write < as &lt;',
          },
  }
}

const isText = ({ mode, rest }: Position) => mode === 'text' && !rest
