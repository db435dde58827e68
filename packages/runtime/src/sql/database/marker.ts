/** Marks the code that runs within a transaction, across its awaits. */
export interface Marker<Mark> {
  getStore(): Mark | undefined
  run<T>(mark: Mark, task: () => T): T
  /** A marker that is on slows every promise in the process. */
  disable(): void
}

/** Undefined where the platform has none. */
export function newMarker<Mark>(): Marker<Mark> | undefined {
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks')
  return hooks && new hooks.AsyncLocalStorage<Mark>()
}
