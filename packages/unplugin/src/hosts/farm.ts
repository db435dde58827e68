import { readFileSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { fileOf, TEMPLATE_FILE } from '../paths.ts'
import { cacheKey } from './cache-key.ts'
import { holdsParser, type Import, parserFault, textOf } from './guard.ts'
import type { Context, Core, Host, Origin } from './host.ts'

interface FarmContext {
  resolve(
    request: { source: string; importer: string; kind: 'import' },
    caller: { meta: object; caller: string },
  ): Promise<{ resolvedPath: string; external?: boolean }>
  addWatchFile(module: string, watched: string): void
}

interface Config {
  root?: string
  compilation?: {
    assets?: { include?: string[] }
    persistentCache?: boolean | { envs?: Record<string, string> }
    treeShaking?: unknown
  }
}

interface Resource {
  name: string
  bytes: number[]
  info?: { moduleIds: string[] }
}

const ENTRY_IMPORT = /['"](prefmt(?:\/[\w/]+)?)['"]/g

export function farmHost(core: Core): Host {
  let config: Config = {}
  const root = () => config.root ?? process.cwd()

  const originIn = (farm: FarmContext, id: string): Origin => ({
    id,
    root: root(),
    isAsset: !!config.compilation?.assets?.include?.some((extension) => fileOf(id).endsWith(`.${extension}`)),
    async resolve(source, importer) {
      const request = { source, importer: relative(root(), importer), kind: 'import' } as const
      const found = await farm.resolve(request, { meta: {}, caller: 'prefmt' })
      return found.external ? undefined : found.resolvedPath
    },
    // unplugin hands Farm these two in the wrong order.
    watch(files) {
      for (const file of files) if (file !== fileOf(id)) farm.addWatchFile(id, file)
    },
  })

  /** Farm does not tell who imports what, so the modules of the output are searched for prefmt's name. */
  async function importsIn(farm: FarmContext, resources: Resource[]): Promise<Import[]> {
    const files = resources.flatMap(({ info }) => info?.moduleIds ?? []).map((id) => resolve(root(), fileOf(id)))
    const imports = files.flatMap((file) =>
      Array.from(textOf(file).matchAll(ENTRY_IMPORT), async ([, entry]): Promise<Import> => {
        const imported = await originIn(farm, file)
          .resolve(entry!, file)
          .catch(() => undefined)
        return [file, imported ?? '']
      }),
    )
    return Promise.all(imports)
  }

  const farm = {
    configResolved(resolved: Config) {
      config = resolved
      const cache = config.compilation?.persistentCache
      if (typeof cache === 'object') cache.envs = { ...cache.envs, [cacheKey(core.options)]: '' }
    },
    // Farm reads no file of a kind that it does not know.
    load: {
      filters: { resolvedPaths: [TEMPLATE_FILE.source] },
      executor({ resolvedPath, query }: { resolvedPath: string; query: string[][] }, context: FarmContext) {
        const isOurs = core.takes(originIn(context, `${resolvedPath}?${new URLSearchParams(query)}`))
        return isOurs ? { content: readFileSync(resolvedPath, 'utf8'), moduleType: 'js' } : undefined
      },
    },
    ...(core.options.strict && {
      finalizeResources: {
        async executor({ resourcesMap }: { resourcesMap: Record<string, Resource> }, context: FarmContext) {
          const scripts = Object.values(resourcesMap).filter(({ name }) => /\.[cm]?js$/.test(name))
          // Without tree shaking, as in development, unused code stays in.
          if (
            !config.compilation?.treeShaking ||
            !scripts.some(({ bytes }) => holdsParser(Buffer.from(bytes).toString()))
          )
            return undefined
          const message = parserFault(core.projectAt(root()), await importsIn(context, scripts))
          if (message) throw new Error(message)
          return undefined
        },
      },
    }),
  }

  function originOf(context: Context, id: string, code: string): Origin {
    const origin = originIn((context.getNativeBuildContext!() as { context: FarmContext }).context, id)
    // unplugin would tidy a script that holds a NUL as if it were a path, and make one slash of two.
    return code.includes('\0') && !TEMPLATE_FILE.test(fileOf(id)) ? { ...origin, isAsset: true } : origin
  }
  return { originOf, hooks: { farm } }
}
