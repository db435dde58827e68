// A value as a user's filter sees it: of the same kind, with every text that can be read from it escaped.
// Plain data is copied. Any other object can make text at any time, so it is seen through a proxy.

import { SHORT } from '../base/long-text.ts'
import { withParts } from './copy.ts'
import { temporalKind } from './foreign.ts'

type Key = string | symbol
type Callable = (...args: unknown[]) => unknown

/** What each copy and proxy stands for. It is shared, since one argument can be given to a method of another. */
const originals = /* @__PURE__ */ new WeakMap<object, unknown>()

/** Such a key is harmless anywhere, and code that spreads an object relies on it. */
const NAME = /^_?[a-z\d]+(?:[_-][a-z\d]+)*$/i

const isObject = (value: unknown): value is object => Object(value) === value

const isBare = (value: object, ...kinds: { prototype: unknown }[]) =>
  kinds.some((kind) => Object.getPrototypeOf(value) === kind.prototype) && Reflect.ownKeys(value).length === 0

const holdsNoText = (value: object) => isBare(value, Date, Number, Boolean, ArrayBuffer) || !!temporalKind(value)

/** A subclass, such as Buffer, has methods of its own. */
const isTypedArray = (value: object): value is Uint8Array =>
  ArrayBuffer.isView(value) &&
  Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === Object.getPrototypeOf(Uint8Array.prototype)

/** A typed array that shows only its numbers. Undefined if it has properties to show as well. */
function onlyNumbers(array: Uint8Array): object | undefined {
  const kind = Object.getPrototypeOf(array)
  const [buffer, offset, length] = ['buffer', 'byteOffset', 'length'].map((key) => Reflect.get(kind, key, array))
  // Its properties can be listed only together with every index, so a long one goes without them.
  if (length > SHORT) return new kind.constructor(buffer, offset, length)
  return Reflect.ownKeys(array).length === length ? array : undefined
}

/** A method that reads only through its receiver, or that gives back parts of the text that the filter gave it. */
const addsNoText = (owner: object, key: Key, method: unknown) =>
  typeof method === 'function' &&
  (key === 'constructor' ||
    [Object, Array, Function].some(
      ({ prototype }) => Object.getOwnPropertyDescriptor(prototype, key)?.value === method,
    ) ||
    (owner instanceof RegExp && typeof key === 'symbol' && method === Reflect.get(RegExp.prototype, key)))

export class EscapedView {
  readonly #escape: (text: string) => string
  readonly #unescape: (text: string) => string
  /** The texts that were handed out, by their escaped form. */
  readonly #texts = new Map<string, string>()
  readonly #views = new Map<unknown, unknown>()

  /** `restore` undoes the escape as far as it can, for a text that the filter gives to a method. */
  constructor(convert: (text: string) => string, restore: (text: string) => string) {
    this.#escape = convert
    this.#unescape = restore
  }

  /** `finished` has what the filter's own callbacks have made, from parts that were escaped already. */
  of(value: unknown, finished?: Set<unknown>): unknown {
    const copies = new Map<object, object>()
    const view = withParts(value, (part) => (finished?.has(part) ? part : this.#change(part)), copies)
    for (const [original, copy] of copies) if (copy !== original) originals.set(copy, original)
    return view
  }

  #change(part: unknown): unknown {
    if (typeof part === 'string') return this.#text(part)
    if (typeof part === 'symbol')
      return this.#key(part.description ?? '0') === (part.description ?? '0') ? part : Symbol()
    if (!isObject(part) || this.#isData(part)) return undefined
    if (holdsNoText(part)) return part
    if (part instanceof String) return Object(this.#text(String(part)))
    return this.#views.get(part) ?? (isTypedArray(part) ? onlyNumbers(part) : undefined) ?? this.#proxy(part)
  }

  #text(text: string): string {
    const escaped = this.#escape(text)
    if (escaped !== text) this.#texts.set(escaped, text)
    return escaped
  }

  #key(key: Key): Key {
    return typeof key === 'symbol' || NAME.test(key) ? key : this.#text(key)
  }

  /** Whether a copy of its items or entries has all that there is to read. */
  #isData(value: object): boolean {
    const prototype = Object.getPrototypeOf(value)
    // The prototype of a plain array is an array, in any realm.
    if (Array.isArray(value)) return Array.isArray(prototype) && Reflect.ownKeys(value).at(-1) === 'length'
    if (prototype && prototype !== Object.prototype) return isBare(value, Map, Set)
    return Reflect.ownKeys(value).every((key) => {
      const { enumerable, get } = Object.getOwnPropertyDescriptor(value, key)!
      return enumerable && !get && typeof key === 'string' && this.#key(key) === key
    })
  }

  /** An object's own code works on the real values, and its result is escaped once. */
  #original(value: unknown): unknown {
    if (typeof value === 'string') return this.#texts.get(value) ?? this.#unescape(value)
    return (isObject(value) && originals.get(value)) || value
  }

  #call(args: unknown[], run: (args: unknown[]) => unknown): unknown {
    const finished = new Set<unknown>()
    const given = args.map((arg) => {
      if (typeof arg !== 'function' || originals.has(arg)) return this.#original(arg)
      return new Proxy(arg as Callable, {
        apply: (callback, self, parts) => {
          const result = callback.apply(this.of(self), this.of(parts, finished) as unknown[])
          finished.add(result)
          return result
        },
      })
    })
    return this.of(run(given), finished)
  }

  #proxy(real: object): object {
    const realKey = (key: Key) => (typeof key === 'string' && this.#texts.has(key) ? this.#texts.get(key)! : key)
    const get = (_: unknown, key: Key) => {
      const part = Reflect.get(real, realKey(key))
      if (addsNoText(real, key, part)) return real instanceof RegExp && typeof key === 'symbol' ? part.bind(real) : part
      // A loop that reads a list at each round must not copy it each time.
      return isObject(part) ? (this.#views.get(part) ?? this.#views.set(part, this.of(part)).get(part)) : this.of(part)
    }
    // A proxy must give a frozen target's properties as they are, so its target is a blank of the same kind.
    const blank = typeof real === 'function' ? Object.bind(null) : Array.isArray(real) ? [] : {}
    const proxy: object = new Proxy(blank, {
      get,
      has: (_, key) => realKey(key) in real,
      set: (_, key, value) => Reflect.set(real, realKey(key), this.#original(value)),
      deleteProperty: (_, key) => Reflect.deleteProperty(real, realKey(key)),
      ownKeys: () => [...new Set(Reflect.ownKeys(real).map((key) => this.#key(key)))],
      getOwnPropertyDescriptor: (_, key) => {
        const own = Reflect.getOwnPropertyDescriptor(real, realKey(key))
        if (key === 'length' && Array.isArray(real)) return { value: real.length, writable: true }
        return own && { enumerable: own.enumerable!, configurable: true, get: () => get(_, key) }
      },
      getPrototypeOf: () => {
        const prototype = Object.getPrototypeOf(real)
        // `for … in` lists inherited keys too.
        for (const key in prototype) if (this.#key(key) !== key) return this.of(prototype)
        return prototype
      },
      apply: (_, self, args) =>
        this.#call(args, (given) => Reflect.apply(real as Callable, this.#original(self), given)),
      construct: (_, args) => this.#call(args, (given) => Reflect.construct(real as Callable, given)) as object,
    })
    originals.set(proxy, real)
    this.#views.set(real, proxy)
    return proxy
  }
}
