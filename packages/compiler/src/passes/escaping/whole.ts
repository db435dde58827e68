// Which steps can work on text that holds escaped values, and leave each whole and inert.

import type { Expression, Step } from '../../ast.ts'
import { OWN_FORMAT_FIRST } from '../../ast.ts'
import { builtInName, isStyling } from '../../filters.ts'
import type { EscapeName, Options } from '../../options.ts'
import { call, textStep } from '../../parse/build.ts'
import { fillOf, parseSpec, type Spec } from '../../spec.ts'

export type EscapeKind = EscapeName | 'function'

/** These make a text of their own, or none, of what they are given. */
const DERIVING =
  'raw default length plural bytes currency bar iso date join number percent compact list relative localDate localTime duration ordinal plus minus times dividedBy'
const RECASING = 'upper lower capitalize'
export const isRecasing = (name = ''): boolean => `${RECASING} title`.split(' ').includes(name)
/** A second escape leaves the first one whole. */
const ESCAPING = 'html url js json quote inspect csv shell'

const WHOLE: Record<string, string> = /* @__PURE__ */ (() => ({
  html: `${DERIVING} ${RECASING} ${ESCAPING} trim indent repeat table`,
  url: `${DERIVING} ${RECASING} ${ESCAPING} title trim indent repeat table stripAnsi`,
  shell: `raw default length join ${RECASING} title trim indent repeat shell`,
  csv: `raw default length join ${RECASING} title csv`,
}))()

/** Of an escape that we do not know, only that it must not be cut. */
const CUTTING = ['truncate', 'reverse', 'first', 'last', 'split', 'slice', 'get', 'sort', 'map']

/** The step, or one that does the same with more care. Undefined if it could break an escaped value. */
export function keepingWhole(step: Step, kind: EscapeKind, options: Options): Step | undefined {
  if (step.type === OWN_FORMAT_FIRST) return keepingWhole(step.step, kind, options)
  if (step.type === 'Format') return isHarmless(step.spec, kind) && !step.precision ? step : undefined
  if (step.type === 'Call' && step.helper === 'formatBy') return withSizeOnly(step, kind, options)
  const name = builtInName(options, step)
  // A disarmed value has no controls left but whole colour codes, which no filter cuts.
  if (kind === 'terminal' || step.type === 'Choice' || (step.type === 'Filter' && !name)) return step
  // A link ends in a backslash, and a code before a CSV cell's quote makes that quote plain text.
  if (isStyling(options, step)) return kind === 'csv' || (kind === 'shell' && name === 'link') ? undefined : step
  // With a most width, a table breaks words.
  if (name === 'table' && step.type === 'Filter' && step.arguments[2]) return undefined
  if (kind === 'function') return CUTTING.includes(name!) ? undefined : step
  const isMarkup = kind === 'html' || kind === 'url'
  if (step.type === 'Call') return isMarkup && step.helper !== 'codeStyle' ? step : undefined
  if (name === 'wrap' && kind === 'html') return textStep('wrapHtml', step.arguments[0]!)
  if (name === 'replace') return isMarkup && missesEscapes(step.arguments[0]!, kind) ? step : undefined
  return WHOLE[kind]!.split(' ').includes(name!) ? step : undefined
}

function isHarmless(spec: Spec, kind: EscapeKind): boolean {
  const cuts = spec.precision !== undefined && (!spec.type || spec.type === 's')
  if (kind === 'terminal') return spec.type !== 'c' && !(cuts && spec.codepoints)
  // A fill could be the start of a tag, or a backslash before a quote.
  return kind !== 'csv' && !cuts && spec.type !== 'c' && (kind === 'function' || !/[<&%\\'"`$]/.test(fillOf(spec)))
}

/** A spec with a nested value, which may only be its width: any other text could hold a precision. */
function withSizeOnly(step: Extract<Step, { type: 'Call' }>, kind: EscapeKind, options: Options): Step | undefined {
  const [text, ...settings] = step.arguments
  const items = text?.type === 'List' ? text.items : []
  const spec = parseSpec(
    items.map((item) => (item.type === 'Literal' ? item.value : 1)).join(''),
    options.width === 'codepoints',
  )
  if (!spec || !isHarmless(spec, kind)) return undefined
  const sizes = items.map((item) => (item.type === 'Literal' ? item : call('sizeOnly', item)))
  return { ...step, arguments: [{ type: 'List', joined: true, items: sizes }, ...settings] }
}

const ENTITIES = ['&amp;', '&lt;', '&gt;', '&quot;', '&#39;']

/** Whether a search can match no part of what the escape writes. */
function missesEscapes(search: Expression, kind: EscapeKind): boolean {
  if (search.type !== 'Literal' || typeof search.value !== 'string' || !search.value) return false
  const text = search.value.toLowerCase()
  if (kind === 'url') return !/%|^[\da-f]/.test(text)
  const startsWithin = (entity: string, at: number) => entity.startsWith(text, at) || text.startsWith(entity.slice(at))
  return ENTITIES.every((entity) => {
    const letters = [...entity]
    const endsWithin = letters.some((_, at) => text.endsWith(entity.slice(0, at + 1)))
    return !text.includes(entity) && !endsWithin && !letters.some((_, at) => startsWithin(entity, at))
  })
}
