// A template may call the methods of the user's classes, and none of the engine's or the platform's.
import { isForbidden } from '../values/lookup.ts'

const sourceOf = (code: unknown) => Function.prototype.toString.call(code)
const isNative = (code: unknown) => /\[native code\]\s*\}\s*$/.test(sourceOf(code))

let nodeSources: string[] | undefined

/** Node writes most of its classes in JavaScript and marks them in no way, but it does keep the text of its modules. */
function isNodes(type: unknown): boolean {
  try {
    const natives = (process as unknown as { binding(name: string): object }).binding('natives')
    nodeSources ??= Object.values(natives).filter((text) => typeof text === 'string')
  } catch {
    nodeSources = []
  }
  const source = sourceOf(type)
  // `class Foo {}` could be anyone's.
  return !/^[^{]*\{\s*\}$/.test(source) && nodeSources.some((text) => text.includes(source))
}

/** Where Node's text cannot be had, its emitters and streams are still known by these. */
const TELLTALES = ['removeAllListeners', 'unpipe', 'uncork']

const judged = /* @__PURE__ */ new WeakMap<object, boolean>()

/** Whether a prototype is the engine's or the platform's, such as Array's, Buffer's or EventEmitter's. */
export function isBuiltIn(prototype: object | null): boolean {
  if (!prototype) return false
  if (!judged.has(prototype)) {
    const type = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
    const isGlobal = () => (globalThis as Record<string, unknown>)[type.name] === type
    const isKnown = typeof type === 'function' && (isNative(type) || isGlobal() || isNodes(type))
    judged.set(prototype, isKnown || TELLTALES.some((name) => Object.hasOwn(prototype, name)))
  }
  return judged.get(prototype)!
}

const usersMethods = /* @__PURE__ */ new WeakSet<object>()

/** Whether an object has this property from the user's own code. */
export function isUsersMember(source: object, key: string): boolean {
  if (isForbidden(key) || !(key in source)) return false
  const member = (source as Record<string, unknown>)[key]
  if (usersMethods.has(member as object)) return true
  let owner = source
  while (owner && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner)
  if (isBuiltIn(owner)) return false
  return typeof member !== 'function' || (!isNative(member) && !!usersMethods.add(member))
}
