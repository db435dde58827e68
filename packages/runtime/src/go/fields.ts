import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import { type Budget, metered } from '../base/budget.ts'
import { expected, isIterable } from '../base/expect.ts'
import { isForbidden, isSettled } from '../values/lookup.ts'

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
  if (source instanceof Map) return source.get(key)
  if (typeof source !== 'object' || !source) return expected(`an object with the field ${key}`, source)
  // Compiled code does not read these two itself.
  const found = key === 'caller' || key === 'arguments' ? (source as Record<string, unknown>)[key] : read
  if (typeof found !== 'function')
    return found === undefined && isIterable(source) && isBuiltIn(Object.getPrototypeOf(source))
      ? expected(`an object with the field ${key}`, source)
      : found
  // As in Go, a method runs, and a function that is data waits for `call`.
  if (Object.hasOwn(source, key)) return found.bind(source)
  return isUsersMethod(source, key) ? found.call(source) : undefined
}

/** Whether a prototype is the engine's or the platform's, such as Array's or Buffer's. */
function isBuiltIn(prototype: object | null): boolean {
  const type = prototype && Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
  return typeof type === 'function' && (isNative(type) || (globalThis as Record<string, unknown>)[type.name] === type)
}

const isNative = (method: unknown) => /\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(method))

const usersMethods = /* @__PURE__ */ new WeakSet<Method>()

function isUsersMethod(source: object, key: string): boolean {
  const method = (source as Record<string, Method>)[key]!
  if (usersMethods.has(method)) return true
  let owner = source
  while (owner && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner)
  return !isBuiltIn(owner) && !isNative(method) && !!usersMethods.add(method)
}

/** `.Method arg …` */
export function goMethod(source: unknown, key: string, ...args: unknown[]): unknown {
  if (source === undefined) return undefined
  const method = typeof source === 'object' && source && !isForbidden(key) && (source as Record<string, unknown>)[key]
  const callable = typeof method === 'function' && (Object.hasOwn(source!, key) || isUsersMethod(source!, key))
  return callable ? method.apply(source, args) : fail('type', `${key} is not a method, but has arguments`)
}

export const goRequired = (value: unknown, key: string): unknown =>
  value === undefined ? fail('missing', `"${key}" is missing`) : value

export const goCall = (callee: unknown, ...args: unknown[]): unknown =>
  typeof callee === 'function' ? callee(...args) : expected('a function', callee)

/** A list can only be the caller's own, and costs nothing to pass on. */
export const goMetered = (value: unknown, budget: Budget): unknown =>
  typeof value === 'string' ? metered(value, budget) : value

export const goRaw = (value: unknown): unknown => value
