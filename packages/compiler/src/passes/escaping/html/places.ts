// Which escape a value gets, by where it stands in the markup.
import { literal, textStep } from '../../../tree/build.ts'
import { planScript } from './in-script.ts'
import { advance, type Content, type Position, readContent, showsImage } from './markup.ts'
import { planName } from './names.ts'
import { check, HTML, type Plan, type Subject } from './plan.ts'
import { UNTOLD, VALUE } from './signs.ts'
import { stylePattern } from './style.ts'
import { isSchemeOpen } from './url.ts'

/** Changes the plan for a place. `prefmt/html` has one. */
export type Adapt = (plan: Plan, at: Position, subject: Subject) => Plan

/** Whether an attribute's value starts here, and has no quotes. */
export const isBareStart = (at: Position): boolean => at.mode === 'tag' && /[^\s/] ?= ?$/.test(at.rest)

export function planFor(from: Position, subject: Subject, adapt: Adapt): Plan {
  const at = isBareStart(from) ? { ...advance(from, '"'), quote: '' } : from
  const { mode, rest, content } = at
  const { following } = subject
  if (mode === 'tag' || (mode === 'text' && /^<(?:\/?(?:[a-z].*)?|!-?)$/i.test(rest)))
    return adapt(planName(at, following), at, subject)

  const plan: Plan = { convert: [], checks: [], enclose: [HTML], after: [at, advance(at, VALUE)] }
  if (content) Object.assign(plan, planContent(at, subject, adapt))
  // In SVG, the entities of a style are decoded.
  const mayBeDecoded = mode === 'raw' && content![0] === 'style' && at.doubts && !at.inCdata
  if (mayBeDecoded && !at.inSvg) plan.checks.push(check('a style', '^[^&]*$'))
  if (mode === 'raw' && content![0] !== 'text' && !(mayBeDecoded && at.inSvg)) plan.enclose = []
  if (at.quote === '') plan.enclose = [HTML, textStep('unquoted')]

  // The value must not finish what the text before it has started.
  const after = /^[\w-]*;?/.exec(following ?? '')![0]
  if (mode === 'text' && rest.startsWith('<!--')) {
    const mayClose = !/^(?:[^-!>]|-->)/.test(following ?? '')
    plan.checks.push(check('a comment', `^(?![^]*(--!?>${mayClose ? '|[-!]$' : ''}))`))
  } else if (mode === 'raw' && rest[0] === '<')
    plan.checks.push(
      check('this element', at.doubts && !at.inCdata ? '^<\\d' : `^(?!</${at.tag}|<!-|<script|.*\\0)`, rest, after),
    )
  else if (rest[0] === '&' && !(content![0] === 'url' && /[/:x]/.test(content![1])))
    plan.checks.push(check('an entity', '^&(?!#|quot|[lg]t\\b)[^;\\0]*$', rest, after))
  return content?.[0] === 'document' ? plan : adapt(plan, at, subject)
}

function planContent(at: Position, subject: Subject, adapt: Adapt): Partial<Plan> {
  const [kind, inner] = readContent(at, at.rest)
  const within = (content: Content): Position => ({ ...at, rest: '', content })
  if (kind === 'script' || kind === 'scriptUrl') {
    const steps = planScript(at, inner, subject)
    return steps.empty ? { ...steps, after: [advance(at, VALUE)] } : steps
  }
  if (kind === 'document') {
    if (inner.mode === 'lost')
      return {
        checks: [check('a srcdoc, after markup that cannot be followed', '^\\d+$')],
        after: [within([kind, inner])],
        empty: '0',
      }
    // A page in an attribute is read twice, so it is escaped twice.
    const { convert, checks, enclose, after, ...rest } = planFor(inner, subject, adapt)
    return {
      ...rest,
      convert: [...convert, ...checks, ...(isBareStart(inner) ? [NOT_EMPTY] : []), ...enclose],
      after: after.map((next) => within([kind, next])),
    }
  }
  if (kind === 'style') return { checks: [check('a style', stylePattern(inner as string))] }
  if (kind === 'text' || kind === 'type' || (kind === 'meta' && !at.type)) return {}

  const url = at.content![1] as string
  if (url === UNTOLD) return { checks: [check('a URL that may run a script', '^[\\w./ -]*$')] }
  const checks = kind === 'srcset' ? [textStep('inertSources')] : []
  if (!isSchemeOpen(url)) return { checks }
  const isData = url.includes(':')
  const after = isData || /^[a-z]*:/i.test(subject.following ?? '') ? (subject.following ?? '') : ''
  checks.push(textStep('inertUrl', literal(url), literal(after), literal(showsImage(at))))
  return isData || after ? { checks, after: [within([kind, isData ? 'x:' : 'x'])] } : { checks }
}

export const NOT_EMPTY = /* @__PURE__ */ check('an attribute without quotes, where it cannot be empty', '[^]')
