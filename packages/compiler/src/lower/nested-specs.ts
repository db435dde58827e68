import type { Expression } from '../ast.ts'
import { parseSpec, specFault } from '../spec.ts'
import { asText, lowerExpression } from './expressions.ts'
import type { Value } from './program.ts'
import type { Scope } from './scope.ts'
import { layoutOf, lowerSpec } from './specs.ts'
import { call, choose, concat, constant, makeCall } from './values.ts'

/** Stand for the nested values, to find where in the spec they are. They are past the limits, so no spec has them. */
const PROBES = [90_000_001, 90_000_002]

/**
 * `{x:{w}.{p}f}`, where each nested value is in the place of a size, as the same parts as a constant spec.
 * A value that turns out to be text can be any part of a spec, so then the call reads the spec after all.
 */
export function lowerNestedSizes(scope: Scope, value: Value, [text, ...settings]: Expression[]): Value | undefined {
  const items = text?.type === 'List' ? text.items : []
  const nested: Expression[] = items.filter((item) => item.type !== 'Literal')
  if (nested.length === 0 || nested.length > PROBES.length) return
  const probeOf = (item: Expression) => PROBES[nested.indexOf(item)]
  const probed = items.map((item) => (item.type === 'Literal' ? item.value : probeOf(item))).join('')
  const spec = parseSpec(probed, scope.unit.options.width === 'codepoints')
  const width = nested.find((item) => probeOf(item) === spec?.width)
  const precision = nested.find((item) => probeOf(item) === spec?.precision)
  if (!spec || nested.some((item) => item !== width && item !== precision)) return
  if (specFault({ ...spec, ...(width && { width: 1 }), ...(precision && { precision: 1 }) })) return

  const [first, held] = scope.hold(value)
  const [firstWidth, heldWidth] = width ? scope.hold(lowerExpression(scope, width), 'width') : []
  const [firstPrecision, heldPrecision] = precision ? scope.hold(lowerExpression(scope, precision), 'precision') : []
  const parts = items.map((item) =>
    asText(scope, item === width ? heldWidth! : item === precision ? heldPrecision! : lowerExpression(scope, item)),
  )
  return choose(
    call('hasPlainSizes', first, firstWidth ?? constant(0), firstPrecision ?? constant(undefined)),
    lowerSpec(scope, held, layoutOf(spec, heldWidth, heldPrecision)),
    makeCall('formatBy', [held, concat(...parts), ...settings.map((node) => lowerExpression(scope, node))], true),
  )
}
