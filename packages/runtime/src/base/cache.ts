/** About a thousand ordinary templates, or a few very long ones. */
const CAPACITY = 1_100_000
const ENTRY_COST = 1000

/**
 * A bounded cache of two generations. When the young one is full the old one is dropped, and a hit in the old one
 * moves to the young one, so what is in use stays without any bookkeeping on a hit.
 */
export class Cache<Value> {
  #young = new Map<string, Value>()
  #old = new Map<string, Value>()
  #size = 0

  get(key: string): Value | undefined {
    const value = this.#young.get(key)
    return value === undefined ? this.#rescue(key) : value
  }

  set(key: string, value: Value): Value {
    this.#size += ENTRY_COST + key.length
    if (this.#size > CAPACITY) {
      this.#old = this.#young
      this.#young = new Map()
      this.#size = ENTRY_COST + key.length
    }
    this.#young.set(key, value)
    return value
  }

  #rescue(key: string): Value | undefined {
    const value = this.#old.get(key)
    return value && this.set(key, value)
  }
}

const MOST_REMEMBERED = 256

/** `make`, called once for each key. For keys that are few and come in runs, such as locales. */
export function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>()
  let lastKey: Key
  let last: Value | undefined
  return (key) => {
    if (last !== undefined && key === lastKey) return last
    let value = values.get(key)
    if (value === undefined) {
      if (values.size === MOST_REMEMBERED) values.clear()
      value = make(key)
      values.set(key, value)
    }
    lastKey = key
    last = value
    return value
  }
}
