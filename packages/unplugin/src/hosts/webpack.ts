// webpack, Rspack and Rsbuild, in which unplugin's `transform` is a loader.
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import type { PluginOptions } from '../options.ts'
import { SOURCE_ID, TEXT_LOADER } from '../paths.ts'
import { cacheKey } from './cache-key.ts'
import { holdsParser, type Import, parserFault } from './guard.ts'
import type { Context, Core, Host, Origin } from './host.ts'
import type { LinkingCompiler, LinkingLoader } from './webpack-graph.ts'
import { guardLinks, keepLinks, unlessMisled } from './webpack-links.ts'

interface Hook<Args extends unknown[]> {
  tap(name: string, callback: (...args: Args) => void): void
}

interface Module {
  resource?: string
}

interface Compilation {
  errors: Error[]
  moduleGraph: { getIncomingConnections(module: Module): Iterable<{ originModule?: Module | null }> }
  getAssets(): readonly { name: string; source: { source(): string | Uint8Array } }[]
  hooks: { finishModules: Hook<[Iterable<Module>]>; afterProcessAssets: Hook<[]> }
}

type Cache = boolean | { type?: string; version?: string }

interface Compiler {
  context: string
  options: {
    cache?: Cache
    experiments?: { cache?: Cache }
    module: { rules: unknown[] }
    optimization: { minimize?: boolean }
  }
  hooks: { thisCompilation: Hook<[Compilation]> }
}

type LoaderContext = LinkingLoader & {
  resourceQuery: string
  rootContext: string
  _module?: { type?: string }
  loaders: { path: string }[]
  addDependency(file: string): void
  addMissingDependency(path: string): void
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false>
}

interface Rsbuild {
  modifyRspackConfig(change: (config: { plugins: unknown[] }) => void): void
}

/** The package can name itself, wherever its files are. */
export const loaderPath = (): string => createRequire(import.meta.url).resolve('prefmt/loader')

function usesThreads(rule: unknown): boolean {
  if (typeof rule === 'string') return rule.includes('thread-loader')
  if (Array.isArray(rule)) return rule.some(usesThreads)
  const { loader, use, rules, oneOf } = Object(rule)
  return [loader, use, rules, oneOf].some((part) => part && usesThreads(part))
}

/** thread-loader sends the loaders after it to another process, with their options as JSON. unplugin's cannot go there. */
const standaloneRule = (options: PluginOptions, ident: string) => ({
  test: SOURCE_ID,
  enforce: 'pre',
  use: [{ loader: loaderPath(), options, ident }],
})

function originOf(context: Context): Origin {
  const loader = (context.getNativeBuildContext!() as { loaderContext?: unknown }).loaderContext as LoaderContext
  const { resourcePath, resourceQuery, rootContext, _module, loaders } = loader
  return {
    id: resourcePath + resourceQuery,
    root: rootContext,
    isAsset: !!_module?.type?.startsWith('asset') || loaders.some(({ path }) => TEXT_LOADER.test(path)),
    resolve: unlessMisled(
      loader,
      async (specifier, importer) =>
        (await loader.getResolve({ dependencyType: 'esm' })(dirname(importer), specifier)) || undefined,
    ),
    rely: (links) => keepLinks(loader, links),
    settings: { loaders },
    watch(files, awaited) {
      for (const file of files) loader.addDependency(file)
      for (const path of awaited) loader.addMissingDependency(path)
    },
  }
}

export function webpackHost(core: Core): Host {
  const key = cacheKey(core.options)
  function apply(given: object): void {
    const compiler = given as Compiler
    const { cache, experiments, module } = compiler.options
    // unplugin has just put its rule first. Loaders run from the last, and this one must see a file as it was written.
    const rule = module.rules.shift()
    module.rules.push(usesThreads(module.rules) ? standaloneRule(core.options, key) : rule)
    // Rspack 1 has its cache among the experiments.
    for (const stored of [cache, experiments?.cache]) {
      if (typeof stored === 'object' && stored.type === 'persistent') stored.version = `${stored.version ?? ''}|${key}`
    }
    if (core.options.modules) guardLinks(given as LinkingCompiler, () => core.projectAt(compiler.context))
    if (core.options.strict)
      compiler.hooks.thisCompilation.tap('prefmt', (compilation) => checkAssets(core, compiler, compilation))
  }
  const setup = (api: Rsbuild) => api.modifyRspackConfig(({ plugins }) => void plugins.push({ apply }))
  // The name becomes the loader's ident, by which webpack's cache, and a second instance, tell options apart.
  return { originOf, hooks: { name: key, webpack: apply, rspack: apply, rsbuild: { name: 'prefmt', setup } } }
}

function checkAssets(core: Core, compiler: Compiler, compilation: Compilation): void {
  // Only the minifier takes unused code out.
  if (!compiler.options.optimization.minimize) return
  const imports: Import[] = []
  compilation.hooks.finishModules.tap('prefmt', (modules) => {
    for (const module of modules) {
      for (const { originModule } of compilation.moduleGraph.getIncomingConnections(module)) {
        if (originModule?.resource && module.resource) imports.push([originModule.resource, module.resource])
      }
    }
  })
  compilation.hooks.afterProcessAssets.tap('prefmt', () => {
    const scripts = compilation.getAssets().filter(({ name }) => /\.[cm]?js(?:\?|$)/.test(name))
    if (compilation.errors.length > 0 || !scripts.some(({ source }) => holdsParser(String(source.source())))) return
    const message = parserFault(core.projectAt(compiler.context), imports)
    if (message) compilation.errors.push(Object.assign(new Error(message), { stack: '' }))
  })
}
