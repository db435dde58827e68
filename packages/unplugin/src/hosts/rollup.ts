// The hooks that Rollup, Rolldown and Vite share.
import { resolve } from 'node:path'
import type { FormatError } from '@prefmt/compiler/diagnostics/format-error.ts'
import type { Resolve } from '../listed-modules.ts'
import { fileOf, NOT_CODE, SCRIPT, TEMPLATE_FILE } from '../paths.ts'
import { precompile } from '../precompile.ts'
import type { Project } from '../project.ts'
import type { Result } from '../result.ts'
import type { Settings } from '../rewrite/index.ts'
import { holdsParser, parserFault } from './guard.ts'

interface Log {
  message: string
  loc?: { file: string; line: number; column: number }
}

export interface HookContext {
  addWatchFile(file: string): void
  warn(log: Log): void
  error(log: Log): never
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: boolean | string } | null>
  getModuleIds(): Iterable<string>
  getModuleInfo(
    id: string,
  ): { attributes?: { type?: string }; importedIds: string[]; dynamicallyImportedIds: string[] } | null
}

function deliver(context: HookContext, project: Project, { code, map, errors, warnings, watch }: Result) {
  const describe = ({ message, file = '', line, column = 1 }: FormatError): Log =>
    line ? { message, loc: { file: resolve(project.root, file), line, column: column - 1 } } : { message }
  for (const file of watch) context.addWatchFile(file)
  for (const warning of warnings) context.warn(describe(warning))
  if (errors[0]) context.error({ ...describe(errors[0]), message: errors.map(({ message }) => message).join('\n\n') })
  return code === undefined ? undefined : { code, map }
}

const resolverOf =
  (context: HookContext): Resolve =>
  async (specifier, importer) => {
    const found = await context.resolve(specifier, importer)
    return found?.external ? undefined : found?.id
  }

export interface Host {
  project(): Project
  /** Whether the bundler has been told to treat this file as text or as an asset. */
  isAsset?(id: string, context: HookContext): boolean
  /** Hears which other files a module's code depends on. */
  note?(id: string, files: string[]): void
}

const takes = (host: Host, context: HookContext, id: string, kind: RegExp): boolean =>
  id[0] !== '\0' && (kind.test(fileOf(id)) || kind.test(id)) && !NOT_CODE.test(id) && !host.isAsset?.(id, context)

export const transformHook = (host: Host, kind: RegExp, settings = (): Settings => ({})) =>
  async function (this: HookContext, code: string, id: string) {
    if (!takes(host, this, id, kind)) return undefined
    const project = host.project()
    const result = await precompile(code, fileOf(id), project, resolverOf(this), settings())
    if (!result) return undefined
    host.note?.(id, result.watch)
    return deliver(this, project, result)
  }

export const rollupPlugin = (host: Host) => ({
  name: 'prefmt',

  async load(this: HookContext, id: string) {
    if (!takes(host, this, id, TEMPLATE_FILE)) return undefined
    const result = await precompile('', fileOf(id), host.project(), resolverOf(this))
    return result && { ...deliver(this, host.project(), result)!, moduleType: 'js' }
  },

  transform: transformHook(host, SCRIPT),

  generateBundle(this: HookContext, _: unknown, bundle: Record<string, { code?: string }>) {
    if (!host.project().options.strict || !Object.values(bundle).some(({ code = '' }) => holdsParser(code))) return
    const imports = [...this.getModuleIds()].flatMap((id) => {
      const { importedIds = [], dynamicallyImportedIds = [] } = this.getModuleInfo(id) ?? {}
      return [...importedIds, ...dynamicallyImportedIds].map((imported): [string, string] => [id, imported])
    })
    const message = parserFault(host.project(), imports)
    if (message) this.error({ message })
  },
})

/** `with { type: 'text' }`. Rolldown and Vite's dev server do not tell. */
export function hasTypeAttribute(id: string, context: HookContext): boolean {
  try {
    return !!context.getModuleInfo(id)?.attributes?.type
  } catch {
    return false
  }
}
