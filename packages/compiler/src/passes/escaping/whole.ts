// Which steps can work on text that holds escaped values, and leave each whole and inert.

import { factsOf } from '../../filters/facts.ts'
import { recordOf } from '../../filters/index.ts'
import type { Step } from '../../tree/ast.ts'
import { call } from '../../tree/build.ts'
import type { EscapeKind, Options } from '../../tree/options.ts'
import { fillOf, parseSpec, type Spec } from '../../tree/spec.ts'
import { plainStep } from '../../tree/walk.ts'

/** The step, or one that does the same with more care. Undefined if it could break an escaped value. */
export function keepingWhole(written: Step, kind: EscapeKind, options: Options): Step | undefined {
  const step = plainStep(written)
  if (step.type === 'Format') return isHarmless(step.spec, kind) && !step.precision ? step : undefined
  if (step.type === 'Call' && step.helper === 'formatBy') return withSizeOnly(step, kind, options)
  if (factsOf(options, step).keeps.includes(kind)) return step
  return step.type === 'Filter' ? recordOf(options, step)?.onEscaped?.(step, kind) : undefined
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
