import { expected } from '../base/expect.ts'

/** The error and all that it wraps, depth first. Each comes once, so a cycle ends. */
function* chainOf(error: unknown): Iterable<unknown> {
  const seen = new Set<unknown>()
  for (const pending = [error]; pending.length > 0; ) {
    const next = pending.pop()
    if (seen.has(next)) continue
    seen.add(next)
    yield next
    if (typeof next !== 'object' || !next) continue
    if (next instanceof AggregateError) for (const inner of next.errors.toReversed()) pending.push(inner)
    if ('cause' in next) pending.push(next.cause)
  }
}

/**
 * Whether the error is `target` or wraps it, through causes and AggregateErrors.
 * @example
 * errorIs(errorf('load: %w', notFound), notFound) // true
 */
export function errorIs(error: unknown, target: unknown): boolean {
  for (const link of chainOf(error)) if (link === target) return true
  return false
}

/**
 * The first instance of a class among the error and what it wraps.
 * @example
 * errorAs(errorf('load: %w', new RangeError('too far')), RangeError)?.message // 'too far'
 */
export function errorAs<T>(error: unknown, type: abstract new (...args: never[]) => T): T | undefined {
  if (typeof type !== 'function' || !type.prototype) expected('a class', type)
  for (const link of chainOf(error)) if (link instanceof type) return link
  return undefined
}
