import { fail } from '@prefmt/compiler/entries/shared.ts'
import { type Budget, chargeForLength } from '../base/budget.ts'
import { expected, isIterable } from '../base/expect.ts'
import { isForbidden, isSettled } from '../values/lookup.ts'
import { isBuiltIn, isUsersMember } from './ownership.ts'

// `undefined` is Go's "no value".

type Method = (...args: unknown[]) => unknown

/** The first field of a chain, as in `.A`. */
export const goField = (found: unknown, source: unknown, key: string): unknown =>
  isSettled(found, source) ? found : resolve(found, source ?? undefined, key)

/** A later field, as `B` in `.A.B`, where a nil before it is an error. */
export const goNextField = (found: unknown, source: unknown, key: string): unknown =>
  isSettled(found, source) ? found : resolve(found, source, key)

function resolve(read: unknown, source: unknown, key: string): unknown {
  if (source === undefined) return undefined
  if (isOwnMethod(source)) {
    const result = source() as Record<string, unknown> | undefined
    return goNextField(isForbidden(key) ? undefined : result?.[key], result, key)
  }
  if (source instanceof Map && (source.has(key) || !isUsersMember(source, key))) return source.get(key)
  if (typeof source !== 'object' || !source) return expected(`an object with the field ${key}`, source)
  // Compiled code does not read these two itself.
  const found = key === 'caller' || key === 'arguments' ? (source as Record<string, unknown>)[key] : read
  if (typeof found !== 'function')
    return found === undefined && isIterable(source) && isBuiltIn(Object.getPrototypeOf(source))
      ? expected(`an object with the field ${key}`, source)
      : found
  // As in Go, a method runs. An own one may be data too, so it waits for `call` or for whatever needs its value.
  if (!Object.hasOwn(source, key)) return isUsersMember(source, key) ? found.call(source) : undefined
  const bound = found.bind(source)
  if (bound.length === 0) ownMethods.add(bound)
  return bound
}

const ownMethods = /* @__PURE__ */ new WeakSet<object>()
const isOwnMethod = (value: unknown): value is Method => typeof value === 'function' && ownMethods.has(value)

export const goResult = (value: unknown): unknown => (isOwnMethod(value) ? value() : value)

/** `.Method arg …` */
export function goMethod(owner: unknown, key: string, ...args: unknown[]): unknown {
  const source = goResult(owner)
  if (source === undefined) return undefined
  const method = typeof source === 'object' && source && !isForbidden(key) && (source as Record<string, unknown>)[key]
  const callable = typeof method === 'function' && (Object.hasOwn(source!, key) || isUsersMember(source!, key))
  return callable ? method.apply(source, args) : fail('type', `${key} is not a method, but has arguments`)
}

export const goRequired = (value: unknown, key: string): unknown =>
  value === undefined ? fail('missing', `"${key}" is missing`) : value

export const goCall = (callee: unknown, ...args: unknown[]): unknown =>
  typeof callee === 'function' ? callee(...args) : expected('a function', callee)

/** A list can only be the caller's own, and costs nothing to pass on. */
export const goChargeForText = (value: unknown, budget: Budget): unknown =>
  typeof value === 'string' ? chargeForLength(value, budget) : value

export const goRaw = (value: unknown): unknown => value

export const goOrZero = (value: unknown): unknown => (value === undefined ? '' : value)

/** A mistake in the template that counts only if its code runs. */
export const goFault = (message: string, ..._: unknown[]): never => fail('syntax', message)
