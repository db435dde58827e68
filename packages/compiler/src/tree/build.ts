// Shorthands for the AST nodes that every front end builds.
import type { Call, Context, Effect, Expression, Field, Literal, Located, Option, Step } from './ast.ts'
import type { ArgumentsOf, HelperName, StepArgumentsOf, TextHelper } from './helpers.ts'

export const NAMES: Context = { type: 'Context', name: 'names' }

export const STATE: Context = { type: 'Context', name: 'state' }

export const literal = (value: Literal['value']): Literal => ({ type: 'Literal', value })

export const option = (name: Option['name'], key?: string): Option => ({ type: 'Option', name, key })

export const TIME_ZONE: Option = { type: 'Option', name: 'timeZone' }

/** For a caller that has checked the count of arguments in its own way. */
export const callWith = (helper: HelperName, args: Expression[], returnsText = false): Call =>
  returnsText ? { type: 'Call', helper, arguments: args, returnsText } : { type: 'Call', helper, arguments: args }

export const call = <Name extends HelperName>(helper: Name, ...args: ArgumentsOf<Name, Expression>): Call =>
  callWith(helper, args as Expression[])

/** A call of a helper that always returns a string. */
export const textCall = <Name extends TextHelper>(helper: Name, ...args: ArgumentsOf<Name, Expression>): Call =>
  callWith(helper, args as Expression[], true)

/** A call as a step of a chain, where the value comes before these arguments. */
export const callStep = <Name extends HelperName>(helper: Name, ...args: StepArgumentsOf<Name, Expression>): Call =>
  callWith(helper, args as Expression[])

export const textStep = <Name extends TextHelper>(helper: Name, ...args: StepArgumentsOf<Name, Expression>): Call =>
  callWith(helper, args as Expression[], true)

export const field = (value: Expression, steps: Step[], name: string, start: number, end: number): Field => ({
  type: 'Field',
  value,
  steps,
  name,
  start,
  end,
})

/** Evaluates an expression at a place in the template, and prints nothing. */
export const effect = (value: Expression, { start, end }: Located, name = ''): Effect => ({
  type: 'Effect',
  value,
  name,
  start,
  end,
})

/** Whether the caller hands this value over directly. Only such a function is asked for names. */
export const isPassedByCaller = ({ type }: Expression): boolean =>
  type === 'Context' || type === 'Argument' || type === 'Capture'
