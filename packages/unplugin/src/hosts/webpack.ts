// webpack and Rspack run the loader. A rule of ours sets no module type, so an asset stays an asset.

import { createRequire } from 'node:module'
import type { PluginOptions } from '../options.ts'
import { projectFor } from '../project.ts'
import { holdsParser, parserFault } from './guard.ts'

interface Module {
  resource?: string
}

interface Compilation {
  errors: Error[]
  modules: Iterable<Module>
  moduleGraph: { getIncomingConnections(module: Module): Iterable<{ originModule?: Module | null }> }
  getAssets(): readonly { name: string; source: { source(): string | Uint8Array } }[]
  hooks: {
    finishModules: { tap(name: string, callback: (modules: Iterable<Module>) => void): void }
    afterProcessAssets: { tap(name: string, callback: () => void): void }
  }
}

export interface Compiler {
  context: string
  options: { mode?: string; module: { rules: unknown[] }; optimization: { minimize?: boolean } }
  hooks: { thisCompilation: { tap(name: string, callback: (compilation: Compilation) => void): void } }
}

export const LOADER_FILES = /\.(?:[cm]?[jt]sx?|fmt|sql|gotsql)$/

/** The package can name itself, wherever its files are. */
export const loaderPath = (): string => createRequire(import.meta.url).resolve('prefmt/loader')

export function applyToWebpack(compiler: Compiler, options: PluginOptions): void {
  // Later, another loader may have turned each tag into a call that no longer shows its text.
  compiler.options.module.rules.push({ test: LOADER_FILES, enforce: 'pre', use: [{ loader: loaderPath(), options }] })
  if (options.strict)
    compiler.hooks.thisCompilation.tap('prefmt', (compilation) => guard(compiler, compilation, options))
}

function guard(compiler: Compiler, compilation: Compilation, options: PluginOptions): void {
  // Only the minifier takes unused code out.
  if (!compiler.options.optimization.minimize) return
  const imports: [string, string][] = []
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
    const message = parserFault(projectFor(options, compiler.context), imports)
    if (message) compilation.errors.push(Object.assign(new Error(message), { stack: '' }))
  })
}
