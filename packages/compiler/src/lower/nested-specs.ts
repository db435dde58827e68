import type { Value } from '../program/program.ts'
import { call, choose, concat, constant, makeCall } from '../program/values.ts'
import type { Expression } from '../tree/ast.ts'
import { parseSpec, specFault } from '../tree/spec.ts'
import { asText, lowerExpression } from './expressions.ts'
import type { Scope } from './scope.ts'
import { layoutOf, lowerSpec } from './specs.ts'

/**
 * `{x:{w}.{p}f}`, where each nested value is in the place of a size, as the same parts as a constant spec.
 * A value that turns out to be text can be any part of a spec, so then the call reads the spec after all.
 */
export function lowerNestedSizes(scope: Scope, value: Value, [text, ...settings]: Expression[]): Value | undefined {
  const items = text?.type === 'List' ? text.items : []
  const nested: Expression[] = items.filter((item) => item.type !== 'Literal')
  if (nested.length === 0 || nested.length > 2) return
  // Two digits cannot be a fill. A value is a size if that size follows it from one number to another.
  const readWith = (changed?: Expression) =>
    parseSpec(
      items.map((item) => (item.type === 'Literal' ? item.value : item === changed ? 20 : 10)).join(''),
      scope.unit.options.width === 'codepoints',
    )
  const spec = readWith()
  const [width, precision] = (['width', 'precision'] as const).map((size) =>
    nested.find((item) => spec?.[size] === 10 && readWith(item)?.[size] === 20),
  )
  if (!spec || specFault(spec) || nested.some((item) => item !== width && item !== precision)) return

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
