// What holds for every call of a helper, whichever syntax or filter makes it.
import { factsOfHelper } from '../filters/facts.ts'
import type { Facts, FilterRecord } from '../filters/record.ts'
import type { Statement, Value } from '../program/program.ts'
import { call, isText, local, makeCall } from '../program/values.ts'
import type { AnyHelper, HelperName } from '../tree/helpers.ts'
import { run } from './body.ts'
import type { Scope } from './scope.ts'

const helperSet = (...names: HelperName[]) => new Set<AnyHelper>(names)

/** These give a boolean, which the next ones would give back unchanged. */
// biome-ignore format: a name to a line would say no more
const TESTS = /* @__PURE__ */ helperSet('isEmpty', 'isNonempty', 'isZero', 'isNonzero', 'goEq', 'goNe', 'goLt', 'goLe', 'goGt', 'goGe', 'goNot')
const KEEP_BOOLEANS = /* @__PURE__ */ helperSet('truthy', 'goTruth', 'goResult')

const isBoolean = (value?: Value): boolean =>
  value?.kind === 'assign' ? isBoolean(value.value) : value?.kind === 'call' && TESTS.has(value.helper)

export function lowerCall(scope: Scope, helper: AnyHelper, args: Value[], returnsText: boolean): Value {
  if (KEEP_BOOLEANS.has(helper) && isBoolean(args[0])) return args[0]!
  const facts = factsOfHelper(helper)
  if (facts?.cost === 'grows') scope.unit.growers++
  if (!scope.unit.options.types) return makeCall(helper, args, returnsText)
  // The `types` option has no say in JSON.
  const isClippedText = helper === 'cClipped' && args[1]!.kind === 'constant' && args[1]!.value !== 'j'
  const honoured = (arg: Value, i: number) => {
    if (i === 0 && facts?.takes === 'texts' && !isSettled(arg)) return call('typedItems', arg, scope.option('types'))
    return isClippedText || (facts && becomesText(facts, i)) ? typed(scope, arg) : arg
  }
  return makeCall(helper, args.map(honoured), returnsText)
}

/** Whether a helper makes text of its argument at this index. */
function becomesText(facts: Facts | FilterRecord, index: number): boolean {
  if (index === 0 || !('args' in facts)) return facts.takes === 'text'
  const kind = facts.args[index - 1]?.kind
  return kind === 'text' || kind === 'insert'
}

const isSettled = (value: Value) => isText(value) || value.kind === 'constant' || value.kind === 'property'

/** A value that is about to become text, with the `types` option applied. */
export const typed = (scope: Scope, value: Value): Value =>
  !scope.unit.options.types || isSettled(value) ? value : call('typed', value, scope.option('types'))

/** So many of the longest results fit in a small heap, beside the output and the value. */
const MOST_UNCHECKED = 2

export function limitOutput(scope: Scope, into: Statement[]): void {
  if (scope.unit.growers - scope.checkedAt < MOST_UNCHECKED) return
  scope.checkedAt = scope.unit.growers
  into.push(run(call('bounded', local(scope.target))))
}
