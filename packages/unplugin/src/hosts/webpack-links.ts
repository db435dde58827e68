// In webpack and Rspack, `externals` and plugins can replace a module after the resolver has spoken. Only the finished
// graph tells. A file that was compiled against the wrong module is then built again, with those calls left to run time.
import { realpathSync } from 'node:fs'
import { driftOf } from '../analyse/drift.ts'
import type { Resolve } from '../listed-modules.ts'
import { fileOf, isFile } from '../paths.ts'
import type { Project } from '../project.ts'
import type { Link } from '../result.ts'
import type { Compilation, LinkingCompiler, LinkingLoader, Module } from './webpack-graph.ts'

/** For each compilation, the files whose imports are not what the resolver says. */
const misled = new WeakMap<object, Set<string>>()

export const unlessMisled =
  ({ resourcePath, _compilation = {} }: LinkingLoader, resolve: Resolve): Resolve =>
  async (specifier, importer) =>
    importer === resourcePath && misled.get(_compilation)?.has(importer) ? undefined : resolve(specifier, importer)

export function keepLinks({ _module }: LinkingLoader, links: Link[] = []): void {
  if (_module?.buildInfo && (links.length > 0 || _module.buildInfo.prefmtLinks)) _module.buildInfo.prefmtLinks = links
}

const isOf = (module: Module | null | undefined, file: string) =>
  !!module?.resource && isFile(fileOf(module.resource)) && realpathSync(fileOf(module.resource)) === file

function misledIn({ modules, moduleGraph }: Compilation, project: Project): Module[] {
  const verdicts = new Map<Module, boolean>()
  function isAsOnDisk(module: Module, file: string): boolean {
    if (!verdicts.has(module)) verdicts.set(module, !driftOf(String(module.originalSource()?.source()), file, project))
    return verdicts.get(module)!
  }

  function holds(module: Module, from: string, links: Link[], isDirect: boolean): boolean {
    const connections = [...moduleGraph.getOutgoingConnections(module)]
    const rest = links.filter(({ importer }) => importer !== from)
    return links.every(({ importer, specifier, file }) => {
      if (importer !== from) return true
      const named = connections.filter(({ dependency }) => dependency?.request === specifier)
      // A loader may have respelt the import. A re-export that nobody uses may not have been followed at all.
      const meant = named.length > 0 ? named : connections.filter(({ module }) => isOf(module, file))
      const targets = [...new Set(meant.map(({ module }) => module))]
      if (targets.length === 0) return !isDirect
      return targets.every((to) => isOf(to, file) && isAsOnDisk(to!, file) && holds(to!, file, rest, false))
    })
  }

  return [...modules].filter((module) => {
    const links = module.buildInfo?.prefmtLinks
    return links?.length && !holds(module, fileOf(module.resource ?? ''), links, true)
  })
}

const guarded = new WeakSet<LinkingCompiler>()

export function guardLinks(compiler: LinkingCompiler, project: () => Project): void {
  if (guarded.has(compiler)) return
  guarded.add(compiler)
  compiler.hooks?.finishMake?.tapPromise('prefmt', async (compilation) => {
    const modules = misledIn(compilation, project())
    misled.set(compilation, new Set(modules.map(({ resource = '' }) => fileOf(resource))))
    const rebuild = (module: Module) =>
      new Promise<void>((done, fail) => compilation.rebuildModule(module, (error) => (error ? fail(error) : done())))
    await Promise.all(modules.map(rebuild))
  })
}
