// URLSearchParams and FormData as the values of a query.

/** `URLSearchParams` or `FormData`, from any realm or library. */
interface FormValues extends Iterable<[string, unknown]> {
  getAll(name: string): unknown[]
}

/** The lists that stand for a name which came more than once. */
const repeated = /* @__PURE__ */ new WeakSet<object>()

export const isRepeated = (value: object): boolean => repeated.has(value)

/** A source of names. A form is known by its tag, since Node loads its whole HTTP client for a look at `FormData`. */
export function sqlValues(source: unknown): unknown {
  const tag = (source as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag]
  return tag === 'URLSearchParams' || tag === 'FormData' ? entriesOf(source as FormValues) : source
}

function entriesOf(form: FormValues): Map<string, unknown> {
  const entries = new Map<string, unknown>()
  for (const [name, value] of form) {
    const earlier = entries.get(name)
    if (earlier === undefined) entries.set(name, value)
    else if (Array.isArray(earlier)) earlier.push(value)
    else {
      const list = [earlier, value]
      repeated.add(list)
      entries.set(name, list)
    }
  }
  return entries
}
