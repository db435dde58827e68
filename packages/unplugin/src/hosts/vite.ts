import { packagesAmong } from '../listed-modules.ts'
import type { PluginOptions } from '../options.ts'
import { COMPONENT, fileOf } from '../paths.ts'
import { lazyProject } from '../project.ts'
import { Dependents } from './dependents.ts'
import { type Host, hasTypeAttribute, rollupPlugin, transformHook } from './rollup.ts'

interface Named {
  name: string
}

interface UserConfig {
  root?: string
  worker?: { plugins?: () => unknown[] }
}

interface ResolvedConfig {
  root: string
  isProduction: boolean
  plugins: readonly Named[]
  assetsInclude(file: string): boolean
}

/** Components, and the scripts that stand in an HTML page. */
const COMPILED_LATE = new RegExp(`${COMPONENT.source}|\\?html-proxy&index=\\d+\\.js$`)

export function vitePlugins(options: PluginOptions, isWorker = false): Named[] {
  const dependents = new Dependents()
  let config: ResolvedConfig | undefined
  const host: Host = {
    project: lazyProject(options, () => config?.root),
    isAsset: (id, context) => !!config?.assetsInclude(fileOf(id)) || hasTypeAttribute(id, context),
    note: dependents.note,
  }

  const scripts = {
    ...rollupPlugin(host),
    // Later, another plugin may have turned each tag into a call that no longer shows its text.
    enforce: 'pre',
    config({ root = '.', worker }: UserConfig) {
      if (isWorker) return undefined
      const packages = packagesAmong(options, root)
      const hasOurs = worker
        ?.plugins?.()
        .flat(9)
        .some((plugin) => (plugin as Named | undefined)?.name === 'prefmt')
      return {
        // The scan for dependencies cannot see the helpers' import, and to find one late reloads the page.
        optimizeDeps: { exclude: ['prefmt', ...packages] },
        ...(packages.length > 0 && { ssr: { noExternal: packages } }),
        // A worker is built with plugins of its own.
        ...(!hasOurs && { worker: { plugins: () => vitePlugins(options, true) } }),
      }
    },
    configResolved(resolved: ResolvedConfig) {
      config = resolved
      host.project().followsModules = !resolved.plugins.some(({ name }) => name.startsWith('vitest'))
    },
    configureServer: dependents.serve,
    watchChange: dependents.invalidate,
  }

  const components = {
    name: 'prefmt:components',
    enforce: 'post',
    // In development, Vue hands every import to a component's markup as a value.
    transform: transformHook(host, COMPILED_LATE, () => ({ strict: !!(options.strict && config?.isProduction) })),
  }
  return [scripts, components]
}
