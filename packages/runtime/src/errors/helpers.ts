import type { Render } from '../base/configure.ts'

/** What a template of `errorf` renders: its text, and then the value of each `%w`. */
export type Wrapping = [message: string, ...wrapped: unknown[]]

/** `%w` prints an error's message without its name, so that a chain of them reads as one sentence. */
export const errorMessage = (value: unknown): unknown => (value instanceof Error ? value.message : value)

/** The stack starts at whoever called `maker`. */
export function wrappingError([message, ...wrapped]: Wrapping, maker: (...args: never[]) => unknown): Error {
  const cause = wrapped.length > 1 ? new AggregateError(wrapped) : wrapped[0]
  // Taking a stack is most of the cost of an error, so the one that would be replaced is not taken.
  const limit = Error.stackTraceLimit
  const skips = 'captureStackTrace' in Error && Reflect.set(Error, 'stackTraceLimit', 0)
  const error = new Error(message, wrapped.length > 0 ? { cause } : {})
  if (skips) Error.stackTraceLimit = limit
  Error.captureStackTrace?.(error, maker)
  return error
}

export const errorWith = (render: Render<Wrapping>, ...values: unknown[]): Error =>
  wrappingError(render(...values), errorWith)
