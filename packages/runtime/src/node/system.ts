import { hostname, networkInterfaces, userInfo } from 'node:os'
import { basename, dirname, normalize, parse, resolve, sep } from 'node:path'
import { text } from '../values/text.ts'

function userName(): string {
  try {
    return userInfo().username
  } catch {
    // A container can run under an id that has no account.
    return process.env.USER ?? String(process.getuid?.())
  }
}

function ownAddress(): string {
  const outward = Object.values(networkInterfaces()).flatMap((list) => list?.filter(({ internal }) => !internal) ?? [])
  return (outward.find(({ family }) => family === 'IPv4') ?? outward[0])?.address ?? '127.0.0.1'
}

/** Windows has no such ids, and gives -1. */
const readers = {
  hostname: (): string => hostname(),
  user: userName,
  pid: (): number => process.pid,
  ppid: (): number => process.ppid,
  uid: (): number => process.getuid?.() ?? -1,
  gid: (): number => process.getgid?.() ?? -1,
  euid: (): number => process.geteuid?.() ?? -1,
  egid: (): number => process.getegid?.() ?? -1,
  cwd: (): string => process.cwd(),
  executable: (): string => process.execPath,
  // biome-ignore lint/suspicious/noExplicitAny: a Record would not satisfy the type that `{env.HOME}` asks for
  env: (): any => process.env,
  ip: ownAddress,
  now: (): Date => new Date(),
}

export type System = { readonly [Name in keyof typeof readers]: ReturnType<(typeof readers)[Name]> }

/**
 * Facts about the process and its machine, each read when it is used. A template sees them only if it is given them.
 * @example
 * format('{user}@{hostname}', system)
 */
export const system = /* @__PURE__ */ (() =>
  Object.defineProperties(
    {},
    Object.fromEntries(Object.entries(readers).map(([name, get]) => [name, { get, enumerable: true }])),
  ))() as System

const variable = (name: unknown): string => (Object.hasOwn(process.env, text(name)) ? process.env[text(name)]! : '')

/**
 * `system` as functions, for the `filters` option of the Go syntaxes.
 * @example
 * compile('{hostname}: {env "HOME"}', { syntax: goFormatter, filters: systemFunctions })
 */
export const systemFunctions = /* @__PURE__ */ (() => ({
  ...readers,
  env: variable,
  expand: (value: unknown): string => text(value).replace(/\$(?:\{(\w+)\}|(\w+))/g, (_, a, b) => variable(a ?? b)),
}))()

function clean(path: unknown): string {
  const normal = normalize(text(path))
  return normal.endsWith(sep) && normal !== parse(normal).root ? normal.slice(0, -1) : normal
}

/**
 * Filters for file paths, which follow Go's `filepath` where Node's `path` differs.
 * @example
 * compile('{file|base}', { filters: pathFilters })({ file: '/var/log/app.log' }) // 'app.log'
 */
export const pathFilters = {
  absolute: (path: unknown): string => resolve(text(path)),
  base: (path: unknown): string => basename(text(path)) || clean(path),
  clean,
  directory: (path: unknown): string => clean(dirname(`${text(path)}_`)),
  extension: (path: unknown): string => /\.[^./\\]*$/.exec(text(path))?.[0] ?? '',
}
