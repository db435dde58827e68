// Shorthands for the AST nodes that every front end builds.
import type { Call, Context, Expression, Field, Literal, Option, Step } from '../ast.ts'

export const NAMES: Context = { type: 'Context', name: 'names' }

export const literal = (value: Literal['value']): Literal => ({ type: 'Literal', value })

export const option = (name: Option['name'], key?: string): Option => ({ type: 'Option', name, key })

export const call = (helper: string, ...args: Expression[]): Call => ({ type: 'Call', helper, arguments: args })

/** A call of a helper that always returns a string. */
export const textCall = (helper: string, ...args: Expression[]): Call => ({
  type: 'Call',
  helper,
  arguments: args,
  returnsText: true,
})

export const field = (value: Expression, steps: Step[], name: string, start: number, end: number): Field => ({
  type: 'Field',
  value,
  steps,
  name,
  start,
  end,
})
