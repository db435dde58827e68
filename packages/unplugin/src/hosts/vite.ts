import { resolve } from 'node:path'
import { driftOf } from '../analyse/drift.ts'
import { packagesAmong } from '../listed-modules.ts'
import { Mocks } from '../mocks.ts'
import { COMPONENT, fileOf, NOT_CODE } from '../paths.ts'
import { Dependents } from './dependents.ts'
import type { Context, Core, Host, Origin } from './host.ts'
import { rollupLike } from './rollup.ts'

interface Named {
  name: string
}

interface UserConfig {
  root?: string
  worker?: { plugins?: () => unknown[] }
}

interface ResolvedConfig {
  root: string
  command: string
  isProduction: boolean
  plugins: readonly Named[]
  resolve: { alias: readonly { find: string | RegExp }[] }
  assetsInclude(file: string): boolean
}

/** Components, and the scripts that stand in an HTML page. */
const COMPILED_LATE = new RegExp(`${COMPONENT.source.replace('$', '(?:\\?|$)')}|\\?html-proxy&index=\\d+\\.js$`)

/** `another` makes the plugin once more. */
export function viteHost(core: Core, another: () => Named[]): Host {
  const { options } = core
  const dependents = new Dependents()
  let config: ResolvedConfig | undefined
  const rollup = rollupLike(core, { root: () => config?.root, isAsset: (file) => !!config?.assetsInclude(file) })

  function originOf(context: Context, id: string): Origin {
    if (core.projectAt(config?.root).mocks?.learnsFrom(fileOf(id))) dependents.invalidateAll()
    const origin = rollup.originOf(context, id)
    return {
      ...origin,
      // In development, Vue hands every import to a component's markup as a value.
      settings: { strict: !!options.strict && (!!config?.isProduction || !COMPILED_LATE.test(id)) },
      watch(files, awaited) {
        dependents.note(id, [...files, ...awaited])
        // The dev server takes a watched file for an import, which must exist.
        origin.watch?.(files, config?.command === 'build' ? awaited : [])
      },
    }
  }

  const vite = {
    ...rollup.hooks,
    config({ root = '.', worker }: UserConfig) {
      const packages = packagesAmong(options, root)
      const hasOurs = worker
        ?.plugins?.()
        .flat(9)
        .some((plugin) => (plugin as Named | undefined)?.name === 'prefmt')
      // A worker is built with plugins of its own, and takes these settings from the main build.
      const forWorker = () => another().map((plugin) => ({ ...plugin, config: undefined }))
      return {
        // The scan for dependencies cannot see the helpers' import, and to find one late reloads the page.
        optimizeDeps: { exclude: ['prefmt', ...packages] },
        ...(packages.length > 0 && { ssr: { noExternal: packages } }),
        ...(!hasOurs && { worker: { plugins: forWorker } }),
      }
    },
    configResolved(resolved: ResolvedConfig) {
      config = resolved
      const project = core.projectAt(config.root)
      const isVitest = resolved.plugins.some(({ name }) => name.startsWith('vitest'))
      const aliases = resolved.resolve.alias.map(({ find }) => find)
      project.mocks = isVitest ? new Mocks(project, config.root, aliases) : undefined
    },
    configureServer: dependents.serve,
  }

  /** The dev server has no end of the build at which to look at the listed modules. */
  function transform(code: string, id: string): undefined {
    const project = core.projectAt(config?.root)
    const file = resolve(fileOf(id))
    const isListed = config?.command === 'serve' && project.everListed.has(file) && !NOT_CODE.test(id)
    const fault = isListed && driftOf(code, file, project)
    if (fault) throw fault
  }
  return {
    originOf,
    hooks: { vite, watchChange: dependents.invalidate },
    compiledLate: COMPILED_LATE,
    lastHooks: options.modules && { transform },
  }
}
