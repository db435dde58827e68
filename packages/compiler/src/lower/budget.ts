import type { Value } from '../program/program.ts'
import { isText, makeCall } from '../program/values.ts'
import { lowerExpression } from './expressions.ts'
import type { Scope } from './scope.ts'

export const budgetOf = (scope: Scope): Value => lowerExpression(scope, { type: 'Context', name: 'budget' })

/** The value, after its length has been charged to the call's budget. */
export const charged = (scope: Scope, value: Value): Value =>
  makeCall('chargeForLength', [value, budgetOf(scope)], isText(value))
