// Rollup and Rolldown, and what Vite shares with them.
import { driftOf } from '../analyse/drift.ts'
import { fileOf, isCodeLoader, loaderFor, slashed, TEMPLATE_FILE } from '../paths.ts'
import { holdsParser, type Import, parserFault } from './guard.ts'
import type { Context, Core, Host, Origin } from './host.ts'
import { Lookout } from './lookout.ts'
import { wholeCoreFor } from './whole-core.ts'

/** unplugin hands these bundlers' own context to its hooks. */
interface RollupContext {
  meta: { watchMode?: boolean; rolldownVersion?: string }
  error(log: { message: string }): never
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: boolean | string } | null>
  getModuleIds(): Iterable<string>
  getModuleInfo(id: string): {
    code?: string | null
    attributes?: { type?: string }
    importedIds: readonly string[]
    dynamicallyImportedIds: readonly string[]
  } | null
}

/** `with { type: 'text' }`. Rolldown and Vite's dev server do not tell. */
function hasTypeAttribute(context: RollupContext, id: string): boolean {
  try {
    return !!context.getModuleInfo(id)?.attributes?.type
  } catch {
    return false
  }
}

/** What a bundler's own configuration says. */
interface Configured {
  root(): string | undefined
  isAsset(file: string): boolean
}

export function rollupLike(core: Core, { root, isAsset }: Configured) {
  /** A template file that another plugin has loaded is that plugin's. */
  const loaded = new Set<string>()
  const lookout = new Lookout()

  function originOf(given: Context, id: string): Origin {
    const context = given as Context & RollupContext
    return {
      id,
      root: root(),
      isAsset: TEMPLATE_FILE.test(fileOf(id)) ? !loaded.has(id) : isText(context, id),
      async resolve(specifier, importer) {
        const found = await context.resolve(specifier, importer)
        return found?.external ? undefined : found?.id
      },
      watch(files, awaited) {
        const { watchMode, rolldownVersion } = context.meta
        const needsStandIn = watchMode && rolldownVersion && awaited.length > 0
        for (const path of [...files, ...(needsStandIn ? [lookout.standIn(awaited)] : awaited)])
          context.addWatchFile(path)
      },
      emptyMap: { version: 3, sources: [], names: [], mappings: '' },
    }
  }

  const isText = (context: RollupContext, id: string) => isAsset(fileOf(id)) || hasTypeAttribute(context, id)

  const hooks = {
    closeWatcher: lookout.close,

    // Rolldown refuses to read a file that is not in UTF-8, and a template file need not be. `transform` reads it.
    load(this: RollupContext, id: string) {
      if (!TEMPLATE_FILE.test(fileOf(id)) || !core.takes({ id, root: root(), isAsset: isText(this, id) }))
        return undefined
      loaded.add(id)
      return { code: '', moduleType: 'js' }
    },

    buildEnd(this: RollupContext, error?: unknown) {
      const project = core.projectAt(root())
      for (const file of error ? [] : project.reliedOn) {
        const code = this.getModuleInfo(slashed(file))?.code ?? this.getModuleInfo(file)?.code
        const fault = typeof code === 'string' && driftOf(code, file, project)
        if (fault) this.error({ message: fault.message })
      }
    },

    generateBundle(this: RollupContext, _: unknown, bundle: Record<string, { type: string; code?: string }>) {
      if (!core.options.strict || !Object.values(bundle).some(({ code = '' }) => holdsParser(code))) return
      const imports = [...this.getModuleIds()].flatMap((id) => {
        const { importedIds = [], dynamicallyImportedIds = [] } = this.getModuleInfo(id) ?? {}
        return [...importedIds, ...dynamicallyImportedIds].map((imported): Import => [id, imported])
      })
      const message = parserFault(core.projectAt(root()), imports)
      if (message) this.error({ message })
    },
  }
  return { originOf, hooks }
}

export function rollupHost(core: Core): Host {
  const { originOf, hooks } = rollupLike(core, { root: () => undefined, isAsset: () => false })
  return { originOf, hooks: { rollup: { ...hooks, resolveId: { order: 'post', handler: wholeCore } } } }
}

/** Rollup leaves the `imports` of a package.json to its resolver, and a simple one does not read them. */
function wholeCore(specifier: string, importer?: string) {
  const id = wholeCoreFor(specifier, importer)
  return id && { id, moduleSideEffects: false }
}

export function rolldownHost(core: Core): Host {
  let input: { cwd?: string; moduleTypes?: Record<string, string> } = {}
  const { originOf, hooks } = rollupLike(core, {
    root: () => input.cwd,
    isAsset: (file) => !isCodeLoader(loaderFor(file, input.moduleTypes) ?? 'js'),
  })
  function options(inputOptions: typeof input): void {
    input = inputOptions
  }
  return { originOf, hooks: { rolldown: { ...hooks, options } } }
}
