import { dirname } from 'node:path'
import { markAssetUrls } from '../hosts/turbopack-urls.ts'
import type { LinkingCompiler, LinkingLoader } from '../hosts/webpack-graph.ts'
import { guardLinks, keepLinks, unlessMisled } from '../hosts/webpack-links.ts'
import type { Resolve } from '../listed-modules.ts'
import type { PluginOptions } from '../options.ts'
import { NOT_CODE, SCRIPT, TEMPLATE_FILE, TEXT_LOADER } from '../paths.ts'
import { fromPortable, isPortable } from '../portable-options.ts'
import { precompile, precompileAlone } from '../precompile.ts'
import { projectFor } from '../project.ts'
import type { Result, SourceMap } from '../result.ts'

type Cache = boolean | { type?: string }

/** The part of webpack's loader interface that every tool which takes loaders has. */
type LoaderContext = LinkingLoader & {
  resourceQuery?: string
  rootContext?: string
  _module?: { type?: string }
  _compiler?: LinkingCompiler & { options?: { cache?: Cache; experiments?: { cache?: Cache } } }
  cacheable?(isCacheable: boolean): void
  async?(): unknown
  getResolve?(options: object): (folder: string, specifier: string) => Promise<string | false>
  loaders?: { path: string }[]
  getOptions?(): PluginOptions
  addDependency?(file: string): void
  addMissingDependency?(path: string): void
  emitWarning?(warning: Error): void
  callback(error: Error | null, code?: string | Uint8Array, map?: SourceMap): void
}

/** A file that is left alone may be no text at all. */
export const raw = true

/** Whether the file is asked for as text or as an asset, and not as code. */
const isAsset = ({ resourceQuery = '', _module, loaders = [] }: LoaderContext) =>
  NOT_CODE.test(resourceQuery) ||
  !!_module?.type?.startsWith('asset') ||
  loaders.some(({ path }) => TEXT_LOADER.test(path))

/** Such a cache outlives a loader's options, and a loader cannot add to its key. */
const cachesOnDisk = ({ _compiler: { options } = {} }: LoaderContext) =>
  [options?.cache, options?.experiments?.cache].some((cache) => /^(?:filesystem|persistent)$/.test(Object(cache).type))

/**
 * Precompiles templates as a webpack-style loader. It must see a file first, so list it last.
 * @example
 * const rule = { test: /\.([jt]sx?|fmt|sql)$/, enforce: 'pre', loader: 'prefmt/loader' }
 */
export default function loader(this: LoaderContext, source: string | Uint8Array, map?: SourceMap): void {
  const options = this.getOptions?.() ?? {}
  const project = projectFor(fromPortable(options), this.rootContext)
  if (isAsset(this)) return void this.callback(null, source, map)
  const { resourcePath: file, loaders } = this
  const code = String(source).replace(/^\ufeff/, '')
  const finish = (result: Result = { errors: [], warnings: [], watch: [] }) => {
    const isOurs = TEMPLATE_FILE.test(file) || result.code !== undefined || project.concerns(code, file)
    if (cachesOnDisk(this) && isOurs) this.cacheable?.(false)
    keepLinks(this, result.links)
    const before = result.code ?? code
    const after = isPortable(options) && SCRIPT.test(file) ? markAssetUrls(before, file, project) : before
    deliver(this, after === before ? result : { ...result, code: after }, source, map)
  }
  if (!project.options.modules || !this.getResolve || !this.async)
    return void finish(precompileAlone(code, file, project, { loaders }))
  this.async()
  if (this._compiler) guardLinks(this._compiler, () => project)
  const find = this.getResolve({ dependencyType: 'esm' })
  const resolveImport: Resolve = async (specifier, importer) => (await find(dirname(importer), specifier)) || undefined
  precompile(code, file, project, unlessMisled(this, resolveImport), { loaders })
    .then(finish)
    .catch((error) => this.callback(error))
}

function deliver(context: LoaderContext, result: Result, source: string | Uint8Array, map?: SourceMap): void {
  for (const watched of result.watch) context.addDependency?.(watched)
  for (const path of result.awaited ?? []) context.addMissingDependency?.(path)
  for (const warning of result.warnings) context.emitWarning?.(warning)
  if (result.errors.length === 0) return void context.callback(null, result.code ?? source, result.map ?? map)
  const message = result.errors.map((error) => error.message).join('\n\n')
  // A stack would show only the loader's own frames.
  context.callback(Object.assign(new Error(message), { stack: '', errors: result.errors }))
}
