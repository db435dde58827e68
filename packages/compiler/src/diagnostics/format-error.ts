/** Why a template or a call failed. Codes are stable; messages may be reworded. */
export type ErrorCode =
  'syntax' | 'spec' | 'filter' | 'partial' | 'option' | 'missing' | 'type' | 'callback' | 'limit' | 'input' | 'query'

/**
 * The one error that prefmt throws.
 * @example
 * try { compile('{name') } catch (error) { if (error instanceof FormatError) console.log(error.code, error.column) }
 */
export class FormatError extends Error {
  override name = 'FormatError'
  declare readonly code: ErrorCode
  /** The field that was being rendered, in an error from a call. */
  declare readonly field?: string
  /** Where the fault is in the template. Both count from 1. */
  declare readonly line?: number
  declare readonly column?: number
  declare readonly file?: string
  declare readonly hint?: string
  /** The record that `writeEach` could not write. It counts from 0. */
  declare readonly index?: number

  constructor(code: ErrorCode, message: string, details?: ErrorDetails) {
    super(message)
    Object.assign(this, { code }, details)
  }
}

export interface ErrorDetails {
  field?: string
  line?: number
  column?: number
  file?: string
  hint?: string
  index?: number
  cause?: unknown
}

export function fail(code: ErrorCode, message: string): never {
  throw new FormatError(code, message)
}
