interface Deno {
  permissions?: { querySync(permission: { name: 'env' }): { state: string } }
}

/** The process's environment. Deno throws or asks the user when it is read without leave, so there it may be undefined. */
export function environment(): Record<string, string | undefined> | undefined {
  const state = (globalThis as { Deno?: Deno }).Deno?.permissions?.querySync({ name: 'env' }).state
  return state === undefined || state === 'granted' ? globalThis.process?.env : undefined
}
