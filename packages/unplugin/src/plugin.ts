// The plugin, for every bundler. What one of them does differently is in hosts/.
import { resolve } from 'node:path'
import type { FormatError } from '@prefmt/compiler/entries/shared.ts'
import { createUnplugin, type SupportedFramework, type UnpluginMessage, type UnpluginOptions } from 'unplugin'
import { checkPluginOptions } from './check-options.ts'
import { bunHost } from './hosts/bun.ts'
import { esbuildHost } from './hosts/esbuild.ts'
import { farmHost } from './hosts/farm.ts'
import type { Context, Core, Host, Origin } from './hosts/host.ts'
import { rolldownHost, rollupHost } from './hosts/rollup.ts'
import { viteHost } from './hosts/vite.ts'
import { webpackHost } from './hosts/webpack.ts'
import type { PluginOptions } from './options.ts'
import { fileOf, NOT_CODE, SOURCE_ID, TEMPLATE_FILE } from './paths.ts'
import { precompile } from './precompile.ts'
import { Project } from './project.ts'

const HOSTS: Record<SupportedFramework, (core: Core) => Host> = {
  vite: (core) => viteHost(core, () => [unplugin.vite(core.options)].flat()),
  rollup: rollupHost,
  unloader: rollupHost,
  rolldown: rolldownHost,
  webpack: webpackHost,
  rspack: webpackHost,
  rsbuild: webpackHost,
  esbuild: esbuildHost,
  bun: bunHost,
  farm: farmHost,
}

/**
 * Template files are compiled in `transform` too. In webpack and Rspack, unplugin's `load` would make code of each file
 * that it matches, even one that is asked for as text or as an asset.
 */
export const unplugin = createUnplugin<PluginOptions | undefined>((options = {}, { framework }) => {
  // This throws where an escape would be lost. Lesser slips are warned of with the first file.
  checkPluginOptions(options)
  const core = coreFor(options)
  const { originOf, hooks, compiledLate, lastHooks } = HOSTS[framework](core)
  const transformOf = (ids: RegExp): UnpluginOptions['transform'] =>
    originOf && {
      filter: { id: ids },
      handler(code, id) {
        const origin = originOf(this, id, code)
        return core.takes(origin) ? core.transform(this, code, origin) : undefined
      },
    }
  // Later, another plugin may have turned each tag into a call that no longer shows its text.
  const scripts: UnpluginOptions = { name: 'prefmt', enforce: 'pre', transform: transformOf(SOURCE_ID), ...hooks }
  if (!compiledLate) return scripts
  return [
    scripts,
    { name: 'prefmt:components', enforce: 'post', transform: transformOf(compiledLate) },
    { name: 'prefmt:modules', enforce: 'post', ...lastHooks },
  ]
})

function coreFor(options: PluginOptions): Core {
  // One plugin can serve several builds, each with a root of its own.
  const projects = new Map<string, Project>()
  function projectAt(root = process.cwd()): Project {
    if (!projects.has(root)) projects.set(root, new Project(options, root))
    return projects.get(root)!
  }

  function takes({ id, root, isAsset }: Pick<Origin, 'id' | 'root' | 'isAsset'>): boolean {
    if (id[0] === '\0' || isAsset || NOT_CODE.test(id)) return false
    // Which script of a listed package counts is known only once the bundler has resolved it.
    return projectAt(root).handles(fileOf(id)) || (!!options.modules && !TEMPLATE_FILE.test(fileOf(id)))
  }

  async function transform(context: Context, code: string, origin: Origin) {
    const project = projectAt(origin.root)
    const result = await precompile(
      code.replace(/^\ufeff/, ''),
      fileOf(origin.id),
      project,
      origin.resolve,
      origin.settings,
    )
    if (!result) return undefined
    const { watch, awaited = [] } = result
    origin.rely?.(result.links ?? [])
    if (origin.watch) origin.watch(watch, awaited)
    else for (const path of [...watch, ...awaited]) context.addWatchFile(path)
    for (const warning of result.warnings) context.warn(describe(warning, project))
    // Outside Rollup and its kin, `error` returns, and the bundler would go on to parse a template as code.
    if (result.errors.length > 0) throw failure(result.errors.map((error) => describe(error, project)))
    return result.code === undefined ? undefined : { code: result.code, map: result.map ?? origin.emptyMap }
  }

  return { options, projectAt, takes, transform }
}

const describe = ({ message, file = '', line, column = 1 }: FormatError, project: Project): UnpluginMessage =>
  line ? { message, loc: { file: resolve(project.root, file), line, column: column - 1 } } : { message }

/** All the faults of a file as one error. A stack would show only the plugin's own frames. */
const failure = (faults: UnpluginMessage[]): Error =>
  Object.assign(new Error(faults.map(({ message }) => message).join('\n\n')), {
    stack: '',
    loc: faults[0]!.loc,
    faults,
  })
